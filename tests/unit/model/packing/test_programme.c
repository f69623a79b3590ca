#include "matchtop/model/packing/odd_set.h"
#include "unit.h"

static double solved_value(Programme *programme) {
    assert_true(Programme_solve(programme, &(Effort){BUDGET_UNLIMITED, NULL}));
    return Programme_value(programme);
}

/* Any two of five pairs can swap. Halves round a triangle are one optimum, but cutting off only
 * those would leave nine other triangles. */
TEST(an_odd_set_takes_in_the_exchanges_that_are_as_good) {
    ArcGraph graph = ArcGraph_new(5, 0);
    Programme programme;
    Programme_init(&programme, &graph, &(uint64_t){31});
    for (uint32_t first = 0; first < 5; first++) {
        *ArcGraph_row(&graph, first) = 31 ^ 1U << first;
        for (uint32_t second = 0; second < first; second++)
            Programme_add(&programme, &(Exchange){{first, second}, 2, false});
    }
    Programme_aim(&programme, CRITERION_TRANSPLANTS, (Score){0});
    assert_near(solved_value(&programme), 5, 1e-9);
    Effort effort = {BUDGET_UNLIMITED, NULL};
    uint64_t set = 0;
    assert_true(OddSet_find(&programme, &effort, &set));
    assert_int_equal(set, 31);
    assert_true(Programme_add_odd_set(&programme, &set));
    assert_near(solved_value(&programme), 4, 1e-9);
    assert_false(OddSet_find(&programme, &effort, &set));

    const uint64_t required = 1;
    Programme_restrict(&programme, &graph, &required);
    assert_near(solved_value(&programme), 4, 1e-9);
    assert_true(Programme_covers(&programme, 0));
    Programme_read_prices(&programme);
    for (size_t i = 0; i < programme.columns.count; i++)
        assert_near(Prices_profit(&programme.prices, &programme.columns.items[i]),
                    Programme_profit(&programme, i), 1e-9);
    Programme_free(&programme);
    glp_free_env();
    ArcGraph_free(&graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_odd_set_takes_in_the_exchanges_that_are_as_good),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
