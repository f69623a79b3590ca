/* The [lesson] and [step] sections of a scenario file. */
#ifndef MATCHTOP_FORMATS_LESSON_FILE_H
#define MATCHTOP_FORMATS_LESSON_FILE_H

#include "matchtop/io/ini.h"
#include "matchtop/lesson/lesson.h"

typedef struct {
    Lesson *lesson;
    size_t step_lines[LESSON_MOST_STEPS];
} LessonReader;

bool LessonReader_take_heading(LessonReader *reader, const IniEntry *entry, Error *error);
bool LessonReader_start_step(LessonReader *reader, size_t line, Error *error);
bool LessonReader_take_step(LessonReader *reader, const IniEntry *entry, Error *error);
bool LessonReader_finish(const LessonReader *reader, const char *path, Error *error);

#endif
