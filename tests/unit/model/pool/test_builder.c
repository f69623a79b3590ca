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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_swaps_are_the_arcs_that_go_both_ways_and_the_arcs_stay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
