/* The mean path. */
#include "matchtop/theory/path.h"
#include "rig.h"
#include "unit.h"

TEST(the_mean_path_of_a_large_greedy_market_is_its_closed_form) {
    Params params = Params_default();
    params.m = 1000;
    PathPoint point = {.days = params.d};
    assert_true(Path_solve(&params, POLICY_GREEDY, (double[]){0, 0}, &point, 1));
    assert_true(fabs(point.size[TYPE_HARD] / (params.lambda * params.m * params.d * -expm1(-1)) -
                     1) < 1e-3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_mean_path_of_a_large_greedy_market_is_its_closed_form),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
