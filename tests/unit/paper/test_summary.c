/* Verdicts, and the screen that lists them. */
#include "matchtop/model/pool/synthetic.h"
#include "matchtop/paper/summary.h"
#include "unit.h"

TEST(a_verdict_follows_from_the_checks) {
    Claim claim = {.theirs = 10, .ours = {11.4, 0.5}};
    assert_int_equal(Claim_ruling(&claim), RULING_UNCHECKED);
    Claim_compare(&claim, 10, (Estimate){NAN, NAN}, 1);
    assert_int_equal(Claim_ruling(&claim), RULING_UNCHECKED);
    Claim_compare_own(&claim, 0.3);
    assert_int_equal(Claim_ruling(&claim), RULING_DIFFERS);
    Claim_compare_own(&claim, 0.5);
    assert_int_equal(Claim_ruling(&claim), RULING_IN_PART);
    claim.checks = claim.met = 0;
    Claim_compare(&claim, 10, (Estimate){9.1, NAN}, 1);
    assert_int_equal(Claim_ruling(&claim), RULING_HOLDS);
    claim.ground = GROUND_PRIVATE;
    assert_int_equal(Claim_ruling(&claim), RULING_UNCHECKED);
}

TEST(the_most_claims_fit_one_screen_with_their_marks) {
    Paper paper = {.pools = {Synthetic_draw("registry", 20, 1)},
                   .pool_count = 1,
                   .item = "test",
                   .seed = UINT64_MAX};
    for (int i = 0; i < PAPER_MOST_CLAIMS; i++)
        Paper_claim(&paper, (Claim){"Forty-six characters, the longest with a λ (%)",
                                    100,
                                    {-42.14, 1},
                                    1,
                                    (Ground)(i % 3),
                                    .fitted = i == 2});
    char *text = PaperSummary_text(&paper);
    assert_true(strstr(text, " 100.0  -42.1  cannot") && strstr(text, "-42.1^ cannot") &&
                strstr(text, "-42.1* cannot") && strstr(text, "\n* The same, and fitted"));
    int lines = 0;
    for (char *rest = text; *rest; lines++)
        assert_true(Text_length(Text_split(&rest, "\n")) < 80);
    assert_true(lines < 24);
    free(text);
    Table table = {.rows = 0};
    PaperSummary_add_rows(&paper, &table);
    assert_string_equal(Column_value(Table_find(&table, "verdict"), 2).text, "cannot be checked");
    assert_string_equal(Column_value(Table_find(&table, "fitted"), 2).text, "yes");
    assert_true(Column_value(Table_find(&table, "paper"), 0).number == 100 &&
                Table_find(&table, "claim") &&
                Column_value(Table_find(&table, "ours"), 0).number == -42.14);
    Table_free(&table);
    Pool_free(paper.pools[0]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_verdict_follows_from_the_checks),
        cmocka_unit_test(the_most_claims_fit_one_screen_with_their_marks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
