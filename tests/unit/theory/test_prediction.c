/* The limits against the exact chain. */
#include "matchtop/theory/chain.h"
#include "rig.h"
#include "unit.h"

/* With few H the paper has d/(1-λ) for patient's E, which is 11% less here. */
TEST(a_thick_market_is_near_its_limits_on_either_side_of_balance) {
    for (int i = 0; i < 4; i++) {
        const Params params = {
            .m = 4, .lambda = i < 2 ? -0.5 : 2, .d = 200, .p = 0.5, .q = 0.5, .rules = RULES_USUAL};
        const Policy policy = i % 2 ? POLICY_PATIENT : POLICY_GREEDY;
        const Prediction limit = Prediction_large_market(&params, policy);
        Solution exact = Chain_solve(&params, policy, CHAIN_FULL_EFFORT, NULL);
        assert_int_equal(exact.prediction.kind, THEORY_EXACT);
        for (Type type = 0; type < TYPE_COUNT; type++) {
            assert_near(limit.of[type][MEASURE_MATCH_RATE],
                        exact.prediction.of[type][MEASURE_MATCH_RATE], 0.01);
            assert_near(limit.of[type][MEASURE_WAITING_TIME],
                        exact.prediction.of[type][MEASURE_WAITING_TIME], 0.02 * params.d);
        }
        Solution_free(&exact);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_thick_market_is_near_its_limits_on_either_side_of_balance),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
