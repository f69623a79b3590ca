/* What headings are taken to mean. */

#include "matchtop/formats/pool/sheet/heading.h"
#include "matchtop/model/pool/blood.h"
#include "unit.h"

TEST(usual_headings_and_near_misses) {
    static const char *const HEADINGS[ROLE_COUNT] = {
        [ROLE_UNUSED] = "max_donor_age|Donor name|Patient HLA|Recipient antigens|Donor "
                        "antibodies|Acceptable antigens|Anti-A titre|Anti-B|"
                        "Blood group|Donor Rh|DOB|DC|Dr|HLA-A|card|No. of donors|Number of "
                        "antibodies|Antibody screen|P1|Notes|Patient/donor blood",
        [ROLE_ID] = "ID|Pair ID|Pair|pair no.|No|Node|İD",
        [ROLE_PATIENT_ID] = "Patient|Recipient ID|candidate_no|PID",
        [ROLE_PATIENT_BLOOD] = "PATIENT_BLOOD|PATİENT_BLOOD|Recipient ABO|Blood group "
                               "(patient)|Patient's blood type|CandidateBT|R_ABO|"
                               "ABO of the recipient|Recipient ABO/Rh|Recipient ABO (confirmed)|Pt "
                               "blood grp|patıent_blood",
        [ROLE_PRA] = "pra|cPRA (%)|%PRA|Candidate PRA I|cRF|vPRA|Calculated PRA|Panel reactive "
                     "antibodies|PRA [0-100]",
        [ROLE_ALTRUIST] = "altruist|Altruistic?|is_altruist|NDD|Non-directed "
                          "donor|Bridge/Altruistic donor|Altruist (Y/N)|Donor type",
        [ROLE_INCLUDE] = "IncludeInMatchhRun|Include In Match Run|include_in_run|Included",
        [ROLE_FROM] = "from|Source|src_id|From pair",
        [ROLE_TO] = "to|Target|dst|to_pair_id",
        [ROLE_COMPATIBLE] = "compatible",
        [ROLE_DONOR_ID] = "Donor|donor_id|Donor 2 ID",
        [ROLE_DONOR_BLOOD] = "Donor Blood Group|DonorBT|donor2_blood|donor_blood.1|Second donor "
                             "ABO|2nd donor ABO|D ABO",
        [ROLE_ANTIGENS] = "donor_antigens|Donor HLA|Donor tissue type|DA1|D-DR51|DBW4|Donor "
                          "HLA-DRB1|donor_dq_2|Antigens|Donor HLA class II",
        [ROLE_ANTIBODIES] = "patient_antibodies_2|Unacceptable antigens|Unacceptables|Recipient "
                            "anti-HLA antibodies|Class II antibodies|"
                            "Antibodies (MFI)|Avoids|Antigens to avoid|Unacceptable donor "
                            "HLA|HLA1|MFI >5000 (i)|UA",
    };
    int wrong = 0;
    for (ColumnRole role = 0; role < ROLE_COUNT; role++) {
        Sentence list = Sentence_of("%s", HEADINGS[role]);
        for (char *rest = list.text; rest;) {
            const char *heading = Text_split(&rest, "|");
            if (Heading_read(heading).role != role) {
                print_error("'%s' is '%s'\n", heading, ROLE_NAMES[Heading_read(heading).role]);
                wrong++;
            }
        }
        assert_int_equal(Heading_read(ROLE_NAMES[role]).role, role);
    }
    assert_int_equal(wrong, 0);
}

TEST(what_else_a_heading_says) {
    assert_true(Heading_read("% PRA").percent && Heading_read("pra_pct").percent &&
                !Heading_read("cPRA").percent);
    assert_int_equal(Heading_read("Third donor HLA").donor, 3);
    assert_int_equal(Heading_read("Donor 2 HLA 1").donor, 2);
    assert_int_equal(Heading_read("donor_blood_2").number, 2);
    assert_int_equal(Heading_read("DDQ2").hla.prefix.locus, LOCUS_DQ);
    assert_int_equal(Heading_read("DDR2").hla.antigen, 0);
    assert_int_equal(Heading_read("DDR52").hla.antigen, 52);
    assert_int_equal(Heading_read("Donor DRB4").hla.antigen, 53);
    assert_int_equal(Heading_read("Donor HLA A, B, DR").hla.prefix.locus, LOCUS_NONE);
    assert_true(Heading_same("BLUTGRUPPE\nEMPFA\xCC\x88NGER", "Blutgruppe Empfänger"));
    assert_false(Heading_same("Группа 1", "Резус 1"));
}

TEST(blood_types) {
    static const char *const TYPES[] = {"O|o|0|0+|O Rh-|O-neg|0 Rh(D) positiv|Type O",
                                        "A|a+|A -|A1|A2 pos|A +ve|A -ve|A−",
                                        "B|b neg.|B RhD+|Group B", "AB|ab-|AB positive|A1B|A2B+",
                                        "|X|A B|AO|BA|A3|A Rh|B7|A+B|OO|ABO|-"};
    for (Blood blood = 0; blood <= BLOOD_UNKNOWN; blood++) {
        Sentence list = Sentence_of("%s", TYPES[blood]);
        for (char *rest = list.text; rest;) {
            const char *text = Text_split(&rest, "|");
            if (Blood_parse(text) != blood)
                fail_msg("'%s'", text);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(usual_headings_and_near_misses),
        cmocka_unit_test(what_else_a_heading_says),
        cmocka_unit_test(blood_types),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
