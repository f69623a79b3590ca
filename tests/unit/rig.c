#include "rig.h"

#include <getopt.h>
#include <gsl/gsl_errno.h>
#include <locale.h>

#include "matchtop/cli/request.h"
#include "matchtop/ui/draw/screen.h"
#include "matchtop/ui/input/input.h"
#include "matchtop/ui/jobs/playback.h"
#include "matchtop/ui/snapshot.h"
#include "unit.h"

int Rig_set_up(void **state) {
    (void)state;
    setlocale(LC_CTYPE, "C.UTF-8");
    gsl_set_error_handler_off();
    return 0;
}

Sentence Rig_fixture(const char *name) {
    const char *top = getenv("srcdir");
    return Sentence_of("%s/tests/fixtures/%s", top ? top : ".", name);
}

Dashboard *Rig_open(const char *options) {
    Sentence line = Sentence_of("matchtop%s%s", *options ? " " : "", options);
    char *words[32] = {NULL};
    int count = 0;
    for (char *rest = line.text; rest;)
        words[count++] = Text_split(&rest, " ");
    Dashboard *dashboard = Dashboard_new(&VIEWS);
    Request request;
    Error error;
    optind = 1;
    if (!Request_parse(&request, count, words, &error) ||
        !Dashboard_open(dashboard, &request.settings, &request.lesson, &request.pool, &error))
        fail_msg("%s: %s", options, error.text);
    if (request.view)
        Dashboard_show(dashboard, request.view);
    Request_free(&request);
    dashboard->pace.paused = true;
    dashboard->themes = (Themes){Memory_zeroed(2, sizeof(Theme)), 2};
    dashboard->themes.items[0] = ThemeFile_built_in(DEFAULT_THEME);
    dashboard->themes.items[1] = ThemeFile_built_in("light");
    return dashboard;
}

void Rig_compare(Dashboard *dashboard, Variants variants) {
    dashboard->live->variants = variants;
    Dashboard_restart(dashboard);
}

Variants Rig_variants(size_t baseline) {
    Variants variants = Variants_of_policies(
        (Policy[]){POLICY_GREEDY, POLICY_BATCHING, POLICY_BATCHING, POLICY_PATIENT}, 4);
    Variant_pin(&variants.items[1], PARAM_T, 2);
    Variant_pin(&variants.items[2], PARAM_T, 6);
    variants.baseline = baseline;
    return variants;
}

void Rig_play(Dashboard *dashboard, double day) {
    const double speed = dashboard->pace.speed;
    Error error;
    assert_true(Snapshot_prepare(dashboard, day, &error));
    dashboard->pace.speed = speed;
}

void Rig_advance(Dashboard *dashboard, double day) {
    LiveRun *live = dashboard->live;
    do {
        live->past.next_day = INFINITY; /* until the next change */
        LiveRun_advance(live, fmin(day, Simulation_next_change_day(&live->simulation)), WATCH_NONE,
                        &(Budget){BUDGET_UNLIMITED});
    } while (live->simulation.now < day);
}

void Rig_give(Dashboard *dashboard, Input input) {
    Commands_end_burst(dashboard);
    Input_handle(dashboard, input);
    while (Playback_work(dashboard, &(Budget){BUDGET_SLICE}))
        continue;
}

void Rig_press_key(Dashboard *dashboard, Key key) {
    Rig_give(dashboard, (Input){key, 0, 0});
}

void Rig_press(Dashboard *dashboard, const char *keys) {
    for (; *keys; keys++)
        Rig_press_key(dashboard, (Key)*keys);
}

char *Rig_frame(Dashboard *dashboard, int width, int height, bool ascii) {
    Canvas canvas = {.ascii = ascii};
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    Canvas_reset(&canvas, width, height);
    Screen_draw(&canvas, dashboard, &dashboard->shown);
    Snapshot_write(&canvas, stream);
    fclose(stream);
    Canvas_free(&canvas);
    return text;
}

char *Rig_screen(Dashboard *dashboard, int width, int height) {
    return Rig_frame(dashboard, width, height, false);
}
