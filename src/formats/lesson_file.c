#include "matchtop/formats/lesson_file.h"

#include <math.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/lesson/expression.h"

/* Leaves room in a Sentence for the figures. */
#define MOST_CAPTION_BYTES 600
/* From this version of the format on, a code page is not guessed at. */
#define FIRST_UNICODE_VERSION 3
#define NOT_UNICODE                                                                                \
    "these words are not UTF-8, but in a code page or with a stray byte; save the file as UTF-8"

static bool check_encoding(LessonReader *reader, const IniEntry *entry, Error *error) {
    if (reader->encoding_guessed && !reader->first_guessed_line && !Text_is_ascii(entry->value))
        reader->first_guessed_line = entry->line;
    return Text_is_utf8(entry->value) || Error_input(error, NOT_UNICODE);
}

bool LessonReader_take_heading(LessonReader *reader, const IniEntry *entry, Error *error) {
    if (Ini_find_key(entry->key, (const char *const[]){"title", NULL}, error) < 0 ||
        !check_encoding(reader, entry, error))
        return false;
    reader->lesson->title = Label_of("%s", entry->value);
    Text_make_printable(reader->lesson->title.text);
    return true;
}

bool LessonReader_start_step(LessonReader *reader, size_t line, Error *error) {
    Lesson *lesson = reader->lesson;
    if (lesson->count == LESSON_MOST_STEPS)
        return Error_input(error, "a lesson has at most %d steps", LESSON_MOST_STEPS);
    lesson->steps = Memory_resize(lesson->steps, lesson->count + 1, sizeof *lesson->steps);
    reader->step_lines[lesson->count] = line;
    lesson->steps[lesson->count++] = (Step){.speed = NAN, .awaits_steady = true};
    return true;
}

static bool add_text(Sentence *caption, const char *text, const ExpressionSources *sources,
                     Error *error) {
    if (strlen(caption->text) + strlen(text) > MOST_CAPTION_BYTES)
        return Error_input(error, "a caption has at most %d bytes; split the step",
                           MOST_CAPTION_BYTES);
    Sentence_add(caption, "%s%s", caption->text[0] ? " " : "", text);
    Text_make_printable(caption->text);
    Sentence filled;
    return Expression_fill(text, sources, &filled, error);
}

static bool add_claim(Step *step, const char *claim, const ExpressionSources *sources,
                      Error *error) {
    bool holds = false;
    if (step->claim_count == STEP_MOST_CLAIMS || strlen(claim) > MOST_CAPTION_BYTES)
        return Error_input(error, "a step has at most %d claims of %d bytes", STEP_MOST_CLAIMS,
                           MOST_CAPTION_BYTES);
    if (!Expression_test(claim, sources, &holds, error))
        return false;
    step->claims[step->claim_count++] = Memory_text(claim);
    return true;
}

bool LessonReader_take_step(LessonReader *reader, const IniEntry *entry, Error *error) {
    enum { ASK, TELL, CHANGE, VIEW, SPEED, STEADY, DAYS, CLAIM };
    static const char *const KEYS[] = {"ask",    "tell", "change", "view", "speed",
                                       "steady", "days", "claim",  NULL};
    const Stage *stage = &reader->lesson->stage;
    Step *step = &reader->lesson->steps[reader->lesson->count - 1];
    const ExpressionSources sources = {
        .steps_done = reader->lesson->count - 1, .stage = stage, .quoted = &reader->lesson->quoted};
    const int key = Ini_find_key(entry->key, KEYS, error);
    if (key == ASK || key == TELL)
        return check_encoding(reader, entry, error) &&
               add_text(key == ASK ? &step->ask : &step->tell, entry->value, &sources, error);
    const char *value = Ini_plain_value(entry->value);
    Change change = {0};
    switch (key) {
    case CHANGE:
        return Change_parse_setting(value, &change, error) &&
               Changes_add(&step->changes, change, error);
    case VIEW:
        return stage->find_view(stage->context, value, &step->view, error);
    case SPEED:
        return Speed_parse(value, &step->speed, error);
    case STEADY:
        step->awaits_steady = Text_same_any_case(value, "yes") || Text_same_any_case(value, "true");
        return step->awaits_steady || Text_same_any_case(value, "no") ||
               Text_same_any_case(value, "false") ||
               Error_input(error, "steady must be yes or no, not '%.40s'", value);
    case DAYS:
        return Change_parse_day(value, &step->days, error);
    case CLAIM:
        return add_claim(step, value, &sources, error);
    default:
        return false;
    }
}

bool LessonReader_finish(const LessonReader *reader, const char *path, Error *error) {
    if (reader->first_guessed_line && reader->version >= FIRST_UNICODE_VERSION)
        return Error_input(error, "%.400s:%zu: " NOT_UNICODE, path, reader->first_guessed_line);
    for (size_t i = 0; i < reader->lesson->count; i++) {
        const Step *step = &reader->lesson->steps[i];
        if (!step->ask.text[0] || !step->tell.text[0])
            return Error_input(error, "%.400s:%zu: this step needs both an ask and a tell", path,
                               reader->step_lines[i]);
    }
    return true;
}
