/* A sweep's figure. */
#include "matchtop/figures/sweep_charts.h"
#include "matchtop/theory/prediction.h"
#include "unit.h"

TEST(each_policys_curve_has_its_own_figures_and_its_own_theory_in_order_of_x) {
    Grid grid = {.count = 0};
    Settings settings;
    SweepPoint points[2] = {{.summaries = NULL}};
    Sweep sweep = {.points = points, .count = 2, .replications = 1};
    Figure figure = {.count = 0};
    Error error;
    Settings_init(&settings);
    settings.policies = Variants_all_policies();
    settings.arrivals = 1000;
    assert_true(Grid_add(&grid, "T=60,7", &error));
    for (size_t i = 0; i < 2; i++)
        assert_true(Grid_scenario(&grid, i, &settings, NULL, &points[i].scenario, &error));
    assert_true(Sweep_run(&sweep, 1, NULL, NULL));
    SweepCharts_draw(&figure, &grid, &sweep, 0, 1);
    const Chart *waits = figure.charts[1];
    assert_string_equal(waits->title.text, "H waiting time");
    for (size_t i = 0; i < settings.policies.count; i++) {
        const Summary *weekly = &points[1].summaries[i];
        const Series *simulated = &waits->series[2 * i];
        const Prediction theory =
            Prediction_large_market(&points[1].scenario.params, weekly->policy);
        assert_string_equal(simulated->name.text, Policy_name(weekly->policy));
        assert_true(simulated->points[0].x == 7 &&
                    simulated->points[0].y ==
                        weekly->estimates[GROUP_HARD][MEASURE_WAITING_TIME].value);
        assert_true(simulated[1].points[0].y == theory.of[GROUP_HARD][MEASURE_WAITING_TIME]);
    }
    Figure_free(&figure);
    SweepPoints_free(points, 2);
    Grid_free(&grid);
}

/* Each figure stands in for a run's: the H wait is 1000 times the variant, plus the point. */
static Figure figure_with(const char *axes, const char *policies, const char *versus) {
    Sentence words = Sentence_of("%s", axes);
    Grid grid = {.count = 0};
    Settings settings;
    Figure figure = {.count = 0};
    Error error;
    Settings_init(&settings);
    assert_true(Settings_set(&settings, "policy", policies, &error));
    assert_true(!versus || Settings_set(&settings, "versus", versus, &error));
    for (char *rest = words.text; rest;)
        assert_true(Grid_add(&grid, Text_split(&rest, " "), &error));
    Sweep sweep = {.points = Memory_zeroed(Grid_points(&grid), sizeof(SweepPoint)),
                   .count = Grid_points(&grid)};
    for (size_t i = 0; i < sweep.count; i++) {
        SweepPoint *point = &sweep.points[i];
        assert_true(Grid_scenario(&grid, i, &settings, NULL, &point->scenario, &error));
        point->summaries = Memory_zeroed(point->scenario.variants.count, sizeof(Summary));
        for (size_t variant = 0; variant < point->scenario.variants.count; variant++) {
            point->summaries[variant].policy =
                Variant_params(&point->scenario.variants.items[variant], &point->scenario.params)
                    .policy;
            point->summaries[variant].estimates[GROUP_HARD][MEASURE_WAITING_TIME].value =
                (double)(1000 * variant + i);
        }
    }
    assert_true(SweepCharts_check(&grid, sweep.points[0].scenario.variants.count, &error));
    SweepCharts_draw(&figure, &grid, &sweep, 0, 1);
    SweepPoints_free(sweep.points, sweep.count);
    free(sweep.points);
    Grid_free(&grid);
    return figure;
}

static Figure figure_of(const char *axes, const char *policies) {
    return figure_with(axes, policies, NULL);
}

TEST(beside_variants_no_policy_takes_the_colour_of_another) {
    Figure figure = figure_with("m=1,2", "batching", "policy=greedy");
    assert_int_equal(figure.charts[0]->series[0].ink, INK_BATCHING);
    assert_int_equal(figure.charts[0]->series[2].ink, INK_GREEDY);
    Figure_free(&figure);
}

TEST(the_axis_is_spaced_as_the_grid_is_and_a_log_axis_says_so) {
    static const char *const CASES[][2] = {{"T=1:90:10", "T (days)"},
                                           {"T=1,30,60,90", "T (days)"},
                                           {"T=1:9:3:log", "T (days), log scale"},
                                           {"T=1,10,100", "T (days), log scale"},
                                           {"lambda=0,1,100", "λ"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Figure figure = figure_of(CASES[i][0], "greedy");
        assert_string_equal(Axis_title(&figure.charts[0]->x).text, CASES[i][1]);
        Figure_free(&figure);
    }
}

TEST(no_two_curves_look_alike) {
    static const struct {
        const char *axes, *policies;
        size_t curves;
    } CASES[] = {{"T=1,2 m=1:6:6", "batching", 6},
                 {"T=1,2 m=1:4:4", "all", 12},
                 {"policy=all T=1,2 m=1,2", "greedy", 6},
                 {"T=1,2 m=1:6:6 d=1,2", "greedy", 12}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Figure figure = figure_of(CASES[i].axes, CASES[i].policies);
        const Chart *chart = figure.charts[1];
        assert_int_equal(chart->series_count, 2 * CASES[i].curves);
        for (const Series *a = chart->series; a < chart->series + chart->series_count; a += 2) {
            assert_true(a->count == 2 && a[1].ink == a->ink);
            for (const Series *b = chart->series; b < a; b += 2) {
                assert_true(a->ink != b->ink ||
                            (i > 0 && a->pattern % CHART_PATTERNS != b->pattern % CHART_PATTERNS));
                assert_string_not_equal(a->name.text, b->name.text);
            }
        }
        Figure_free(&figure);
    }
}

TEST(a_larger_grid_is_a_heat_map_for_each_market_on_one_scale) {
    Figure figure = figure_of("T=30,7 m=1:64:7:log", "greedy,patient");
    assert_int_equal(figure.count, 8);
    const Chart *chart = figure.charts[5];
    assert_string_equal(chart->title.text, "H waiting time: patient");
    assert_string_equal(Axis_title(&chart->y).text, "m (E arrivals a day), log scale");
    assert_true(chart->heat.xs[0] == 7 && chart->heat.ys[3] == 8);
    /* T = 7 and m = 8 is the grid's eleventh point. */
    assert_true(chart->heat.values[3 * chart->heat.columns] == 1010);
    assert_true(figure.charts[1]->heat.scale.min == 0 && figure.charts[1]->heat.scale.max == 1013);
    assert_memory_equal(&chart->heat.scale.max, &figure.charts[1]->heat.scale.max, sizeof(double));
    Figure_free(&figure);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(beside_variants_no_policy_takes_the_colour_of_another),
        cmocka_unit_test(each_policys_curve_has_its_own_figures_and_its_own_theory_in_order_of_x),
        cmocka_unit_test(the_axis_is_spaced_as_the_grid_is_and_a_log_axis_says_so),
        cmocka_unit_test(no_two_curves_look_alike),
        cmocka_unit_test(a_larger_grid_is_a_heat_map_for_each_market_on_one_scale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
