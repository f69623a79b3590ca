#include "matchtop/formats/scenario_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/formats/lesson_file.h"
#include "matchtop/io/embedded.h"
#include "matchtop/io/folder.h"
#include "matchtop/io/ini.h"
#include "matchtop/io/text_file.h"
#include "matchtop/model/pool/synthetic.h"

typedef enum { SECTION_SCENARIO, SECTION_CHANGES, SECTION_LESSON, SECTION_STEP } Section;

typedef struct {
    const char *path;
    Settings *settings;
    LessonReader lesson;
    Section section;
    Sentence seen; /* the names set so far, each between spaces */
    size_t entries;
} Reader;

static bool start_section(Reader *reader, const IniEntry *entry, Error *error) {
    static const char *const NAMES[] = {"scenario", "changes", "lesson", "step", NULL};
    Label name = Label_of("%s", entry->section);
    name.text[strcspn(name.text, " 0123456789")] = '\0'; /* steps may be numbered */
    const int section = Ini_find_key(name.text, NAMES, error);
    if (section < 0)
        return Error_input(
            error, "unknown section [%.40s]; there are [scenario], [changes], [lesson] and [step]",
            entry->section);
    reader->section = (Section)section;
    return reader->section != SECTION_STEP ||
           LessonReader_start_step(&reader->lesson, entry->line, error);
}

static void decode_percents(char *text) {
    const char *in = text;
    while (*in) {
        const bool escape =
            in[0] == '%' && Letter_is_hex(in[1]) && Letter_is_hex(in[2]) && !Text_starts(in, "%00");
        if (escape)
            *text++ = (char)strtol((char[]){in[1], in[2], '\0'}, NULL, 16);
        else
            *text++ = *in;
        in += escape ? 3 : 1;
    }
    *text = '\0';
}

/* A pool's file is looked for beside the scenario. */
static bool set_pool(Reader *reader, char *value, Error *error) {
    decode_percents(value);
    const int folder = *value && *value != '/' && !Synthetic_exists(value)
                           ? (int)(Folder_last_name(reader->path) - reader->path)
                           : 0;
    const size_t size = (size_t)folder + strlen(value) + 1;
    char *path = Memory_zeroed(size, 1);
    snprintf(path, size, "%.*s%s", folder, reader->path, value);
    const bool set = Settings_set(reader->settings, "pool", path, error);
    free(path);
    return set;
}

/* Names that say the same thing share one name here. */
static Label meaning_of(const char *key) {
    const Param param = Param_find(key);
    if (param == PARAM_M || param == PARAM_ARRIVAL_RATE)
        return Label_of("m or arrival-rate");
    if (Text_same_any_case(key, "days") || Text_same_any_case(key, "arrivals"))
        return Label_of("days or arrivals");
    Label name = Label_of("%s", param == PARAM_COUNT ? key : PARAMS[param].name);
    if (param == PARAM_COUNT)
        Text_make_lower(name.text);
    return name;
}

static Sentence origin_of(const Reader *reader, const IniEntry *entry) {
    return Sentence_of("%.400s:%zu: ", reader->path, entry->line);
}

static bool take_setting(Reader *reader, const IniEntry *entry, Error *error) {
    const char *key = entry->key;
    char *value = Ini_plain_value(entry);
    if (Text_same_any_case(key, "version"))
        return Ini_check_version(value, SCENARIO_FORMAT_VERSION, error) &&
               Number_parse_whole(value, 1, SCENARIO_FORMAT_VERSION, &reader->lesson.version,
                                  error);
    if (!Settings_knows(key)) {
        Nearest nearest = {.typed = key};
        Settings_offer_names(&nearest);
        Nearest_offer(&nearest, "version");
        return Ini_unknown_key(&nearest, error);
    }
    const Label meaning = meaning_of(key);
    if (!Text_same(meaning.text, "at") && !Text_same(meaning.text, "zero") &&
        !Text_same(meaning.text, "versus") && !Text_same(meaning.text, "column")) {
        if (strstr(reader->seen.text, Label_of("<%.40s>", meaning.text).text))
            return Error_input(error, "%s is set twice; keep one", meaning.text);
        Sentence_add(&reader->seen, "<%s>", meaning.text);
    }
    if (Text_same(meaning.text, "baseline"))
        reader->settings->baseline_origin = origin_of(reader, entry);
    if (Text_same(meaning.text, "column") || Text_same(meaning.text, "sheet"))
        decode_percents(value);
    if (!Text_same(meaning.text, "pool"))
        return Settings_set(reader->settings, key, value, error);
    const bool set = set_pool(reader, value, error);
    reader->settings->pool_origin = origin_of(reader, entry);
    return set;
}

static bool take_step(Reader *reader, const IniEntry *entry, Error *error) {
    Lesson *lesson = reader->lesson.lesson;
    const size_t last_versus = lesson->quoted.last_versus;
    const bool taken = LessonReader_take_step(&reader->lesson, entry, error);
    if (lesson->quoted.last_versus > last_versus)
        lesson->versus_origin = origin_of(reader, entry);
    return taken;
}

