/* Ties among best packings. */
#include "brute_packing.h"
#include "matchtop/model/packing/lottery.h"
#include "matchtop/model/packing/ties.h"
#include "random_arcs.h"
#include "unit.h"

TEST(a_drawn_or_stirred_packing_is_a_best_one) {
    Random random = Random_seeded(1, STREAM_TIES);
    for (int trial = 0; trial < 600; trial++) {
        const bool large = trial % 10 == 0;
        const PackingRules rules = {2 + trial % 2, (int)Random_below(&random, 5), false, false};
        ArcGraph graph = RandomArcs_draw(&random, large ? 70 : 1 + Random_below(&random, 9),
                                         Random_below(&random, 4),
                                         (large ? 0.06 : 0.6) * Random_uniform(&random), 0.2);
        Packing ours = Ties_solve(&graph, rules, &random, NULL);
        Packing plain = Packing_solve(&graph, rules, NULL);
        assert_int_equal(BrutePacking_check(&graph, rules, &ours),
                         large ? BrutePacking_check(&graph, rules, &plain)
                               : BrutePacking_best(&graph, rules));
        Packing_free(&ours);
        Packing_free(&plain);
        ArcGraph_free(&graph);
    }
}

/* A ring of three, any of whom the donor can give to, has a cycle and three chains. Beside it a
 * pair can swap with either of two. With idle pairs the graph is too large to be drawn whole. */
TEST(every_best_packing_is_equally_likely) {
    enum { DRAWS = 800 };
    static const uint32_t ARCS[][2] = {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 3}, {3, 5}, {5, 3}};
    Random random = Random_seeded(2, STREAM_TIES);
    for (uint32_t pairs = 6; pairs <= 70; pairs += 64) {
        ArcGraph graph = ArcGraph_new(pairs, 1);
        for (size_t i = 0; i < COUNT_OF(ARCS); i++)
            Bits_add(ArcGraph_row(&graph, ARCS[i][0]), ARCS[i][1]);
        *ArcGraph_row(&graph, pairs) = 7;
        int starts[4] = {0};
        int with_last = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            Packing packing = Ties_solve(&graph, (PackingRules){3, 3, false, false}, &random, NULL);
            for (const Exchange *exchange = packing.items; exchange < packing.items + packing.count;
                 exchange++) {
                if (Exchange_is_swap(exchange))
                    with_last += exchange->members[0] + exchange->members[1] == 3 + 5;
                else
                    starts[exchange->is_chain ? exchange->members[1] : 3]++;
            }
            Packing_free(&packing);
        }
        for (size_t i = 0; i < COUNT_OF(starts); i++)
            assert_share(starts[i], DRAWS, 0.25);
        if (pairs == 6)
            assert_share(with_last, DRAWS, 0.5);
        ArcGraph_free(&graph);
    }
}

TEST(a_lottery_that_is_too_much_work_draws_nothing) {
    Random random = Random_seeded(3, STREAM_TIES);
    ArcGraph graph = RandomArcs_draw(&random, 40, 0, 0.5, 0.5);
    Region region = {.count = 0};
    for (; region.count < 40; region.count++)
        region.vertices[region.count] = (uint32_t)region.count;
    for (int cycles = 2; cycles <= 3; cycles++) {
        ExchangeList drawn = {0};
        assert_false(Lottery_draw(&graph, (PackingRules){.cycles = cycles}, &region,
                                  BUDGET_UNLIMITED, &random, &drawn));
        assert_int_equal(drawn.count, 0);
    }
    ArcGraph_free(&graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_drawn_or_stirred_packing_is_a_best_one),
        cmocka_unit_test(every_best_packing_is_equally_likely),
        cmocka_unit_test(a_lottery_that_is_too_much_work_draws_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
