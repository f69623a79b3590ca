#include "matchtop/formats/lesson_file.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/formats/step_reader.h"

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
    lesson->steps[lesson->count++] =
        (Step){.low = NAN, .high = NAN, .speed = NAN, .awaits_steady = true};
    return true;
}

bool LessonReader_take_step(LessonReader *reader, const IniEntry *entry, Error *error) {

    return (!StepReader_is_prose(entry->key) || check_encoding(reader, entry, error)) &&
           StepReader_take(reader->lesson, entry, error);
}

bool LessonReader_finish(const LessonReader *reader, const char *path, Error *error) {
    if (reader->first_guessed_line && reader->version >= FIRST_UNICODE_VERSION)
        return Error_input(error, "%.400s:%zu: " NOT_UNICODE, path, reader->first_guessed_line);
    for (size_t i = 0; i < reader->lesson->count; i++)
        if (!StepReader_finish(reader->lesson, i, error))
            return Error_locate(error, path, reader->step_lines[i]);
    return true;
}