static bool take_entry(void *context, const IniEntry *entry, Error *error) {
    Reader *reader = context;
    if (!entry->key)
        return start_section(reader, entry, error);
    reader->entries++;
    switch (reader->section) {
    case SECTION_SCENARIO:
        return take_setting(reader, entry, error);
    case SECTION_CHANGES:
        if (!Text_same_any_case(entry->key, "at") && !Text_same_any_case(entry->key, "zero"))
            return Error_input(
                error,
                "unknown key '%.40s'; the nearest known is 'at', as in at = 3600:policy=patient",
                entry->key);
        return take_setting(reader, entry, error);
    case SECTION_LESSON:
        return LessonReader_take_heading(&reader->lesson, entry, error);
    case SECTION_STEP:
        return take_step(reader, entry, error);
    }
    return false;
}

static bool parse(Reader reader, char *text, Stage stage, Error *error) {
    reader.lesson.lesson->stage = stage;
    if (!Ini_parse(reader.path, text, take_entry, &reader, error))
        return false;
    if (reader.entries == 0)
        return Error_input(
            error, "%.400s:1: there are no settings in it; expected lines such as lambda = 1.33",
            reader.path);
    return LessonReader_finish(&reader.lesson, reader.path, error);
}

bool ScenarioFile_parse(const char *path, char *text, Stage stage, Settings *settings,
                        Lesson *lesson, Error *error) {
    return parse((Reader){.path = path, .settings = settings, .lesson = {.lesson = lesson}}, text,
                 stage, error);
}

static bool read_built_in(const Embedded *file, Stage stage, Settings *settings, Lesson *lesson,
                          Error *error) {
    char *text = TextFile_decode(file->name, file->bytes, file->size, error);
    const bool parsed =
        text && ScenarioFile_parse(file->name, text, stage, settings, lesson, error);
    free(text);
    return parsed;
}

const char *ScenarioFile_example_caveat(const Pool *pool) {
    return pool->synthetic
               ? "The pool is synthetic, and the rates, the stay and the failures are assumptions."
               : "The example's rates, stay and failures are assumptions.";
}

bool ScenarioFile_is_example(const char *path) {
    return Embedded_find(EMBEDDED_EXAMPLES, path) && access(path, F_OK) != 0;
}

bool ScenarioFile_read(const char *path, Stage stage, Settings *settings, Lesson *lesson,
                       Error *error) {
    settings->is_example = ScenarioFile_is_example(path);
    if (settings->is_example)
        return read_built_in(Embedded_find(EMBEDDED_EXAMPLES, path), stage, settings, lesson,
                             error);
    Reader reader = {.path = path, .settings = settings, .lesson = {.lesson = lesson}};
    char *text = TextFile_read_prose(path, INI_MOST_BYTES, &reader.lesson.encoding_guessed, error);
    const bool parsed = text && parse(reader, text, stage, error);
    free(text);
    return parsed;
}

/* A sheet's title in brackets has commas too, but not only in a comment. */
static bool is_section(const char *line) {
    const char *after = line + strcspn(line, "]");
    after += strspn(after, "] \t");
    return !strchr(line, ',') || *after == '#' || (*after == ';' && after[1] != ';');
}

bool ScenarioFile_recognises(const char *path) {
    if (Text_ends_any_case(path, ".ini") || ScenarioFile_is_example(path))
        return true;
    Error left_to_the_reader;
    char *text = TextFile_read(path, INI_MOST_BYTES, &left_to_the_reader);
    Lines lines = {text, 0};
    char *line = Lines_next(&lines);
    while (line && strchr(";#", *line))
        line = Lines_next(&lines);
    const bool recognised =
        line &&
        (*line == '[' ? Letter_is_alpha(line[1]) && is_section(line)
                      : strchr(line, '=') && Settings_knows(Text_trim(Text_split(&line, "="))));
    free(text);
    return recognised;
}

bool ScenarioFile_read_lesson(const char *name, Stage stage, Settings *settings, Lesson *lesson,
                              Error *error) {
    Sentence known = {""};
    for (const Embedded *file = EMBEDDED_LESSONS; file->name; file++) {
        if (Text_same(name, file->name))
            return read_built_in(file, stage, settings, lesson, error);
        Sentence_add(&known, "%s, ", file->name);
    }
    if (access(name, F_OK) != 0)
        return Error_input(error, "there is no lesson '%.200s'; choose %sor a file", name,
                           known.text);
    if (!ScenarioFile_read(name, stage, settings, lesson, error))
        return false;
    return lesson->count > 0 ||
           Error_input(error,
                       "%.400s: it has no [step], so it is no lesson; open it with --scenario",
                       name);
}

Label ScenarioFile_lesson_title(const char *name, Stage stage) {
    Settings settings;
    Lesson lesson = {.count = 0};
    Error tested;
    Settings_init(&settings);
    ScenarioFile_read_lesson(name, stage, &settings, &lesson, &tested);
    const Label title = lesson.title;
    Settings_free(&settings);
    Lesson_free(&lesson);
    return title;
}
