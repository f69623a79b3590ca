/* Restarting. */
#include "rig.h"
#include "unit.h"

TEST(a_restart_keeps_the_seed_the_parameters_of_now_and_the_changes_to_come) {
    Dashboard *dashboard = Rig_open("--seed 9 -d 36 --at 10:lambda=2 --at 500:policy=patient");
    Rig_play(dashboard, 100);
    Rig_press(dashboard, "Tr");
    const LiveRun *live = dashboard->live;
    assert_true(live->simulation.now == 0 && live->seed == 9);
    assert_true(live->start.lambda == 2 && live->start.period == 60);
    assert_int_equal(live->changes.count, 1);
    assert_string_equal(Change_format(&live->changes.items[0]).text, "500:policy=patient");
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_restart_keeps_the_seed_the_parameters_of_now_and_the_changes_to_come),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
