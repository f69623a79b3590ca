#include <fcntl.h>
#include <string.h>

#include "matchtop/base/pack.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/live/live_pack.h"
#include "matchtop/live/population.h"
#include "matchtop/ui/input/commands.h"
#include "matchtop/ui/input/input.h"
#include "matchtop/ui/input/lessons.h"
#include "matchtop/ui/jobs/playback.h"
#include "matchtop/ui/state/teaching.h"
#include "rig.h"
#include "unit.h"

static Dashboard *fresh_replay(const Dashboard *dashboard, const char *options) {
    Dashboard *fresh = Rig_open(options);
    Script script = Script_copy(&dashboard->live->script);
    script.horizon = script.reach = 0;
    script.start.pool = fresh->live->script.start.pool;
    LiveRun_free(fresh->live);
    fresh->live = LiveRun_new(script);
    LiveRun_advance(fresh->live, dashboard->live->simulation.now, WATCH_NONE,
                    &(Budget){BUDGET_UNLIMITED});
    return fresh;
}

/* The two must also go on alike, or some hidden state was lost. */
static void assert_as_replayed(Dashboard *dashboard, const char *options, double further) {
    Dashboard *fresh = fresh_replay(dashboard, options);
    Rig_assert_same(dashboard, fresh);
    const double day = dashboard->live->simulation.now + further;
    Rig_play(dashboard, day);
    LiveRun_advance(fresh->live, day, WATCH_NONE, &(Budget){BUDGET_UNLIMITED});
    Rig_assert_same(dashboard, fresh);
    Dashboard_free(fresh);
}

TEST(a_bookmark_holds_all_that_a_fresh_replay_would) {
    static const char *const MARKETS[] = {
        "-d 20 -m 3 -T 7 --at 70:policy=batching --at 95:m=0.5 --at 150:p=0.5 --at "
        "150:policy=greedy",
        "-d 20 -m 2 --ties longest --policy patient --versus policy=batching,T=9 --versus d=9 --at "
        "90:lambda=3",
        "-d 20 --pool saidman --pairs 70 --arrival-rate 4 -T 3 --at 80:policy=batching --at "
        "90:arrival-rate=1",
        "-d 10 -m 0.3 -T 7 --cycles 3 --altruist-rate 0.1 --chain-end bridge --failure 0.3 --delay "
        "4 --at 50:stay-cv=0.5"};
    for (size_t i = 0; i < COUNT_OF(MARKETS); i++) {
        Dashboard *played = Rig_open(MARKETS[i]);
        Dashboard *opened = Rig_open(MARKETS[i]);
        for (int stop = 0; stop < 3; stop++) {
            const double day = (double[]){101, 243, 330}[stop];
            Pack pack = {0};
            LiveRun_advance(played->live, day, WATCH_NONE, &(Budget){BUDGET_UNLIMITED});
            LivePack_transfer(&pack, played->live);
            LiveRun_free(opened->live);
            opened->live = LiveRun_new(Script_copy(&played->live->script));
            LivePack_transfer(&(Pack){.bytes = pack.bytes, .reading = true}, opened->live);
            free(pack.bytes);
            for (int days = 0; days <= 26; days += 13) {
                LiveRun_advance(played->live, day + days, WATCH_NONE, &(Budget){BUDGET_UNLIMITED});
                LiveRun_advance(opened->live, day + days, WATCH_NONE, &(Budget){BUDGET_UNLIMITED});
                Rig_assert_same(played, opened);
            }
            if (stop == 0)
                Rig_press(played, "z");
        }
        Dashboard_free(opened);
        Dashboard_free(played);
    }
}

TEST(after_any_keys_the_run_is_that_of_its_script) {
    static const char KEYS[] = "gbpLlMmTtdDzuuu{{{}r";
    static const char OPTIONS[] = "-d 14 -T 3 -m 2 --at 60:q=0.5";
    Random random = {7};
    for (int round = 0; round < 4; round++) {
        Dashboard *dashboard = Rig_open(OPTIONS);
        for (int press = 0; press < 14; press++) {
            /* Some keys come together, and some in the middle of a slice. */
            const uint32_t pause = press < 2 ? 0 : Random_below(&random, 3);
            if (pause > 0 && !Dashboard_is_busy(dashboard))
                LiveRun_advance(dashboard->live, dashboard->live->simulation.now + 25, WATCH_NONE,
                                &(Budget){pause == 1 ? 3000000 : BUDGET_UNLIMITED});
            Input_handle(dashboard,
                         (Input){(Key)KEYS[Random_below(&random, sizeof KEYS - 1)], 0, 0});
            if (Random_below(&random, 3))
                Rig_press_key(dashboard, KEYS_NONE);
        }
        Rig_press_key(dashboard, KEYS_NONE);
        assert_as_replayed(dashboard, OPTIONS, 10);
        Dashboard_free(dashboard);
    }
}

