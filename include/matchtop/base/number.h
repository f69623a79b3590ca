/* Numbers to and from text, the same in every locale. NAN stands for a missing value. */
#ifndef MATCHTOP_BASE_NUMBER_H
#define MATCHTOP_BASE_NUMBER_H

#include <stdint.h>

#include "matchtop/base/text.h"

#define NUMBER_MISSING "–"

/* A finite decimal number, with a point or a comma. "1,000" could be either, so it is refused. */
bool Number_parse(const char *text, double *value, Error *error);
/* A whole number from `least` to `most`; "1e6" is one. */
bool Number_parse_whole(const char *text, uint64_t least, uint64_t most, uint64_t *value,
                        Error *error);

/* The shortest text that reads back as the same double. */
Label Number_exact(double value);
/* Fixed decimals, with commas between thousands. */
Label Number_grouped(double value, int decimals);
/* "1 day", "12 days". */
Label Number_counted(double count, const char *noun);
/* The day that a moment falls on. */
Label Number_day(double moment);
/* About three significant digits, for reading at a glance. */
Label Number_brief(double value);
Label Number_percent(double share);
/* Rounds to `digits` significant digits. */
double Number_round(double value, int digits);
/* The smallest of 1, 2 or 5 times a power of ten that is at least `value`. */
double Number_round_step(double value);

static inline int Number_min(int a, int b) {
    return a < b ? a : b;
}

static inline int Number_max(int a, int b) {
    return a > b ? a : b;
}

static inline int Number_clamp(int value, int least, int most) {
    return Number_max(least, Number_min(value, most));
}

#endif
