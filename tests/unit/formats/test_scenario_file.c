/* A saved scenario brings back the same run. */
#include "matchtop/formats/pool/pool_file.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/formats/scenario_writer.h"
#include "matchtop/io/output.h"
#include "matchtop/ui/input/lessons.h"
#include "rig.h"
#include "unit.h"

static Dashboard *reopen(const Dashboard *saved) {
    Dashboard *dashboard = Dashboard_new(&VIEWS);
    Settings settings;
    Lesson lesson = {.count = 0};
    Pool *pool = NULL;
    Output output;
    Error error;
    Output_open(&output);
    ScenarioWriter_write(&saved->live->script, saved->live->simulation.now, output.stream);
    fflush(output.stream);
    Settings_init(&settings);
    if (!ScenarioFile_parse("saved.ini", output.bytes, Lessons_stage(&VIEWS), &settings, &lesson,
                            &error) ||
        !PoolFile_open(&settings, &pool, &error) ||
        !Dashboard_open(dashboard, &settings, &lesson, &pool, &error))
        fail_msg("%s", error.text);
    Output_discard(&output);
    Settings_free(&settings);
    return dashboard;
}

static void check_round_trip(const char *options) {
    Dashboard *saved = Rig_open(options);
    for (const char *key = "pMbT"; *key; key++) {
        Rig_advance(saved, saved->live->simulation.now + 40.123);
        Rig_press_key(saved, (Key)*key);
    }
    Rig_advance(saved, 200.5);
    Dashboard *again = reopen(saved);
    assert_int_equal(again->live->script.seed, saved->live->script.seed);
    assert_true(again->pace.pause_day == 200.5);
    assert_int_equal(again->live->script.start.pool != NULL,
                     saved->live->script.start.pool != NULL);
    Rig_advance(saved, 400);
    Rig_advance(again, 400);
    assert_memory_equal(LiveRun_market(again->live)->classes, LiveRun_market(saved->live)->classes,
                        sizeof LiveRun_market(saved->live)->classes);
    Dashboard_free(saved);
    Dashboard_free(again);
}

TEST(the_seed_every_parameter_and_changes_still_to_come_are_saved) {
    check_round_trip(
        "--seed 18446744073709551557 -m 0.3 -l 0.7 -d 30 -p 0.2 -q 0.3 -T 9 --ties longest "
        "--policy batching --at 300:q=0");
}

TEST(a_built_in_pool_is_saved_with_its_size_and_its_draw) {
    check_round_trip("--seed 5 --pool saidman --pairs 80 --pool-seed 9 --arrival-rate 0.7 -d 30");
}

TEST(a_pools_file_is_saved_by_name) {
    check_round_trip(
        Sentence_of("--seed 6 -d 30 --pool %s", Rig_fixture("pool/first.json").text).text);
}

static void check_same_figures(const char *options, const char *keys) {
    Dashboard *saved = Rig_open(options);
    for (const char *key = keys; *key; key++) {
        Rig_play(saved, saved->live->simulation.now + 20.5);
        Rig_press_key(saved, (Key)*key);
    }
    Rig_play(saved, saved->live->simulation.now + 30);
    Dashboard *again = reopen(saved);
    assert_ptr_equal(again->view, &VIEW_COMPARE);
    assert_int_equal(again->live->script.policies_listed,
                     Variants_are_versus(&saved->live->script.variants)
                         ? 0
                         : saved->live->script.policies_listed);
    Rig_play(again, again->pace.pause_day);
    Rig_assert_same(saved, again);
    Dashboard_free(saved);
    Dashboard_free(again);
}

TEST(a_list_of_policies_and_a_zeroing_bring_back_the_same_figures) {
    check_same_figures("-d 10 --policy all", "pz");
    check_same_figures("-d 10 --policy patient,batching", "L");
}

TEST(variants_bring_back_the_same_figures) {
    check_same_figures(
        "-d 10 --arrival-rate 2 --policy all --versus lambda=0.5 --versus period=3,policy=batching",
        "Mz");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_seed_every_parameter_and_changes_still_to_come_are_saved),
        cmocka_unit_test(a_built_in_pool_is_saved_with_its_size_and_its_draw),
        cmocka_unit_test(a_pools_file_is_saved_by_name),
        cmocka_unit_test(a_list_of_policies_and_a_zeroing_bring_back_the_same_figures),
        cmocka_unit_test(variants_bring_back_the_same_figures),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
