/* The figures that a step's result quotes. Its words and its panes are both made from these, so
 * they cannot disagree. */
#ifndef MATCHTOP_LESSON_READINGS_H
#define MATCHTOP_LESSON_READINGS_H

#include "matchtop/lesson/term.h"
#include "matchtop/narrate/rounded.h"

#define MOST_READINGS 12

typedef struct {
    Term term;
    bool is_gap; /* `term` less `less` */
    Term less;
    Rounded shown; /* with no interval for theory */
} Reading;

/* Starts zeroed. Those of one group and measure stand together, those of the past first. */
typedef struct {
    Reading items[MOST_READINGS];
    size_t count;
} Readings;

/* Unless it is there already, or there is no room. */
void Readings_add(Readings *readings, Reading reading);
bool Readings_have(const Readings *readings, Term term);
/* Whether it is the first of its group and measure. */
bool Readings_opens(const Readings *readings, size_t index);
/* Whether figures of several markets stand beside it. */
bool Readings_compare_markets(const Readings *readings, Term term);
/* What tells it from those beside it: "patient", "before", "gap". `names` has one for each Whose.
 * Empty for one that stands alone. */
Label Readings_name(const Readings *readings, size_t index, size_t step, const Label *names);
/* As a text quotes it: "43.1%", "205.4", or a gap in match rates in points. */
Label Reading_text(const Reading *reading);

#endif
