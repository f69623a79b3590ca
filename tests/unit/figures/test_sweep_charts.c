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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_policys_curve_has_its_own_figures_and_its_own_theory_in_order_of_x),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
