#include "matchtop/ui/input/lessons.h"

#include "matchtop/formats/pool/pool_file.h"
#include "matchtop/formats/scenario_file.h"

static bool find_view(const void *views, const char *name, StageView *found, Error *error) {
    const View *view = NULL;
    if (!Views_parse(views, name, &view, error))
        return false;
    *found = (StageView){Views_index(views, view), View_watched(view)};
    return true;
}

Stage Lessons_stage(const Views *views) {
    return (Stage){views, find_view};
}

void Lessons_open(Dashboard *dashboard, const char *name) {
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
