#include "matchtop/ui/input/lessons.h"

#include <math.h>

#include "matchtop/formats/pool/pool_file.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/io/embedded.h"
#include "matchtop/ui/input/keymap.h"

static bool find_view(const void *views, const char *name, StageView *found, Error *error) {
    const View *view = NULL;
    if (!Views_parse(views, name, &view, error))
        return false;
    *found = (StageView){Views_index(views, view), View_watched(view), view->needs.events};
    return true;
}

static bool find_key(const void *views, const char *name, Label *key, Error *error) {
    Command command;
    if (!Commands_parse(views, name, &command, error))
        return false;
    *key = Key_name(Keymap_key(command));
    return true;
}

Stage Lessons_stage(const Views *views) {
    return (Stage){views, find_view, find_key};
}

int Lessons_menu_size(void) {
    int lessons = 0;
    while (EMBEDDED_LESSONS[lessons].name)
        lessons++;
    return lessons + 1;
}

void Lessons_open_menu(Dashboard *dashboard, int unused) {
    (void)unused;
    dashboard->mode = MODE_LESSONS;
    dashboard->menu_choice = 0;
}

static void open_named(Dashboard *dashboard, const char *name) {
    Settings settings;
    Lesson lesson = {.count = 0};
    Pool *pool = NULL;
    Error error;
    Settings_init(&settings);
    if (!ScenarioFile_read_lesson(name, Lessons_stage(dashboard->views), &settings, &lesson,
                                  &error) ||
        !PoolFile_open(&settings, &pool, &error) ||
        !Dashboard_open(dashboard, &settings, &lesson, &pool, &error))
        Dashboard_warn(dashboard, "%s", error.text);
    Settings_free(&settings);
    Lesson_free(&lesson);
    Pool_free(pool);
}

void Lessons_open(Dashboard *dashboard, int row) {
    if (EMBEDDED_LESSONS[row].name)
        open_named(dashboard, EMBEDDED_LESSONS[row].name);
    else
        dashboard->player.phase = PHASE_OVER;
}

static void start_watching(Dashboard *dashboard, const Step *step) {
    if (step->view.watched != WATCH_NONE)
        Commands_run(dashboard, (Command){COMMAND_VIEW, (int)step->view.index});
    if (!isnan(step->speed))
        dashboard->pace.speed = step->speed;
    dashboard->pace.paused = false;
}

/* What was done before a step's changes can no longer be taken back without them. */
static bool next_phase(Dashboard *dashboard, Error *error) {
    if (dashboard->player.phase == PHASE_ASK)
        History_forget_edits(&dashboard->history);
    return Player_next(&dashboard->player, dashboard->live, NULL, error);
}

void Lessons_next_step(Dashboard *dashboard, int unused) {
    (void)unused;
    Player *player = &dashboard->player;
    Error error;
    if (player->phase == PHASE_OVER) {
        Commands_run(dashboard, Command_of(COMMAND_LESSONS));
    } else if (player->phase == PHASE_WATCH) {
        Commands_run(dashboard, Command_of(COMMAND_FAST_FORWARD));
    } else if (!next_phase(dashboard, &error)) {
        player->phase = PHASE_OVER;
        Dashboard_warn(dashboard, "The lesson cannot go on: %s.", error.text);
    } else if (player->phase == PHASE_WATCH) {
        start_watching(dashboard, Player_step(player));
    } else if (player->phase == PHASE_OVER) {
        Dashboard_say(dashboard,
                      "That was the last step. The market runs on; %s lists the lessons.",
                      Keymap_hint(COMMAND_NEXT_STEP).text);
    }
}