TEST(undo_returns_to_the_moment_before_each_change_and_then_to_those_of_the_scenario) {
    Dashboard *dashboard = Rig_open("-d 10 --at 20:lambda=2 --at 500:q=1");
    Dashboard *untouched = Rig_open("-d 10 --at 20:lambda=2");
    const double days[] = {20, 31.5, 47.25};
    for (size_t i = 1; i < COUNT_OF(days); i++) {
        Rig_play(dashboard, days[i]);
        Rig_press(dashboard, i == 1 ? "p" : "M");
    }
    Rig_play(dashboard, 60);
    Rig_play(untouched, days[1]);
    for (size_t i = COUNT_OF(days); i-- > 0;) {
        Rig_press(dashboard, "u");
        assert_true(dashboard->live->simulation.now == days[i] && dashboard->pace.paused);
        assert_int_equal(dashboard->live->script.changes.count, i + 1);
        if (i == 1)
            Rig_assert_same(dashboard, untouched);
    }
    Rig_press(dashboard, "u");
    assert_true(dashboard->message_warns && dashboard->live->script.changes.items[0].day == 500);
    Dashboard_free(dashboard);
    Dashboard_free(untouched);
}

TEST(a_change_in_the_past_leaves_the_old_future_as_a_ghost_and_can_be_taken_back) {
    Dashboard *dashboard = Rig_open("-d 10 --at 50:policy=patient --at 500:q=1");
    Dashboard *old = Rig_open("-d 10 --at 50:policy=patient");
    const Changes *changes = NULL;
    Rig_play(dashboard, 70);
    History_go(&dashboard->history, dashboard->live, 30);
    Rig_press(dashboard, "b");
    changes = &dashboard->live->script.changes;
    assert_true(changes->count == 2 && changes->items[0].value == POLICY_BATCHING &&
                changes->items[1].day == 500);
    Rig_play(dashboard, 90);
    const Ghost *ghost = dashboard->history.left;
    assert_true(ghost->fork_day == 30 && Ghost_sample(ghost, 0)->day > 90);
    for (size_t age = ghost->sample_count; age > 50; age -= 50) {
        const GhostSample *sample = Ghost_sample(ghost, age - 1);
        Rig_advance(old, sample->day);
        assert_true(sample->waiting[TYPE_HARD] == Population_waiting(old->live, GROUP_HARD));
    }
    Rig_press(dashboard, "u");
    changes = &dashboard->live->script.changes;
    assert_true(changes->items[0].day == 50 && dashboard->live->script.horizon == 70 &&
                LiveRun_is_in_past(dashboard->live));
    Dashboard_free(dashboard);
    Dashboard_free(old);
}

TEST(a_future_that_was_taken_back_stays_through_a_change_further_back) {
    Dashboard *dashboard = Rig_open("-d 10");
    Rig_press(dashboard, "}}}p}}}u{b");
    const Ghost *ghost = dashboard->history.left;
    assert_true(ghost->fork_day == 20 && ghost->script.horizon == 60);
    assert_true(ghost->script.changes.count == 1 &&
                ghost->script.changes.items[0].value == POLICY_PATIENT);
    char *screen = Rig_screen(dashboard, 80, 24);
    assert_true(strstr(screen, "old future") && !strstr(screen, "├ E pool"));
    free(screen);
    Dashboard_free(dashboard);
}

TEST(a_replay_shows_progress_holds_keys_and_is_cancelled_without_a_trace) {
    Dashboard *dashboard = Rig_open("-d 36 --at 1:policy=patient");
    Rig_play(dashboard, 100);
    Rig_press(dashboard, "r");
    Bookmarks_free(&dashboard->history.bookmarks);
    const LiveRun *shown = dashboard->live;
    Input_handle(dashboard, (Input){'u', 0, 0});
    Input_handle(dashboard, (Input){'L', 0, 0});
    while (History_progress(&dashboard->history) < 0.5)
        Playback_work(dashboard, &(Budget){BUDGET_SLICE});
    Playback_pass_time(dashboard, 0.2);
    char *screen = Rig_screen(dashboard, 80, 24);
    assert_true(strstr(screen, "Going to day 100; your keys wait ■") && strstr(screen, "·· 5") &&
                strstr(screen, "%  Esc cancels"));
    free(screen);
    Rig_press_key(dashboard, KEYS_ESCAPE);
    assert_true(dashboard->live == shown && shown->simulation.now == 0 &&
                shown->script.changes.count == 0);
    Input_handle(dashboard, (Input){'u', 0, 0});
    Rig_press(dashboard, "L");
    assert_true(floor(dashboard->live->simulation.now) == 100 &&
                dashboard->live->measured.lambda == 1.5);
    Dashboard_free(dashboard);
}

