/* The log accounts for what the market did. */
#include "rig.h"
#include "unit.h"

TEST(each_pair_matched_is_in_one_entry_and_a_batch_is_one_entry) {
    Dashboard *dashboard = Rig_open("--view market --policy batching -m 0.5 -p 1 -T 10");
    Rig_play(dashboard, 21);
    uint32_t pairs = 0;
    int batches = 0;
    assert_true(dashboard->event_log.count <= EVENT_LOG_ENTRIES);
    for (size_t age = 0; age < dashboard->event_log.count; age++) {
        pairs += EventLog_entry(&dashboard->event_log, age)->pairs;
        batches += EventLog_entry(&dashboard->event_log, age)->pairs > 1;
    }
    const Totals totals = Totals_of(LiveRun_market(dashboard->live), 21);
    assert_int_equal(batches, 2);
    assert_true(2 * pairs == Totals_group(&totals, GROUP_ALL).left[FATE_MATCHED]);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_pair_matched_is_in_one_entry_and_a_batch_is_one_entry),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
