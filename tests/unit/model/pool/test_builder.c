/* What a finished pool makes of its arcs. */
#include "small_graph.h"
#include "unit.h"

TEST(the_swaps_are_the_arcs_that_go_both_ways_and_the_arcs_stay) {
    enum { PAIRS = 150 };
    static bool arcs[PAIRS][PAIRS];
    Random random = Random_seeded(1, STREAM_POOL);
    PoolBuilder *builder = SmallGraph_builder(PAIRS);
    for (uint32_t i = 0; i < PAIRS * PAIRS / 2; i++) {
        const Giver from = {Random_below(&random, PAIRS), false};
        const uint32_t to = Random_below(&random, PAIRS);
        arcs[from.index][to] = true;
        PoolBuilder_add_arc(builder, from, to);
    }
    Pool *pool = PoolBuilder_finish(builder);
    uint64_t ends = 0;
    for (uint32_t from = 0; from < PAIRS; from++) {
        uint32_t partners = 0;
        for (uint32_t to = 0; to < PAIRS; to++) {
            const bool swap = from != to && arcs[from][to] && arcs[to][from];
            assert_int_equal(Bits_has(Pool_arcs(pool, from), to), arcs[from][to]);
            assert_int_equal(Bits_has(Pool_swaps(pool, from), to), swap);
            partners += swap;
        }
        assert_int_equal(pool->pairs[from].partners, partners);
        ends += partners;
    }
    assert_int_equal(2 * pool->mutual_edges, ends);
    Pool_free(pool);
}

TEST(a_pair_is_hard_only_with_every_donor_and_over_demanded_with_any) {
    static const struct {
        Blood patient, donors[2];
        Class class;
        double pra;
    } PAIRS[] = {
        {BLOOD_O, {BLOOD_A, BLOOD_B}, CLASS_HARD, 0},
        {BLOOD_O, {BLOOD_O, BLOOD_AB}, CLASS_EASY, 0},
        {BLOOD_A, {BLOOD_B, BLOOD_B}, CLASS_EASY, 0},
        {BLOOD_A, {BLOOD_O, BLOOD_AB}, CLASS_OVER_DEMANDED, 0.95},
        {BLOOD_AB, {BLOOD_A, BLOOD_A}, CLASS_OVER_DEMANDED_SENSITISED, 0.951},
    };
    PoolBuilder *builder = SmallGraph_builder(COUNT_OF(PAIRS));
    for (uint32_t i = 0; i < COUNT_OF(PAIRS); i++) {
        PoolBuilder_pair(builder, i)->patient = PAIRS[i].patient;
        PoolBuilder_pair(builder, i)->pra = PAIRS[i].pra;
        for (int donor = 0; donor < 2; donor++)
            PoolBuilder_add_donor(builder, (Giver){i, false}, PAIRS[i].donors[donor]);
    }
    Pool *pool = PoolBuilder_finish(builder);
    for (uint32_t i = 0; i < COUNT_OF(PAIRS); i++)
        assert_int_equal(pool->pairs[i].class, PAIRS[i].class);
    Pool_free(pool);
}

TEST(without_blood_types_a_pair_with_no_partner_is_hard) {
    for (uint32_t swaps = 1; swaps <= 3; swaps++) {
        PoolBuilder *builder = SmallGraph_builder(6);
        for (uint32_t i = 0; i < 2 * swaps; i++)
            PoolBuilder_add_arc(builder, (Giver){i, false}, i ^ 1);
        Pool *pool = PoolBuilder_finish(builder);
        assert_int_equal(pool->hard_count, 6 - 2 * swaps);
        assert_int_equal(pool->pairs[0].class, CLASS_EASY);
        Pool_free(pool);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_swaps_are_the_arcs_that_go_both_ways_and_the_arcs_stay),
        cmocka_unit_test(a_pair_is_hard_only_with_every_donor_and_over_demanded_with_any),
        cmocka_unit_test(without_blood_types_a_pair_with_no_partner_is_hard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
