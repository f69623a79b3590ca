/* What holds for every built-in pool. */
#include <string.h>

#include "matchtop/model/pool/synthetic.h"
#include "unit.h"

static const char *const NAMES[] = {"saidman", "registry", "uk"};

static uint64_t mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * UINT64_C(0x100000001b3);
    return hash ^ hash >> 32;
}

/* Of the pairs and the arcs between them. */
static uint64_t fingerprint(const char *name, uint64_t seed) {
    Pool *pool = Synthetic_draw(name, 300, seed);
    uint64_t hash = 0;
    for (uint32_t i = 0; i < pool->count; i++) {
        uint64_t pra;
        memcpy(&pra, &pool->pairs[i].pra, sizeof pra);
        hash = mix(mix(mix(hash, pool->pairs[i].patient), pool->pairs[i].donors), pra);
        for (uint32_t word = 0; word < pool->words; word++)
            hash = mix(hash, Pool_arcs(pool, i)[word]);
    }
    Pool_free(pool);
    return hash;
}

TEST(a_seed_gives_the_pairs_and_arcs_that_it_always_gave) {
    assert_int_equal(fingerprint("saidman", 7), UINT64_C(0x4ea920092f97342c));
    assert_int_equal(fingerprint("registry", 7), UINT64_C(0x026999efc826d51a));
}

TEST(the_seed_picks_the_draw) {
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        assert_int_equal(fingerprint(NAMES[i], 1), fingerprint(NAMES[i], 1));
        assert_int_not_equal(fingerprint(NAMES[i], 1), fingerprint(NAMES[i], 2));
    }
}

TEST(there_is_an_altruist_for_twenty_pairs_with_an_id_of_its_own_and_no_notice) {
    static const uint32_t CASES[][2] = {{2, 1}, {9, 1}, {29, 1}, {30, 2}, {49, 2}, {210, 11}};
    for (size_t name = 0; name < COUNT_OF(NAMES); name++) {
        for (size_t i = 0; i < COUNT_OF(CASES); i++) {
            Pool *pool = Synthetic_draw(NAMES[name], CASES[i][0], 1);
            assert_int_equal(pool->count, CASES[i][0]);
            assert_int_equal(pool->altruist_count, CASES[i][1]);
            assert_int_equal(pool->notice_count, 0);
            assert_string_equal(pool->pairs[pool->count - 1].id, Label_of("%u", CASES[i][0]).text);
            assert_string_equal(pool->altruists[pool->altruist_count - 1].id,
                                Label_of("a%u", CASES[i][1]).text);
            Pool_free(pool);
        }
    }
}

TEST(altruists_have_their_pools_blood_types_and_give_as_its_donors_do) {
    enum { POOLS = 4000 };
    static const double SHARES[COUNT_OF(NAMES)][BLOOD_UNKNOWN] = {
        {.4814, .3373, .1428, .0385}, {.4814, .3373, .1428, .0385}, {.493, .399, .0939, .0141}};
    for (size_t name = 0; name < COUNT_OF(NAMES); name++) {
        uint32_t counts[BLOOD_UNKNOWN + 1] = {0};
        double surplus = 0, variance = 0;
        for (uint64_t seed = 0; seed < POOLS; seed++) {
            Pool *pool = Synthetic_draw(NAMES[name], 8, seed);
            const Altruist *altruist = &pool->altruists[0];
            counts[altruist->blood]++;
            for (uint32_t to = 0; to < pool->count; to++) {
                const Pair *pair = &pool->pairs[to];
                const double chance =
                    Text_same(NAMES[name], "uk") ? pair->suit_chance : 1 - pair->pra;
                if (Blood_can_give(altruist->blood, pair->patient)) {
                    surplus += Altruist_can_give(altruist, to) - chance;
                    variance += chance * (1 - chance);
                } else {
                    assert_false(Altruist_can_give(altruist, to));
                }
            }
            Pool_free(pool);
        }
        for (Blood blood = 0; blood < BLOOD_UNKNOWN; blood++)
            assert_share(counts[blood], POOLS, SHARES[name][blood]);
        assert_near(surplus, 0, 4 * sqrt(variance));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_seed_gives_the_pairs_and_arcs_that_it_always_gave),
        cmocka_unit_test(the_seed_picks_the_draw),
        cmocka_unit_test(there_is_an_altruist_for_twenty_pairs_with_an_id_of_its_own_and_no_notice),
        cmocka_unit_test(altruists_have_their_pools_blood_types_and_give_as_its_donors_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
