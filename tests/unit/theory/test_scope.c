/* What theory says under rules of exchange, and where it keeps silent. */
#include "matchtop/theory/chain.h"
#include "matchtop/theory/scope.h"
#include "unit.h"

static Params with(Policy policy, Param rule, double value) {
    Params params = Params_default();
    params.policy = policy;
    Params_set(&params, rule, value);
    return params;
}

TEST(greedy_with_gamma_stays_has_a_limit) {
    static const double WAITS[][2] = {{0, 275.6}, {0.5, 256.7}, {1, 205.5}, {2, 73.4}};
    for (size_t i = 0; i < COUNT_OF(WAITS); i++) {
        const Params params = with(POLICY_GREEDY, PARAM_STAY_CV, WAITS[i][0]);
        const Prediction limit = Prediction_large_market(&params, POLICY_GREEDY);
        assert_near(limit.of[GROUP_HARD][MEASURE_WAITING_TIME], WAITS[i][1], 0.05);
        assert_near(limit.of[GROUP_HARD][MEASURE_MATCH_RATE], 1 / 2.33, 1e-12);
    }
}

TEST(each_altruist_adds_one_hard_transplant) {
    Params params = with(POLICY_GREEDY, PARAM_ALTRUIST_RATE, 0.25);
    assert_near(Prediction_large_market(&params, POLICY_GREEDY).of[GROUP_HARD][MEASURE_MATCH_RATE],
                1.25 / 2.33, 1e-12);
    params.rules.chain_end = CHAIN_END_BRIDGE;
    assert_int_equal(Scope_obstacle(&params, POLICY_GREEDY), PARAM_CHAIN_END);
    params.rules.chains = 0;
    assert_near(Prediction_large_market(&params, POLICY_GREEDY).of[GROUP_HARD][MEASURE_MATCH_RATE],
                1 / 2.33, 1e-12);
}

TEST(each_rule_leaves_each_policy_the_theory_that_holds) {
    static const struct {
        double value;
        Param rule;
        TheoryKind kinds[POLICY_COUNT];
    } CASES[] = {
        {3, PARAM_CYCLES, {THEORY_LIMIT, THEORY_NONE, THEORY_NONE}},
        {0.01, PARAM_ALTRUIST_RATE, {THEORY_LIMIT, THEORY_NONE, THEORY_NONE}},
        {1, PARAM_ALTRUIST_RATE, {THEORY_NONE, THEORY_NONE, THEORY_NONE}},
        {4, PARAM_CHAINS, {THEORY_EXACT, THEORY_BOUND, THEORY_EXACT}},
        {0.3, PARAM_FAILURE, {THEORY_EXACT, THEORY_NONE, THEORY_NONE}},
        {1, PARAM_DELAY, {THEORY_NONE, THEORY_NONE, THEORY_NONE}},
        {0.5, PARAM_STAY_CV, {THEORY_LIMIT, THEORY_NONE, THEORY_NONE}},
        {0.5, PARAM_NOTICE, {THEORY_EXACT, THEORY_BOUND, THEORY_NONE}},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
            Params params = with(policy, CASES[i].rule, CASES[i].value);
            params.m = 0.02;
            Solution solution = Chain_solve(&params, policy, CHAIN_QUICK_EFFORT, NULL);
            assert_int_equal(solution.prediction.kind, CASES[i].kinds[policy]);
            assert_int_equal(Scope_excuse(&params, policy).text[0] != 0,
                             CASES[i].kinds[policy] == THEORY_NONE);
            Solution_free(&solution);
        }
    }
}

TEST(failures_thin_the_market) {
    const Params few = with(POLICY_GREEDY, PARAM_FAILURE, 0.3);
    const Params many = with(POLICY_GREEDY, PARAM_FAILURE, 0.7);
    assert_true(Prediction_is_thick(&few) && !Prediction_is_thick(&many));
    const Prediction limit = Prediction_large_market(&few, POLICY_GREEDY);
    assert_true(Prediction_for_curve(limit, &few).kind == THEORY_LIMIT &&
                Prediction_for_curve(limit, &many).kind == THEORY_NONE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(greedy_with_gamma_stays_has_a_limit),
        cmocka_unit_test(each_altruist_adds_one_hard_transplant),
        cmocka_unit_test(each_rule_leaves_each_policy_the_theory_that_holds),
        cmocka_unit_test(failures_thin_the_market),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
