/* The keys of a lesson's [step]. */
#ifndef MATCHTOP_FORMATS_STEP_READER_H
#define MATCHTOP_FORMATS_STEP_READER_H

#include "matchtop/io/ini.h"
#include "matchtop/lesson/lesson.h"

/* Whether the key's value is words for people. */
bool StepReader_is_prose(const char *key);
/* Into the lesson's last step. */
bool StepReader_take(Lesson *lesson, const IniEntry *entry, Error *error);
/* Checks one as a whole, and fills in what it leaves to the step before or to its own words. */
bool StepReader_finish(Lesson *lesson, size_t index, Error *error);

#endif
