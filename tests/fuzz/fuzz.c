/* A libFuzzer target for each parser; FUZZ_TARGET names the one to build. */
#include <stdlib.h>

#include "matchtop/experiment/grid.h"
#include "matchtop/formats/pool/pool_file.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/formats/theme_file.h"
#include "matchtop/io/text_file.h"
#include "matchtop/ui/input/lessons.h"
#include "matchtop/ui/terminal/decoder.h"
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

static void read_pool(const uint8_t *bytes, size_t size) {
    char name[] = "fuzz/no-such-folder/pool";
    Explanation explanation = {.count = 0};
    Error error;
    Pool_free(PoolFile_read(ByteStream_of_memory(bytes, size, POOL_MOST_BYTES),
                            &(Settings){.pool_name = name}, &explanation, &error));
    Explanation_free(&explanation);
}

static void parse_options(const char *text, Error *error) {
    Grid grid = {.count = 0};
    Change change;
    Grid_add(&grid, text, error);
    Grid_free(&grid);
    Change_parse(text, &change, error);
}

typedef struct {
    bool pasting;
    Key last;
} Keys;

static void check_input(void *context, Input input) {
    Keys *keys = context;
    const bool in_paste =
        input.key == KEYS_PASTE_END || input.key == TEXT_INVALID || Key_is_text(input.key);
    if (input.key == KEYS_NONE || (keys->pasting ? !in_paste : input.key == KEYS_PASTE_END))
        abort();
    keys->pasting = input.key == KEYS_PASTE_START || (keys->pasting && input.key != KEYS_PASTE_END);
    keys->last = input.key;
}

static void fall_silent(Decoder *decoder) {
    while (Decoder_patience(decoder) != DECODER_NO_HURRY)
        Decoder_time_out(decoder);
}

/* A byte of 255 stands for a timeout. Whatever came, Esc must bring the keys back. */
static void decode_keys(const uint8_t *bytes, size_t size) {
    Keys keys = {false, KEYS_NONE};
    Decoder decoder = {.take = check_input, .context = &keys};
    for (size_t i = 0; i < size; i++) {
        if (bytes[i] == UINT8_MAX)
            Decoder_time_out(&decoder);
        else
            Decoder_feed(&decoder, bytes[i]);
    }
    fall_silent(&decoder);
    Decoder_feed(&decoder, KEYS_ESCAPE);
    fall_silent(&decoder);
    Decoder_feed(&decoder, 'q');
    if (keys.pasting || keys.last != 'q')
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    if (Text_same(FUZZ_TARGET, "keys")) {
        decode_keys(bytes, size);
        return 0;
    }
    if (Text_same(FUZZ_TARGET, "pool")) {
        read_pool(bytes, size);
        return 0;
    }
    Error error;
    Theme theme;
    char *text = TextFile_decode("fuzz", bytes, size, &error);
    if (!text)
        return 0;
    if (Text_same(FUZZ_TARGET, "scenario"))
        parse_scenario(text, &error);
    else if (Text_same(FUZZ_TARGET, "theme"))
        ThemeFile_parse("fuzz", text, &theme, &error);
    else
        parse_options(text, &error);
    free(text);
    return 0;
}
