/* Live figures in a lesson's text and claims, such as {patient.H.waiting_time -
 * step1.H.waiting_time}. matchtop(5) has the grammar. */
#ifndef MATCHTOP_LESSON_EXPRESSION_H
#define MATCHTOP_LESSON_EXPRESSION_H

#include "matchtop/lesson/figures.h"
#include "matchtop/lesson/lesson.h"
#include "matchtop/lesson/readings.h"

/* With `now` NULL, texts are only checked. */
typedef struct {
    const Present *now;
    const LessonFigures *after_step;
    size_t steps_done;
    const Stage *stage;
    Quoted *quoted;     /* notes whose figures are named; may be NULL */
    Readings *readings; /* gets the figures that a text quotes; may be NULL */
} ExpressionSources;

bool Expression_fill(const char *text, const ExpressionSources *sources, Sentence *filled,
                     Error *error);
/* Evaluates "SUM < SUM" or "SUM > SUM". */
bool Expression_test(const char *claim, const ExpressionSources *sources, bool *holds,
                     double sides[2], Error *error);

#endif
