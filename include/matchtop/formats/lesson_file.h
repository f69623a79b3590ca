/* The [lesson] and [step] sections of a scenario file. */
#ifndef MATCHTOP_FORMATS_LESSON_FILE_H
#define MATCHTOP_FORMATS_LESSON_FILE_H

#include "matchtop/io/ini.h"
#include "matchtop/lesson/lesson.h"

typedef struct {
    Lesson *lesson;
    size_t step_lines[LESSON_MOST_STEPS];
    uint64_t version; /* of the format; 0 if the file gives none */
    bool encoding_guessed;
    size_t first_guessed_line; /* of words that rest on that guess; 0 for none */
} LessonReader;

bool LessonReader_take_heading(LessonReader *reader, const IniEntry *entry, Error *error);
bool LessonReader_start_step(LessonReader *reader, size_t line, Error *error);
bool LessonReader_take_step(LessonReader *reader, const IniEntry *entry, Error *error);
bool LessonReader_finish(const LessonReader *reader, const char *path, Error *error);

#endif
