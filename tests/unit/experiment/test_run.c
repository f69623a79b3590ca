/* A run's intervals against the exact chain. */

#include "matchtop/experiment/run.h"
#include "matchtop/theory/chain.h"
#include "rig.h"
#include "unit.h"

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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(intervals_cover_the_exact_value_90_to_99_percent_of_the_time),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
