/* Every format gives the same directed arcs and altruists. */
#include "matchtop/formats/pool/pool_file.h"
#include "rig.h"
#include "unit.h"

static Pool *open_pool(const char *name) {
    Sentence path = Rig_fixture(Label_of("pool/%s", name).text);
    Pool *pool = NULL;
    Error error;
    if (!PoolFile_open(&(Settings){.pool_name = path.text}, &pool, &error))
        fail_msg("%s", error.text);
    return pool;
}

/* "0>1 a0>3". */
static Sentence arcs_of(const Pool *pool) {
    Sentence arcs = {""};
    for (uint32_t i = 0; i < pool->count * pool->count; i++)
        if (Bits_has(Pool_arcs(pool, i / pool->count), i % pool->count))
            Sentence_add(&arcs, "%u>%u ", i / pool->count, i % pool->count);
    for (uint32_t i = 0; i < pool->altruist_count * pool->count; i++)
        if (Altruist_can_give(&pool->altruists[i / pool->count], i % pool->count))
            Sentence_add(&arcs, "a%u>%u ", i / pool->count, i % pool->count);
    return arcs;
}

TEST(one_way_arcs_and_altruists_are_kept) {
    static const struct {
        const char *file, *arcs, *altruist;
        Blood blood;
    } FILES[] = {
        {"current.wmd", "0>1 1>0 1>2 1>3 2>1 3>2 a0>3 ", "5", BLOOD_O},
        {"legacy.wmd", "0>1 1>0 1>2 1>3 2>1 a0>3 ", "5", BLOOD_UNKNOWN},
        {"solver.input", "0>1 1>0 1>2 1>3 2>1 a0>3 ", "0", BLOOD_UNKNOWN},
        {"first.json", "0>1 1>0 1>2 2>1 a0>3 ", "16", BLOOD_O},
        {"third.json", "0>1 1>0 1>2 2>1 ", "e", BLOOD_O},
        /* P2's donor would suit P2, and P4 has an antibody to that donor. */
        {"sheet.csv", "0>1 1>0 1>1 1>2 2>1 ", NULL, BLOOD_UNKNOWN},
    };
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        Pool *pool = open_pool(FILES[i].file);
        assert_string_equal(arcs_of(pool).text, FILES[i].arcs);
        assert_int_equal(pool->mutual_edges, 2);
        assert_int_equal(pool->altruist_count, FILES[i].altruist != NULL);
        if (FILES[i].altruist) {
            assert_string_equal(pool->altruists[0].id, FILES[i].altruist);
            assert_int_equal(pool->altruists[0].blood, FILES[i].blood);
        }
        Pool_free(pool);
    }
}

TEST(altruists_among_the_pairs_keep_their_own_arcs) {
    char json[] =
        "{\"data\": {\"x\": {\"matches\": [{\"recipient\": 2}]}, \"p\": {\"sources\": [1]},"
        "\"y\": {\"matches\": [{\"recipient\": 1}]},"
        "\"q\": {\"sources\": [2], \"matches\": [{\"recipient\": 1}]}}}";
    char wmd[] =
        "4,4\n1,Altruist 1\n2,Pair 2\n3,Altruist 3\n4,Pair 4\n0,3,1\n2,1,1\n3,1,1\n1,0,0\n";
    char *const texts[] = {json, wmd};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        Error error;
        Pool *pool = PoolFile_parse(&(PoolSource){"test", texts[i], 1}, &error);
        assert_string_equal(pool ? arcs_of(pool).text : error.text, "1>0 a0>1 a1>0 ");
        Pool_free(pool);
    }
}

TEST(an_antibody_blocks_its_antigen_in_any_letter_case) {
    char sheet[] = "patient_blood,donor_blood,donor_antigens,patient_antibodies\n"
                   "O,O,a2 none,A2;dr4\nO,O,DR4,NONE\n";
    Error error;
    Pool *pool = PoolFile_parse(&(PoolSource){"test", sheet, 1}, &error);
    assert_string_equal(pool ? arcs_of(pool).text : error.text, "0>1 1>1 ");
    Pool_free(pool);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_way_arcs_and_altruists_are_kept),
        cmocka_unit_test(altruists_among_the_pairs_keep_their_own_arcs),
        cmocka_unit_test(an_antibody_blocks_its_antigen_in_any_letter_case),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
