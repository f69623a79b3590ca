/* Work on other threads. */
#include "matchtop/ui/jobs/background.h"
#include "rig.h"
#include "unit.h"

static void finish_first_errand(uv_loop_t *loop) {
    Background_stop(loop->data);
}

TEST(a_point_of_curves_that_were_dropped_does_not_land_on_the_new_ones) {
    Dashboard *dashboard = Rig_open("--view what-if -d 10 --pool saidman --pairs 30");
    const WhatIf *what_if = &dashboard->cache.what_if;
    uv_loop_t loop;
    assert_int_equal(uv_loop_init(&loop), 0);
    Background background = Background_of(&loop, dashboard, 1);
    loop.data = &background;
    background.on_result = finish_first_errand;
    Background_update(&background);
    Commands_run(dashboard, Command_of(COMMAND_PICK_NEXT));
    Background_update(&background);
    uv_run(&loop, UV_RUN_DEFAULT);
    assert_int_equal(what_if->param, PARAM_T);
    assert_true(WhatIf_progress(what_if) == 0);
    assert_int_equal(uv_loop_close(&loop), 0);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_point_of_curves_that_were_dropped_does_not_land_on_the_new_ones),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
