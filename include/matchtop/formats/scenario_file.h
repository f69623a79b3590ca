/* Scenarios and lessons as INI files; see matchtop(5). */
#ifndef MATCHTOP_FORMATS_SCENARIO_FILE_H
#define MATCHTOP_FORMATS_SCENARIO_FILE_H

#include "matchtop/lesson/lesson.h"
#include "matchtop/simulation/settings.h"

#define SCENARIO_FORMAT_VERSION 5

/* Whether it names a built-in scenario, and no file. */
bool ScenarioFile_is_example(const char *path);
/* What goes with an example's results. Its own pool may have been replaced. */
const char *ScenarioFile_example_caveat(const Pool *pool);
/* By its name, or else by a section or a key at its start. */
bool ScenarioFile_recognises(const char *path);
/* These add to `settings` and to a zeroed `lesson`, which the caller frees either way. */
bool ScenarioFile_parse(const char *path, char *text, Stage stage, Settings *settings,
                        Lesson *lesson, Error *error);
bool ScenarioFile_read(const char *path, Stage stage, Settings *settings, Lesson *lesson,
                       Error *error);
/* A built-in lesson, or else a file. */
bool ScenarioFile_read_lesson(const char *name, Stage stage, Settings *settings, Lesson *lesson,
                              Error *error);
/* Of a built-in lesson. */
Label ScenarioFile_lesson_title(const char *name, Stage stage);

#endif
