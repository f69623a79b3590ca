/* A lesson's figures and claims, step by step. */
#include "matchtop/formats/scenario_file.h"
#include "matchtop/ui/input/lessons.h"
#include "rig.h"
#include "unit.h"

TEST(steps_set_the_view_captions_quote_earlier_ones_and_a_false_claim_is_named) {
    char text[] =
        "[step]\nask = a\ntell = b\nsteady = no\ndays = 10\nchange = T=1\nclaim = day > 9\n"
        "[step]\nask = a\ntell = b\nsteady = no\ndays = 20\nchange = T=2\nview = POOL\nspeed = 7\n"
        "[step]\nask = a\nsteady = no\ndays = 40\nchange = T=3\n"
        "tell = {step1.T}, {step2.T}, {T}; {day - step2.day}; {2 * step1.day + 1}; {key.pause}\n"
        "claim = step1.day < step2.day\nclaim = T < step2.T\n";
    Dashboard *dashboard = Rig_open("-d 10");
    Player *player = &dashboard->player;
    Error error;
    Settings settings;
    Settings_init(&settings);
    assert_true(ScenarioFile_parse("test", text, Lessons_stage(&VIEWS), &settings,
                                   &dashboard->lesson, &error));
    Player_start(player, &dashboard->lesson);
    Rig_press(dashboard, "nn");
    assert_int_equal(player->phase, PHASE_TELL);
    Telling telling;
    Player_tell(player, dashboard->live, NULL, &telling);
    assert_null(telling.failed_claim);
    Rig_press(dashboard, "nnnnnn");
    Player_tell(player, dashboard->live, NULL, &telling);
    assert_string_equal(telling.tell.text, "1, 2, 3; 40.0; 21.0; Space");
    assert_string_equal(telling.failed_claim, "T < step2.T");
    assert_true(dashboard->view == &VIEW_POOL && dashboard->pace.speed == 7);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_set_the_view_captions_quote_earlier_ones_and_a_false_claim_is_named),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
