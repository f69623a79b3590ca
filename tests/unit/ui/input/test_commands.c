/* The table of key and effect. */
#include <string.h>
#include <unistd.h>

#include "matchtop/base/number.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/io/embedded.h"
#include "matchtop/ui/input/commands.h"
#include "matchtop/ui/input/lessons.h"
#include "matchtop/ui/jobs/playback.h"
#include "matchtop/ui/state/teaching.h"
#include "rig.h"
#include "unit.h"

enum { START_DAY = 50 };

typedef struct {
    const char *before; /* keys that set the scene */
    Key key;
    const char *effect; /* all that it changes */
} Row;

static const Row ROWS[] = {
    {"p", 'g', "policy=greedy"},
    {"", 'b', "policy=batching window=50"},
    {"", 'p', "policy=patient window=50"},
    {"", 'g', ""},
    {"", 'l', "lambda=1 window=50 compared=50"},
    {"", 'L', "lambda=1.5 window=50 compared=50"},
    {"", 'm', "m=0.05 window=50 compared=50 selected=m"},
    {"", 'M', "m=0.2 window=50 compared=50 selected=m"},
    {"", 't', "T=14 selected=T"},
    {"", 'T', "T=60 selected=T"},
    {"", 'd', "d=270 window=50 compared=50 selected=d"},
    {"", 'D', "d=540 window=50 compared=50 selected=d"},
    {"", KEYS_RIGHT, "selected=m"},
    {"", KEYS_LEFT, "selected=q"},
    {"", KEYS_UP, "lambda=1.5 window=50 compared=50"},
    {"", KEYS_DOWN, "lambda=1 window=50 compared=50"},
    {"", KEYS_ENTER, "mode=typing"},
    {"\n2.5", KEYS_ENTER, "lambda=2.5 window=50 compared=50 mode=normal"},
    {"\n2.5", KEYS_ESCAPE, "mode=normal"},
    {"5", ']', "cursor=1"},
    {"5", '>', "cursor=1"},
    {"5", KEYS_SHIFT_RIGHT, "cursor=1"},
    {"5", KEYS_SHIFT_LEFT, "cursor=-1"},
    {"5", '[', "cursor=-1"},
    {"5", '<', "cursor=-1"},
    {"", ' ', "running=1"},
    {" ", ' ', "running=0"},
    {"", '.', "day=52 events=1"},
    {"", '-', "speed=50"},
    {"", '+', "speed=200"},
    {"", '=', "speed=200"},
    {"", 'f', "day=3240 window=2880 compared=2850 steady=1"},
    {"", 'r', "day=0"},
    {"p", 'u', "policy=greedy window=0"},
    {"z", 'u', "window=0 compared=0"},
    {"r", 'u', "day=50"},
    {"", 'u', ""},
    {"", '{', "day=0"},
    {"", '}', "day=360"},
    {"{", '}', "day=50"},
    {"", 'z', "window=50 compared=50"},
    {"2", '1', "view=Live"},
    {"", '2', "view=Compare"},
    {"", '3', "view=Converge"},
    {"", '4', "speed=2 view=Market"},
    {"4", '1', "speed=100 view=Live"},
    {"", 'w', "m=0.2 d=70 day=995 window=531 compared=566 steady=1 running=1 speed=1 view=Market"},
    {"", '5', "view=What-if"},
    {"", '6', "view=Pool"},
    {"", KEYS_TAB, "view=Compare"},
    {"", KEYS_BACK_TAB, "view=Pool"},
    {"", 'v', "zoom=0"},
    {"v", 'v', "zoom=1"},
    {"v", KEYS_ESCAPE, "zoom=-1"},
    {"", 's', "saved=1"},
    {"", 'e', "export=1"},
    {"", 'n', "mode=lessons"},
    {"", 'N', "mode=lessons"},
    {"", KEYS_PAGE_DOWN, ""},
    {"", KEYS_PAGE_UP, ""},
    {"n\n", KEYS_PAGE_DOWN, "running=1 speed=2"},
    {"n\nn", KEYS_PAGE_UP, "running=0 speed=20"},
    {"", 'c', "theme=light"},
    {"", 'C', "charts=blocks"},
    {"C", 'C', "charts=auto"},
    {"CC", 'C', "charts=braille"},
    {"", KEYS_REDRAW, "redraw=1"},
    {"", '?', "mode=help"},
    {"", KEYS_F1, "mode=help"},
    {"", 'h', "mode=help"},
    {"", 'q', "quit=1"},
    {"", 'x', ""},
    {"", 'B', ""},
    {"", 'y', ""},
    {"", 'o', "mode=open"},
    {"", 'R', "selected=cycles"},
    {"o", 'q', ""},
    {"o", KEYS_ESCAPE, "mode=normal"},
    {"", 'i', ""},
    {"osaidman\n", 'i', "mode=notices"},
    {"osaidman\ni", 'i', "mode=normal"},
    {"", 'a', "variants=2 baseline=1"},
    {"", 'A', "mode=variant"},
    {"AT=7", KEYS_ENTER, "mode=normal variants=2"},
    {"AT=x", KEYS_ENTER, "mode=normal"},
    {"a", 'a', ""},
    {"a", 'x', ""},
    {"a2", 'x', "variants=3 baseline=0"},
    {"apa2", 'B', "baseline=2"},
    {"apa2[", 'B', ""},
    {"apa2[", 'x', "variants=2 baseline=0"},
    {"a", 'u', "variants=3 baseline=0"},
};

