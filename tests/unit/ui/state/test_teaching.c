/* Predict, watch, explain, and the way back. */
#include "matchtop/ui/jobs/playback.h"
#include "matchtop/ui/snapshot.h"
#include "matchtop/ui/state/teaching.h"
#include "rig.h"
#include "unit.h"

static const char LESSON[] =
    "[step]\nask = First?\nchoice = Yes\nchoice = No\nanswer = 2\nshow = H.match_rate\nspeed = 50\n"
    "tell = {H.match_rate}, and in theory {theory.H.match_rate}.\nwhy = Because.\n"
    "[step]\nask = Second?\nchange = policy=patient\nview = live\nspeed = 70\ntell = "
    "{H.waiting_time}\n"
    "[step]\nask = Third?\nchange = policy=batching\nshow = market\nsteady = no\nuntil = batch\n"
    "tell = {event.pairs} and {step1.H.match_rate}\n";

static void pass_seconds(Dashboard *dashboard, int seconds) {
    for (int tick = 0; tick < 4 * seconds; tick++) {
        Playback_pass_time(dashboard, 0.25);
        Rig_press_key(dashboard, KEYS_NONE);
    }
}

static double day_of(const Dashboard *dashboard) {
    return dashboard->live->simulation.now;
}

TEST(the_market_moves_only_while_it_is_watched) {
    Dashboard *dashboard = Rig_teach("-d 20", LESSON);
    for (int step = 0; step < 2; step++) {
        const double asked = day_of(dashboard);
        Rig_press(dashboard, "}{");
        pass_seconds(dashboard, 2);
        assert_true(day_of(dashboard) == asked && dashboard->player.phase == PHASE_ASK);
        Rig_press_key(dashboard, step ? ' ' : KEYS_PAGE_DOWN);
        pass_seconds(dashboard, 1);
        assert_true(day_of(dashboard) > asked + 40 && dashboard->player.phase == PHASE_WATCH);
        pass_seconds(dashboard, 6);
        assert_true(dashboard->player.phase == PHASE_TELL &&
                    day_of(dashboard) == Player_record(&dashboard->player)->result_day);
        Rig_press(dashboard, " ");
        pass_seconds(dashboard, 1);
        Rig_press_key(dashboard, KEYS_PAGE_DOWN);
    }
    Dashboard_free(dashboard);
}

TEST(a_question_hides_theory_and_the_views_even_in_a_lesson_that_names_one) {
    Dashboard *dashboard = Rig_teach("-d 20", LESSON);
    for (int step = 0; step < 2; step++) {
        Rig_play(dashboard, day_of(dashboard));
        const Label theory =
            Label_of("%.1f", 100 * Dashboard_theory(dashboard).of[GROUP_HARD][MEASURE_MATCH_RATE]);
        for (int width = 40; width <= 160; width += 40) {
            char *screen = Rig_screen(dashboard, width, width * 3 / 10);
            assert_true(!strstr(screen, theory.text) && !strstr(screen, "exact") &&
                        !strstr(screen, "Greedy matches") && !strstr(screen, "Long run"));
            free(screen);
        }
        Rig_press(dashboard, "n");
        pass_seconds(dashboard, 1);
        assert_true(step > 0 || !Rig_shows(dashboard, theory.text));
        Rig_press(dashboard, "n");
        assert_true(step > 0 ? dashboard->view == &VIEW_LIVE
                             : Rig_shows(dashboard, Label_of("theory %.20s%%", theory.text).text));
        Rig_press(dashboard, "n");
    }
    Dashboard_free(dashboard);
}

TEST(the_rooms_guess_stands_beside_the_outcome_under_the_question) {
    Dashboard *dashboard = Rig_teach("-d 20", LESSON);
    Rig_press(dashboard, "25\t");
    assert_true(dashboard->view == &VIEW_LESSON && Rig_shows(dashboard, "▶2 No"));
    Rig_press(dashboard, "nn");
    assert_true(Rig_shows(dashboard, "The room said: No ✓    Outcome: No") &&
                Rig_shows(dashboard, "First?") && Rig_shows(dashboard, "Because.") &&
                Rig_shows(dashboard, "Result, step 1 of 3"));
    Rig_press(dashboard, "2");
    assert_true(dashboard->view == &VIEW_COMPARE);
    Rig_press_key(dashboard, KEYS_ESCAPE);
    assert_true(dashboard->view == &VIEW_LESSON);
    Rig_press_key(dashboard, KEYS_PAGE_UP);
    Rig_press(dashboard, "1nn");
    assert_true(Rig_shows(dashboard, "The room said: Yes ✗    Outcome: No"));
    Rig_press_key(dashboard, KEYS_PAGE_UP);
    Rig_press(dashboard, "1nn");
    assert_true(!Rig_shows(dashboard, "The room") && Rig_shows(dashboard, "Outcome: No"));
    Dashboard_free(dashboard);
}

static void assert_screen(Dashboard *dashboard, const char *expected) {
    char *screen = Rig_screen(dashboard, 120, 36);
    assert_string_equal(screen, expected);
    free(screen);
}

