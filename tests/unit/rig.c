#include "rig.h"

#include <getopt.h>
#include <gsl/gsl_errno.h>
#include <locale.h>

#include "matchtop/chart/chart.h"
#include "matchtop/cli/request.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/ui/draw/screen.h"
#include "matchtop/ui/input/input.h"
#include "matchtop/ui/input/lessons.h"
#include "matchtop/ui/jobs/export.h"
#include "matchtop/ui/jobs/playback.h"
#include "matchtop/ui/snapshot.h"
#include "matchtop/ui/state/teaching.h"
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

Dashboard *Rig_teach(const char *options, const char *lesson) {
    Dashboard *dashboard = Rig_open(options);
    char *text = Memory_text(lesson);
    Settings settings;
    Error error;
    Settings_init(&settings);
    if (!ScenarioFile_parse("test", text, Lessons_stage(&VIEWS), &settings, &dashboard->lesson,
                            &error))
        fail_msg("%s", error.text);
    free(text);
    Teaching_start(dashboard);
    return dashboard;
}

void Rig_compare(Dashboard *dashboard, Variants variants) {
    History_compare(&dashboard->history, dashboard->live, &variants, (Label){""});
    Rig_press_key(dashboard, KEYS_NONE);
    dashboard->message.text[0] = '\0';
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
        LiveRun_advance(live, fmin(day, LiveRun_next_scripted_day(live)), WATCH_NONE,
                        &(Budget){BUDGET_UNLIMITED});
    } while (live->simulation.now < day);
}

void Rig_give(Dashboard *dashboard, Input input) {
    Commands_end_burst(dashboard);
    Input_handle(dashboard, input);
    Error error;
    if (dashboard->opener.wanted.text[0])
        assert_true(Snapshot_finish_errands(dashboard, &error));
    while (Playback_work(dashboard, &(Budget){BUDGET_SLICE}))
        continue;
}

void Rig_press_key(Dashboard *dashboard, Key key) {
    Rig_give(dashboard, (Input){key, 0, 0});
}

void Rig_press(Dashboard *dashboard, const char *keys) {
    while (*keys)
        Rig_press_key(dashboard, Text_next(&keys));
}

char *Rig_frame(Dashboard *dashboard, int width, int height, bool ascii) {
    return Rig_frame_on(dashboard, (Canvas){.ascii = ascii}, width, height);
}

char *Rig_text_of(const Canvas *canvas) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    Snapshot_write(canvas, stream);
    fclose(stream);
    return text;
}

char *Rig_frame_on(Dashboard *dashboard, Canvas canvas, int width, int height) {
    Canvas_reset(&canvas, width, height);
    Screen_draw(&canvas, dashboard, &dashboard->shown);
    char *text = Rig_text_of(&canvas);
    Canvas_free(&canvas);
    return text;
}

/* Every point of every chart of a view, as it would be exported. */
static char *exported(Dashboard *dashboard, const View *view) {
    const View *shown = dashboard->view;
    Export *export = Memory_zeroed(1, sizeof *export);
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    /* What workers add is no part of a run. */
    const size_t chains = dashboard->cache.chains_solved;
    dashboard->cache.chains_solved = 0;
    dashboard->view = view;
    Export_prepare(export, dashboard);
    dashboard->cache.chains_solved = chains;
    dashboard->view = shown;
    for (size_t i = 0; i < export->figure.count; i++) {
        const Chart *chart = export->figure.charts[i];
        for (const Series *series = chart->series; series < chart->series + chart->series_count;
             series++)
            for (size_t at = 0;
                 at < series->count && series->style != SERIES_DOTTED && !series->faint; at++)
                fprintf(stream, "%s %a %a %a %a\n", series->name.text, series->points[at].x,
                        series->points[at].y, series->points[at].low, series->points[at].high);
    }
    fprintf(stream, "%a", export->steady_day);
    fclose(stream);
    Export_free(export);
    free(export);
    return text;
}

void Rig_assert_same(Dashboard *a, Dashboard *b) {
    const View *const views[] = {&VIEW_LIVE, &VIEW_COMPARE, &VIEW_CONVERGE, &VIEW_MARKET,
                                 &VIEW_POOL};
    assert_true(a->live->simulation.now == b->live->simulation.now);
    /* The time axis is no part of a run. */
    a->live->script.reach = b->live->script.reach =
        fmax(a->live->script.reach, b->live->script.reach);
    for (size_t i = 0; i < COUNT_OF(views); i++) {
        char *ours = exported(a, views[i]);
        char *theirs = exported(b, views[i]);
        if (!Text_same(ours, theirs))
            fail_msg("the figures of %s differ on day %g", views[i]->name, a->live->simulation.now);
        free(ours);
        free(theirs);
    }
}

char *Rig_screen(Dashboard *dashboard, int width, int height) {
    return Rig_frame(dashboard, width, height, false);
}

bool Rig_shows_at(Dashboard *dashboard, int width, int height, const char *text) {
    char *screen = Rig_screen(dashboard, width, height);
    const bool has = strstr(screen, text);
    free(screen);
    return has;
}

bool Rig_shows(Dashboard *dashboard, const char *text) {
    return Rig_shows_at(dashboard, 80, 24, text);
}