static const char SAVED_FILE[] = "matchtop-1.ini";

static Sentence describe(const Dashboard *dashboard) {
    static const char *const MODES[] = {"normal",  "typing", "help",   "lessons",
                                        "variant", "open",   "notices"};
    const LiveRun *live = dashboard->live;
    const Params *params = &live->simulation.params;
    const ResultCache *cache = &dashboard->cache;
    return Sentence_of(
        "policy=%s lambda=%g m=%g T=%g d=%g p=%g q=%g day=%.0f window=%.0f compared=%.0f steady=%d "
        "events=%d selected=%s mode=%s cursor=%d running=%d speed=%g view=%s zoom=%d saved=%d "
        "export=%d theme=%s redraw=%d quit=%d variants=%zu baseline=%zu guess=%zu charts=%s",
        Policy_name(params->policy), params->lambda, params->m, params->period, params->d,
        params->p, params->q, live->simulation.now, Gauge_window(live->gauges.live).from,
        Gauge_window(&live->gauges.items[POLICY_GREEDY]).from, LiveRun_is_steady(live, WATCH_LIVE),
        (int)dashboard->event_log.count, PARAMS[dashboard->selected].name, MODES[dashboard->mode],
        (int)cache->cursor - (int)cache->what_if.current, Pace_is_running(&dashboard->pace),
        dashboard->pace.speed, dashboard->view->name, dashboard->zoom,
        access(SAVED_FILE, F_OK) == 0, dashboard->wants_export,
        dashboard->themes.items[dashboard->theme].name.text, dashboard->wants_redraw,
        dashboard->wants_quit, live->script.variants.count, live->script.variants.baseline,
        Player_record(&dashboard->player)->guess, Drawing_name(dashboard->charts.wish));
}

static Sentence difference(Sentence before, Sentence after) {
    Sentence changed = {""};
    for (char *old = before.text, *new = after.text; new;) {
        const char *word = Text_split(&new, " ");
        if (!Text_same(Text_split(&old, " "), word))
            Sentence_add(&changed, "%s%s", changed.text[0] ? " " : "", word);
    }
    return changed;
}

static Dashboard *set_scene(const char *keys) {
    Dashboard *dashboard = Rig_open("-m 0.1");
    LiveRun_advance(dashboard->live, START_DAY, WATCH_NONE, &(Budget){BUDGET_UNLIMITED});
    free(Rig_screen(dashboard, 80, 24));
    for (; *keys; keys++) {
        if (dashboard->mode == MODE_HELP)
            free(Rig_screen(dashboard, 80, 24));
        Rig_press_key(dashboard, (Key)*keys);
    }
    ResultCache_aim_what_if(&dashboard->cache, dashboard->live, PARAM_LAMBDA);
    return dashboard;
}

static Sentence effect_of(const Row *row) {
    Dashboard *dashboard = set_scene(row->before);
    const Sentence before = describe(dashboard);
    Rig_press_key(dashboard, row->key);
    const Sentence effect = difference(before, describe(dashboard));
    unlink(SAVED_FILE);
    Dashboard_free(dashboard);
    return effect;
}