TEST(going_back_restores_each_screen_and_going_on_repeats_it_whatever_was_pressed) {
    enum { STOPS = 6 };
    Dashboard *dashboard = Rig_teach("-d 20 -T 5 -m 0.5", LESSON);
    char *screens[STOPS];
    double speeds[STOPS];
    for (int stop = 0; stop < STOPS; stop++) {
        Rig_press(dashboard, stop == 0 ? "" : stop % 2 ? "nn" : "n");
        assert_true(Snapshot_finish_errands(dashboard, &(Error){0}));
        screens[stop] = Rig_screen(dashboard, 120, 36);
        speeds[stop] = dashboard->pace.speed;
    }
    Rig_press(dashboard, "nL+");
    pass_seconds(dashboard, 1);
    assert_int_equal(dashboard->player.phase, PHASE_OVER);
    for (int stop = STOPS; stop-- > 0;) {
        Rig_press_key(dashboard, KEYS_PAGE_UP);
        assert_screen(dashboard, screens[stop]);
        assert_true(dashboard->pace.speed == speeds[stop] && dashboard->pace.paused);
        if (stop % 2 == 0)
            continue;
        Rig_press(dashboard, "Mz+ ");
        pass_seconds(dashboard, 1);
        Rig_press(dashboard, stop == 3 ? "r" : "a");
    }
    for (int stop = 1; stop < STOPS; stop++) {
        Rig_press(dashboard, stop % 2 ? "nn" : "n");
        assert_screen(dashboard, screens[stop]);
    }
    for (int stop = 0; stop < STOPS; stop++)
        free(screens[stop]);
    Dashboard_free(dashboard);
}

TEST(leaving_a_lesson_by_any_way_leaves_its_panes) {
    static const char *const WAYS[] = {"N9", "otwo-type\n", "ru", "nnnnnnnnn"};
    for (size_t i = 0; i < COUNT_OF(WAYS); i++) {
        Dashboard *dashboard = Rig_teach("-d 20", LESSON);
        Rig_press(dashboard, WAYS[i]);
        assert_true(dashboard->player.phase == PHASE_OVER &&
                    dashboard->view == (i == 3 ? &VIEW_MARKET : &VIEW_LIVE));
        Dashboard_free(dashboard);
    }
}

TEST(a_stray_key_is_owned_up_to_until_the_step_is_put_back) {
    Dashboard *dashboard = Rig_teach("-d 20", LESSON);
    Rig_press(dashboard, "2L");
    assert_true(Rig_shows(dashboard, "The lesson has λ=1.33; PgUp goes back"));
    Rig_press_key(dashboard, KEYS_PAGE_UP);
    assert_true(!Rig_shows(dashboard, "The lesson has") && dashboard->player.phase == PHASE_ASK);
    Rig_press(dashboard, "nbn");
    assert_true(Rig_shows(dashboard, "The lesson has greedy") &&
                Rig_shows(dashboard, "may not fit") && Rig_shows(dashboard, "Expected: No") &&
                !Rig_shows(dashboard, "✓"));
    Rig_press_key(dashboard, KEYS_PAGE_UP);
    Rig_press(dashboard, "nnnnn");
    assert_true(dashboard->player.step == 1 && !Rig_shows(dashboard, "The lesson has"));
    Dashboard_free(dashboard);
}

TEST(a_guess_outlasts_a_look_at_the_step_before) {
    Dashboard *dashboard = Rig_open("--lesson how-it-works");
    Rig_press(dashboard, "nnn3");
    Rig_press_key(dashboard, KEYS_PAGE_UP);
    Rig_press(dashboard, "n");
    assert_true(Rig_shows(dashboard, "▶3"));
    Rig_press(dashboard, "N1nnn");
    assert_false(Rig_shows(dashboard, "▶3"));
    Dashboard_free(dashboard);
}

TEST(random_keys_break_no_step_and_the_way_back_reaches_the_first_question) {
    static const Key KEYS[] = {KEYS_PAGE_DOWN,
                               KEYS_PAGE_DOWN,
                               KEYS_PAGE_DOWN,
                               KEYS_PAGE_UP,
                               KEYS_TAB,
                               KEYS_ESCAPE,
                               '1',
                               '2',
                               '4',
                               '6',
                               ' ',
                               '.',
                               'g',
                               'b',
                               'p',
                               'L',
                               'd',
                               'z',
                               'a',
                               '{',
                               '}',
                               'v',
                               '?',
                               'f'};
    Random random = Random_seeded(1, STREAM_WORLDS);
    Dashboard *dashboard = Rig_teach("-d 10 -T 3 -m 5", LESSON);
    char *first = Rig_screen(dashboard, 120, 36);
    for (int press = 0; press < 150; press++) {
        Rig_press_key(dashboard, KEYS[Random_below(&random, COUNT_OF(KEYS))]);
        Playback_pass_time(dashboard, 0.1);
        assert_true(!Teaching_is_asking(dashboard) || !Pace_is_running(&dashboard->pace));
        if (dashboard->view->subject != SUBJECT_CURVES)
            free(Rig_screen(dashboard, 80 + press % 60, 24 + press % 17));
    }
    Rig_press_key(dashboard, KEYS_ESCAPE);
    for (int press = 0; press < 8; press++)
        Rig_press_key(dashboard, KEYS_PAGE_UP);
    Rig_press_key(dashboard, KEYS_ESCAPE);
    dashboard->player.records[0].guess = 0;
    assert_screen(dashboard, first);
    free(first);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_market_moves_only_while_it_is_watched),
        cmocka_unit_test(a_question_hides_theory_and_the_views_even_in_a_lesson_that_names_one),
        cmocka_unit_test(the_rooms_guess_stands_beside_the_outcome_under_the_question),
        cmocka_unit_test(
            going_back_restores_each_screen_and_going_on_repeats_it_whatever_was_pressed),
        cmocka_unit_test(leaving_a_lesson_by_any_way_leaves_its_panes),
        cmocka_unit_test(a_stray_key_is_owned_up_to_until_the_step_is_put_back),
        cmocka_unit_test(a_guess_outlasts_a_look_at_the_step_before),
        cmocka_unit_test(random_keys_break_no_step_and_the_way_back_reaches_the_first_question),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
