/* Restarting, and what is cached. */
#include "rig.h"
#include "unit.h"

TEST(a_restart_keeps_the_seed_the_parameters_of_now_and_the_changes_to_come) {
    Dashboard *dashboard = Rig_open("--seed 9 -d 36 --at 10:lambda=2 --at 500:policy=patient");
    Rig_play(dashboard, 100);
    Rig_press(dashboard, "Tr");
    const LiveRun *live = dashboard->live;
    assert_true(live->simulation.now == 0 && live->script.seed == 9);
    assert_true(live->script.start.lambda == 2 && live->script.start.period == 60);
    assert_int_equal(live->script.changes.count, 1);
    assert_string_equal(Change_format(&live->script.changes.items[0]).text, "500:policy=patient");
    Dashboard_free(dashboard);
}

TEST(what_if_plays_the_compared_variants_and_starts_again_when_they_change) {
    Dashboard *dashboard = Rig_open("-d 10 -T 1");
    ResultCache *cache = &dashboard->cache;
    WhatIfTask task;
    assert_true(ResultCache_aim_what_if(cache, dashboard->live, PARAM_D));
    assert_false(ResultCache_aim_what_if(cache, dashboard->live, PARAM_D));
    Rig_compare(dashboard, Rig_variants(0));
    assert_true(ResultCache_aim_what_if(cache, dashboard->live, PARAM_D));
    assert_true(WhatIf_next_task(&cache->what_if, &task));
    WhatIfTask_compute(&task, NULL);
    assert_int_equal(task.point.summaries[2].policy, POLICY_BATCHING);
    assert_int_equal(task.point.summaries[3].policy, POLICY_PATIENT);
    /* Batching every 6 days keeps E waiting longer than every 2. */
    assert_true(task.point.theory[2].of[GROUP_EASY][MEASURE_WAITING_TIME] >
                task.point.theory[1].of[GROUP_EASY][MEASURE_WAITING_TIME]);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_restart_keeps_the_seed_the_parameters_of_now_and_the_changes_to_come),
        cmocka_unit_test(what_if_plays_the_compared_variants_and_starts_again_when_they_change),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