TEST(each_lesson_has_a_key_in_the_menu_and_9_is_none) {
    Dashboard *dashboard = Rig_open("");
    for (int row = 0; EMBEDDED_LESSONS[row].name; row++) {
        assert_true(row < 8 ||
                    Keymap_command(dashboard->views, (Key)Lessons_key(row)).id == COMMAND_NONE);
        Rig_press(dashboard, Label_of("N%c", Lessons_key(row)).text);
        assert_string_equal(
            dashboard->lesson.title.text,
            ScenarioFile_lesson_title(EMBEDDED_LESSONS[row].name, Lessons_stage(dashboard->views))
                .text);
    }
    Rig_press(dashboard, "N9");
    assert_false(Teaching_is_asking(dashboard));
    Dashboard_free(dashboard);
}

TEST(each_key_has_its_effect_and_no_other) {
    char folder[] = "keys-XXXXXX";
    assert_true(mkdtemp(folder) && chdir(folder) == 0);
    int wrong = 0;
    for (const Row *row = ROWS; row < ROWS + COUNT_OF(ROWS); row++) {
        const Sentence effect = effect_of(row);
        if (!Text_same(effect.text, row->effect)) {
            print_error("row %td: \"%s\", not \"%s\"\n", row - ROWS, effect.text, row->effect);
            wrong++;
        }
    }
    assert_true(chdir("..") == 0 && rmdir(folder) == 0);
    assert_int_equal(wrong, 0);
}

TEST(every_key_has_a_row) {
    for (const CommandInfo *info = COMMANDS; info < COMMANDS + COMMAND_COUNT; info++) {
        for (const Key *key = info->keys; *key != KEYS_NONE; key++) {
            size_t rows = 0;
            for (size_t i = 0; i < COUNT_OF(ROWS); i++)
                rows += ROWS[i].key == *key;
            if (rows == 0)
                fail_msg("a key of \"%s\" has no row", info->name);
        }
    }
}

TEST(a_step_up_and_down_returns_to_the_same_value) {
    Dashboard *dashboard = Rig_open("");
    const Params before = LiveRun_params(dashboard->live);
    for (const char *key = "LLlllLMmTtdD"; *key; key++)
        Commands_run(dashboard, Keymap_command(&VIEWS, (Key)*key));
    const Params after = LiveRun_params(dashboard->live);
    assert_true(Params_same(&before, &after));
    assert_int_equal(dashboard->live->script.changes.count, 12);
    Dashboard_free(dashboard);
}

TEST(zeroing_keeps_the_day_and_everyone_waiting) {
    Dashboard *dashboard = Rig_open("-m 0.1");
    Rig_play(dashboard, 900);
    const uint32_t waiting = Room_count(&LiveRun_market(dashboard->live)->room);
    Rig_press(dashboard, "z");
    const Totals window = Gauge_total(dashboard->live->gauges.live);
    assert_true(floor(dashboard->live->simulation.now) == 900 && waiting > 0);
    assert_int_equal(Room_count(&LiveRun_market(dashboard->live)->room), waiting);
    assert_true(Totals_group(&window, GROUP_ALL).arrived == 0);
    Dashboard_free(dashboard);
}

TEST(names_and_keys_each_lead_to_one_command) {
    for (CommandId id = COMMAND_NONE + 1; id < COMMAND_COUNT; id++) {
        const CommandInfo *info = &COMMANDS[id];
        assert_true(info->name && info->act);
        Command named;
        Error error;
        assert_int_equal(Commands_parse(&VIEWS, info->name, &named, &error), !info->targeted);
        assert_true(info->targeted || named.id == id);
        for (const Key *key = info->keys; *key != KEYS_NONE; key++)
            assert_int_equal(Keymap_command(&VIEWS, *key).id, id);
    }
}

/* Where the text starts, in the lowest row that has it. */
static Input pointing_at(Dashboard *dashboard, const char *text, Key key) {
    char *screen = Rig_screen(dashboard, 80, 24);
    Input input = {key, -1, -1};
    char *rest = screen;
    for (int y = 0; rest; y++) {
        char *row = Text_split(&rest, "\n");
        char *found = strstr(row, text);
        if (!found)
            continue;
        *found = '\0';
        input = (Input){key, (int)Text_length(row), y};
    }
    free(screen);
    assert_true(input.y >= 0);
    return input;
}

