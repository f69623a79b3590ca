#include "matchtop/model/packing/decisions.h"
#include "unit.h"

TEST(backtracking_reaches_each_branch_once_with_the_arcs_that_it_leaves) {
    ArcGraph graph = ArcGraph_new(3, 1);
    for (uint32_t vertex = 0; vertex < 4; vertex++)
        *ArcGraph_row(&graph, vertex) = 7 & ~(1U << vertex);
    ArcGraph reversed = ArcGraph_reversed(&graph, NULL);
    Decisions decisions;
    Decisions_init(&decisions, &graph, &reversed);
    const struct {
        uint64_t takers[4], givers[3], required;
    } branches[] = {
        {{2, 4, 0, 1}, {0, 1, 2}, 3},
        {{2, 5, 1, 4}, {6, 1, 2}, 2},
        {{4, 4, 2, 1}, {0, 4, 3}, 1},
        {{4, 5, 3, 6}, {6, 4, 3}, 0},
    };
    const Decision arcs[] = {{0, 1, true, false}, {3, 0, true, false}};
    for (size_t i = 0; i < COUNT_OF(branches); i++) {
        for (; decisions.count < 2; decisions.count++)
            decisions.items[decisions.count] = arcs[decisions.count];
        Decisions_apply(&decisions);
        assert_memory_equal(decisions.graph.arcs, branches[i].takers, sizeof branches[i].takers);
        assert_memory_equal(decisions.reversed.arcs, branches[i].givers, sizeof branches[i].givers);
        assert_int_equal(*decisions.required, branches[i].required);
        assert_int_equal(Decisions_backtrack(&decisions), i + 1 < COUNT_OF(branches));
    }
    Decisions_free(&decisions);
    ArcGraph_free(&graph);
    ArcGraph_free(&reversed);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(backtracking_reaches_each_branch_once_with_the_arcs_that_it_leaves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
