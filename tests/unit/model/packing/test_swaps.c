#include "matchtop/model/packing/swaps.h"
#include "random_arcs.h"
#include "unit.h"

TEST(reversing_turns_every_arc_among_the_pairs) {
    Random random = Random_seeded(1, STREAM_TIES);
    for (uint32_t pairs = 1; pairs < 200; pairs += 21) {
        ArcGraph graph = RandomArcs_draw(&random, pairs, 2, pairs % 2 ? 0.3 : 0.001, 0);
        ArcGraph reversed = ArcGraph_reversed(&graph, NULL);
        for (uint32_t to = 0; to < pairs; to++)
            for (uint32_t from = 0; from < 64 * graph.words; from++)
                assert_int_equal(Bits_has(ArcGraph_row(&reversed, to), from),
                                 from < pairs && Bits_has(ArcGraph_row(&graph, from), to));
        ArcGraph_free(&graph);
        ArcGraph_free(&reversed);
    }
}

TEST(an_odd_ring_leaves_out_its_last_easy_pair) {
    enum { PAIRS = 301, LAST_EASY = 200 };
    ArcGraph graph = ArcGraph_new(PAIRS, 0);
    for (uint32_t pair = 0; pair < PAIRS; pair++) {
        Bits_add(ArcGraph_row(&graph, pair), (pair + 100) % PAIRS);
        Bits_add(ArcGraph_row(&graph, (pair + 100) % PAIRS), pair);
        if (pair > LAST_EASY)
            Bits_add(graph.hard, pair);
    }
    ArcGraph reversed = ArcGraph_reversed(&graph, NULL);
    ExchangeList swaps = Swaps_match(&graph, &reversed, NULL);
    uint64_t *uncovered = ExchangeList_uncovered(&swaps, &graph);
    for (uint32_t pair = 0; pair < PAIRS; pair++)
        assert_int_equal(Bits_has(uncovered, pair), pair == LAST_EASY);
    for (size_t i = 0; i < swaps.count; i++)
        assert_true(Exchange_has_arcs(&swaps.items[i], &graph));
    free(uncovered);
    ExchangeList_free(&swaps);
    ArcGraph_free(&graph);
    ArcGraph_free(&reversed);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reversing_turns_every_arc_among_the_pairs),
        cmocka_unit_test(an_odd_ring_leaves_out_its_last_easy_pair),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
