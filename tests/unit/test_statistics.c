/* Random variates, intervals and the mean path. */
#include <gsl/gsl_errno.h>

#include "matchtop/experiment/run.h"
#include "matchtop/theory/chain.h"
#include "matchtop/theory/path.h"
#include "unit.h"

TEST(the_ziggurat_is_exponential_and_the_histogram_says_so) {
    enum { DRAWS = 2000000 };
    static const Histogram EMPTY;
    Histogram histogram = EMPTY;
    Distribution seen = {{0}};
    Ziggurat ziggurat;
    Random random = Random_seeded(1, STREAM_WORLD);
    Ziggurat_init(&ziggurat);
    for (int i = 0; i < DRAWS; i++)
        Histogram_add(&histogram, Ziggurat_draw(&ziggurat, &random));
    Distribution_add(&seen, &histogram, &EMPTY);
    for (int power = -7; power <= 3; power++)
        assert_share(Distribution_up_to(&seen, exp2(power)), DRAWS, -expm1(-exp2(power)));
    /* Kolmogorov's critical value at one in a thousand. */
    assert_true(Distribution_distance_to_exponential(&seen, 1) < 1.95 / sqrt(DRAWS));
}

TEST(intervals_cover_the_exact_value_90_to_99_percent_of_the_time) {
    enum { SEEDS = 200 };
    const Params params = {.m = 0.1, .lambda = 0.3, .d = 100, .p = 0.02, .q = 0.3, .period = 7};
    for (Policy policy = POLICY_GREEDY; policy <= POLICY_PATIENT; policy += 2) {
        Solution exact = Chain_solve(&params, policy, CHAIN_FULL_EFFORT, NULL);
        int covered[TYPE_COUNT][MEASURE_COUNT] = {{0}};
        for (uint64_t seed = 1; seed <= SEEDS; seed++) {
            Scenario scenario = Scenario_of(&params, seed, 10000);
            scenario.variants = Variants_of_policy(policy);
            RunResult result;
            Run_play(&scenario, &(RunOptions){0}, &result);
            for (Type type = 0; type < TYPE_COUNT; type++) {
                for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
                    const Estimate estimate =
                        Batches_estimate(&result.outcomes[0].batches, (Group)type, measure);
                    covered[type][measure] +=
                        fabs(estimate.value - exact.prediction.of[type][measure]) <= estimate.ci95;
                }
            }
        }
        for (int i = 0; i < TYPE_COUNT * MEASURE_COUNT; i++)
            if (i % MEASURE_COUNT != MEASURE_MATCHING_TIME)
                assert_in_range(covered[i / MEASURE_COUNT][i % MEASURE_COUNT], 180, 198);
        Solution_free(&exact);
    }
}

TEST(the_mean_path_of_a_large_greedy_market_is_its_closed_form) {
    Params params = Params_default();
    params.m = 1000;
    PathPoint point = {.days = params.d};
    assert_true(Path_solve(&params, POLICY_GREEDY, (double[]){0, 0}, &point, 1));
    assert_true(fabs(point.size[TYPE_HARD] / (params.lambda * params.m * params.d * -expm1(-1)) -
                     1) < 1e-3);
}

int main(void) {
    gsl_set_error_handler_off();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ziggurat_is_exponential_and_the_histogram_says_so),
        cmocka_unit_test(intervals_cover_the_exact_value_90_to_99_percent_of_the_time),
        cmocka_unit_test(the_mean_path_of_a_large_greedy_market_is_its_closed_form),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