TEST(each_click_and_turn_of_the_wheel_has_its_effect_and_no_other) {
    static const struct {
        const char *before, *on;
        Key key;
        const char *effect;
    } CLICKS[] = {
        {"", "3 Converge", KEYS_CLICK, "view=Converge"},
        {"", " batching", KEYS_CLICK, "policy=batching window=50"},
        {"", "PAUSED", KEYS_CLICK, "running=1"},
        {"", "d=360", KEYS_CLICK, "selected=d"},
        {"", "λ=1.33", KEYS_CLICK, "mode=typing"},
        {"", "T=30", KEYS_WHEEL_UP, "T=60 selected=T"},
        {"", "T=30", KEYS_WHEEL_DOWN, "T=14 selected=T"},
        {"", "H wait,", KEYS_CLICK, "zoom=1"},
        {"v", "H match rate", KEYS_CLICK, "zoom=-1"},
        {"", "H wait,", KEYS_WHEEL_UP, "lambda=1.5 window=50 compared=50"},
        {"5", "H match rate", KEYS_WHEEL_UP, "cursor=1"},
        {"5", "H match rate", KEYS_WHEEL_DOWN, "cursor=-1"},
        {"", "q quit", KEYS_CLICK, "quit=1"},
        {"", "? help", KEYS_CLICK, "mode=help"},
        {"", "b/p", KEYS_CLICK, "policy=batching window=50"},
        {"", "policy", KEYS_CLICK, ""},
        {"?", "hard to match", KEYS_CLICK, "mode=normal"},
        {"? ", "L       imbalance", KEYS_CLICK, "lambda=1.5 window=50 compared=50 mode=normal"},
        {"", "2,000", KEYS_CLICK, "day=1700 window=1320 compared=1320"},
        {"", "o open", KEYS_CLICK, "mode=open"},
        {"o", "path", KEYS_CLICK, ""},
        {"o", "q quit", KEYS_CLICK, "mode=normal"},
        {"o", "two-type", KEYS_CLICK, "m=1 day=0 mode=normal running=1"},
        {"", "a pin", KEYS_CLICK, "variants=2 baseline=1"},
        {"apa2", "B baseline", KEYS_CLICK, "baseline=2"},
        {"a2", "x remove", KEYS_CLICK, "variants=3 baseline=0"},
        {"a2", "A add", KEYS_CLICK, "mode=variant"},
        {"", "2,000", KEYS_WHEEL_UP, "day=0"},
        {"p", "u undo", KEYS_CLICK, "policy=greedy window=0"},
        {"\n2", "q quit", KEYS_CLICK, "mode=normal"},
        {"N", "q quit", KEYS_CLICK, "mode=normal"},
        {"N", "Greedy against patient", KEYS_CLICK, "m=1 day=0 mode=normal view=Lesson"},
        {"N\n", "After looking", KEYS_CLICK, "guess=2"},
        {"N\n", "Each agent is", KEYS_CLICK, ""},
        {"N\n", "find out", KEYS_CLICK, "running=1 speed=2"},
    };
    for (size_t i = 0; i < COUNT_OF(CLICKS); i++) {
        Dashboard *dashboard = set_scene(CLICKS[i].before);
        dashboard->message.text[0] = '\0';
        const Input input = pointing_at(dashboard, CLICKS[i].on, CLICKS[i].key);
        const Sentence before = describe(dashboard);
        Rig_give(dashboard, input);
        assert_string_equal(difference(before, describe(dashboard)).text, CLICKS[i].effect);
        Dashboard_free(dashboard);
    }
}

TEST(a_held_key_exports_once_but_steps_each_time) {
    Dashboard *dashboard = Rig_open("");
    for (int press = 0; press < 3; press++) {
        dashboard->wants_export = false;
        Commands_run(dashboard, Command_of(COMMAND_EXPORT));
        Commands_run(dashboard, Command_of(COMMAND_PERIOD_UP));
        assert_int_equal(dashboard->wants_export, press == 0);
    }
    assert_true(LiveRun_params(dashboard->live).period == 120);
    Commands_end_burst(dashboard);
    Commands_run(dashboard, Command_of(COMMAND_EXPORT));
    assert_true(dashboard->wants_export);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_lesson_has_a_key_in_the_menu_and_9_is_none),
        cmocka_unit_test(each_key_has_its_effect_and_no_other),
        cmocka_unit_test(every_key_has_a_row),
        cmocka_unit_test(a_step_up_and_down_returns_to_the_same_value),
        cmocka_unit_test(zeroing_keeps_the_day_and_everyone_waiting),
        cmocka_unit_test(names_and_keys_each_lead_to_one_command),
        cmocka_unit_test(each_click_and_turn_of_the_wheel_has_its_effect_and_no_other),
        cmocka_unit_test(a_held_key_exports_once_but_steps_each_time),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
