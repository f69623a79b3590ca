/* A run's intervals against the exact chain. */

#include "matchtop/experiment/run.h"
#include "matchtop/model/pool/synthetic.h"
#include "matchtop/theory/chain.h"
#include "rig.h"
#include "unit.h"

TEST(intervals_cover_the_exact_value_90_to_99_percent_of_the_time) {
    enum { SEEDS = 200 };
    const Params params = {
        .m = 0.1, .lambda = 0.3, .d = 100, .p = 0.02, .q = 0.3, .period = 7, .rules = RULES_USUAL};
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

TEST(the_details_leave_out_the_warm_up) {
    Params params = Params_default();
    Pool *pool = Synthetic_draw("saidman", 50, 1);
    params.pool = pool;
    const Scenario scenario = Scenario_of(&params, 1, 2000);
    RunResult result;
    assert_true(Run_play(&scenario, &(RunOptions){.details = true}, &result));
    for (size_t i = 0; i < result.count; i++) {
        const Batches *batches = &result.outcomes[i].batches;
        const Details *details = &result.details[i];
        double matched = 0;
        double by_pair = 0;
        for (size_t span = 0; span < batches->count; span++)
            matched += Totals_group(&batches->spans[span], GROUP_ALL).left[FATE_MATCHED];
        for (uint32_t pair = 0; pair < pool->count; pair++)
            by_pair += (double)details->pairs[pair].left[FATE_MATCHED];
        assert_true(matched > 0 && by_pair == matched);
        assert_true(Distribution_count(&details->waits[TYPE_HARD][FATE_MATCHED]) +
                        Distribution_count(&details->waits[TYPE_EASY][FATE_MATCHED]) ==
                    matched);
    }
    RunResult_free(&result);
    Pool_free(pool);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(intervals_cover_the_exact_value_90_to_99_percent_of_the_time),
        cmocka_unit_test(the_details_leave_out_the_warm_up),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