static size_t open_files(void) {
    size_t count = 0;
    for (int file = 0; file < 256; file++)
        count += fcntl(file, F_GETFD) >= 0;
    return count;
}

TEST(bookmarks_stay_within_their_room_and_steps_back_and_forward_meet) {
    const size_t others = open_files();
    Dashboard *dashboard = Rig_open("-d 100 -m 0.6");
    const Bookmarks *bookmarks = &dashboard->history.bookmarks;
    double days[2 * MOST_BOOKMARKS] = {6050};
    size_t steps = 0;
    Rig_play(dashboard, days[0]);
    assert_true(bookmarks->count >= 30 && bookmarks->count <= MOST_BOOKMARKS &&
                bookmarks->bytes <= BOOKMARKS_MOST_BYTES);
    assert_int_equal(open_files(), others + bookmarks->count);
    while (days[steps] > 0) {
        Rig_press(dashboard, "{");
        days[++steps] = dashboard->live->simulation.now;
        assert_true(days[steps] < days[steps - 1] &&
                    days[steps] - dashboard->history.trip.from <= 100);
    }
    assert_true(days[1] == 6000 && days[14] == 4700 && steps < 60);
    while (steps-- > 0) {
        Rig_press(dashboard, "}");
        assert_true(dashboard->live->simulation.now == days[steps]);
    }
    Dashboard_free(dashboard);
    assert_int_equal(open_files(), others);
}

TEST(steps_pass_over_changes_made_on_a_step) {
    Dashboard *dashboard = Rig_open("-d 20");
    Rig_press(dashboard, "}pLz}b}");
    for (int day = 40; day >= 0; day -= 20) {
        Rig_press(dashboard, "{");
        assert_true(floor(dashboard->live->simulation.now) == day);
    }
    for (int day = 20; day <= 60; day += 20) {
        Rig_press(dashboard, "}");
        assert_true(floor(dashboard->live->simulation.now) == day);
    }
    Dashboard_free(dashboard);
}

TEST(a_lessons_step_keeps_its_changes) {
    char text[] = "[step]\nask = a\ntell = b\nsteady = no\ndays = 25\nchange = policy=patient\n";
    Dashboard *dashboard = Rig_open("-d 10");
    Settings settings;
    Error error;
    Settings_init(&settings);
    assert_true(ScenarioFile_parse("test", text, Lessons_stage(&VIEWS), &settings,
                                   &dashboard->lesson, &error));
    Rig_play(dashboard, 12);
    Rig_press(dashboard, "L");
    Teaching_start(dashboard);
    Rig_press(dashboard, "nn");
    const size_t changes = dashboard->live->script.changes.count;
    assert_true(dashboard->player.phase == PHASE_TELL && changes > 0);
    Rig_press(dashboard, "u");
    Rig_press(dashboard, "{{{{{");
    assert_true(dashboard->player.phase == PHASE_WATCH &&
                dashboard->live->simulation.changes_made == changes);
    Dashboard_free(dashboard);
}

TEST(without_room_for_bookmarks_a_step_is_replayed_from_day_0) {
    assert_int_equal(setenv("TMPDIR", "no such folder", 1), 0);
    Dashboard *dashboard = Rig_open("-d 100");
    Rig_play(dashboard, 350);
    Rig_press(dashboard, "{");
    assert_true(dashboard->live->simulation.now == 300 && dashboard->history.trip.from == 0);
    Dashboard_free(dashboard);
    unsetenv("TMPDIR");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bookmark_holds_all_that_a_fresh_replay_would),
        cmocka_unit_test(after_any_keys_the_run_is_that_of_its_script),
        cmocka_unit_test(
            undo_returns_to_the_moment_before_each_change_and_then_to_those_of_the_scenario),
        cmocka_unit_test(
            a_change_in_the_past_leaves_the_old_future_as_a_ghost_and_can_be_taken_back),
        cmocka_unit_test(a_future_that_was_taken_back_stays_through_a_change_further_back),
        cmocka_unit_test(a_replay_shows_progress_holds_keys_and_is_cancelled_without_a_trace),
        cmocka_unit_test(bookmarks_stay_within_their_room_and_steps_back_and_forward_meet),
        cmocka_unit_test(steps_pass_over_changes_made_on_a_step),
        cmocka_unit_test(a_lessons_step_keeps_its_changes),
        cmocka_unit_test(without_room_for_bookmarks_a_step_is_replayed_from_day_0),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
