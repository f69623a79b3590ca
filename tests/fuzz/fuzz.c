/* A libFuzzer target for each parser; FUZZ_TARGET names the one to build. */
#include <stdlib.h>

#include "matchtop/experiment/grid.h"
#include "matchtop/formats/pool/pool_file.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/formats/theme_file.h"
#include "matchtop/io/text_file.h"
#include "matchtop/ui/input/lessons.h"
#include "matchtop/ui/views/views.h"

#ifndef FUZZ_TARGET
#define FUZZ_TARGET "pool"
#endif

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void parse_scenario(char *text, Error *error) {
    Settings settings;
    Lesson lesson = {.count = 0};
    Scenario scenario;
    Settings_init(&settings);
    if (ScenarioFile_parse("fuzz", text, Lessons_stage(&VIEWS), &settings, &lesson, error) &&
        Settings_resolve(&settings, NULL, &scenario, error))
        Scenario_check_length(&scenario, error);
    Settings_free(&settings);
    Lesson_free(&lesson);
}

static void parse_options(const char *text, Error *error) {
    Grid grid = {.count = 0};
    Change change;
    Grid_add(&grid, text, error);
    Grid_free(&grid);
    Change_parse(text, &change, error);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Error error;
    Theme theme;
    char *text = TextFile_decode("fuzz", bytes, size, &error);
    if (!text)
        return 0;
    if (Text_same(FUZZ_TARGET, "pool"))
        Pool_free(PoolFile_parse(&(PoolSource){"fuzz", text, 1}, &error));
    else if (Text_same(FUZZ_TARGET, "scenario"))
        parse_scenario(text, &error);
    else if (Text_same(FUZZ_TARGET, "theme"))
        ThemeFile_parse("fuzz", text, &theme, &error);
    else
        parse_options(text, &error);
    free(text);
    return 0;
}
