/* A libFuzzer target for each parser; FUZZ_TARGET names the one to build. */
#include <archive.h>
#include <archive_entry.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"
#include "matchtop/experiment/grid.h"
#include "matchtop/formats/pool/pool_file.h"
#include "matchtop/formats/pool/reasons.h"
#include "matchtop/formats/pool/sheet/heading.h"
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

static void read_pool(const void *bytes, size_t size) {
    char name[] = "fuzz/no-such-folder/pool";
    Explanation reading = {.count = 0};
    Explanation reasons = {.count = 0};
    Error error;
    Pool *pool = PoolFile_read(ByteStream_of_memory(bytes, size, 1 << 20),
                               &(Settings){.pool_name = name}, &reading, &error);
    if (pool)
        Reasons_give(
            pool, &reading,
            Sentence_of("%.99s,%.99s", pool->pairs[0].id, pool->pairs[pool->count - 1].id).text,
            &reasons, &error);
    Pool_free(pool);
    Explanation_free(&reading);
    Explanation_free(&reasons);
}

/* Checksums would stop every mutation, so the input is the parts, a line each, and is zipped here.
 */
static void read_workbook(const char *bytes, size_t size) {
    static const char *const PARTS[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/styles.xml", "xl/worksheets/sheet1.xml",
                                        "xl/sharedStrings.xml"};
    const size_t room = size + 4096;
    char *zip = malloc(room);
    size_t used = 0;
    struct archive *archive = archive_write_new();
    archive_write_set_format_zip(archive);
    archive_write_zip_set_compression_store(archive);
    archive_write_set_bytes_per_block(archive, 0);
    archive_write_open_memory(archive, zip, room, &used);
    for (size_t part = 0, at = 0; part < COUNT_OF(PARTS) && at < size; part++) {
        const char *end = memchr(bytes + at, '\n', size - at);
        const size_t length = end ? (size_t)(end - bytes) - at : size - at;
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, PARTS[part]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_write_header(archive, entry);
        archive_write_data(archive, bytes + at, length);
        archive_entry_free(entry);
        at += length + 1;
    }
    archive_write_free(archive);
    read_pool(zip, used);
    free(zip);
}

/* A name, once read, must read back from its own spelling. */
static void check_name(void *context, HlaName name, const char *text) {
    (void)context;
    Label capitals = Label_of("%s", text);
    for (char *letter = capitals.text; *letter; letter++)
        *letter = Letter_upper(*letter);
    const char *cursor = capitals.text;
    HlaPrefix prefix;
    HlaName again;
    if (name.locus != LOCUS_NONE &&
        (!HlaName_take(&cursor, &prefix, &again) || again.locus != name.locus))
        abort();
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
    if (Text_same(FUZZ_TARGET, "workbook")) {
        read_workbook((const char *)bytes, size);
        return 0;
    }
    /* These differ in their samples, since a pool is known by its content. */
    if (Text_starts(FUZZ_TARGET, "pool")) {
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
    else if (Text_same(FUZZ_TARGET, "hla"))
        HlaList_read(text, Heading_read(text).hla, (HlaTaker){check_name, NULL, NULL}, &error);
    else if (Text_same(FUZZ_TARGET, "theme"))
        ThemeFile_parse("fuzz", text, &theme, &error);
    else
        parse_options(text, &error);
    free(text);
    return 0;
}
