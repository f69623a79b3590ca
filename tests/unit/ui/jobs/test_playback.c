/* Keeping step with the wall clock. */
#include "matchtop/ui/jobs/playback.h"
#include "rig.h"
#include "unit.h"

TEST(a_suspension_is_not_caught_up_on) {
    Dashboard *dashboard = Rig_open("");
    dashboard->pace.paused = false;
    Playback_pass_time(dashboard, 3600);
    while (Playback_work(dashboard, &(Budget){BUDGET_SLICE}))
        continue;
    assert_true(dashboard->live->simulation.now > 0 &&
                dashboard->live->simulation.now < dashboard->pace.speed);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_suspension_is_not_caught_up_on),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
