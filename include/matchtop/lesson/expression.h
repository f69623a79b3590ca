/* Live figures in a lesson's text and claims, such as {patient.H.waiting_time -
 * step1.H.waiting_time}. matchtop(5) has the grammar. */
#ifndef MATCHTOP_LESSON_EXPRESSION_H
#define MATCHTOP_LESSON_EXPRESSION_H

#include "matchtop/lesson/lesson.h"
#include "matchtop/lesson/stage.h"
#include "matchtop/live/live_run.h"
#include "matchtop/theory/prediction.h"

typedef struct {
    Params params;
    double day, steady_day;
    size_t live;                    /* the markets before it are the compared variants */
    size_t of_policy[POLICY_COUNT]; /* the variant that pins just that; `live` if there is none */
    double of[MOST_MARKETS][GROUP_COUNT][MEASURE_END];
} LessonFigures;

/* With `now` NULL, texts are only checked. */
typedef struct {
    const LessonFigures *now;
    const LessonFigures *after_step;
    size_t steps_done;
    const Prediction *theory;
    const Stage *stage;
    Quoted *quoted; /* notes the variants that are named; may be NULL */
} ExpressionSources;

/* The figures in the panes. Beside the live market, the baseline's cover the same days. */
LessonFigures LessonFigures_of(const LiveRun *live, Watched watched);
bool Expression_fill(const char *text, const ExpressionSources *sources, Sentence *filled,
                     Error *error);
/* Evaluates "SUM < SUM" or "SUM > SUM". */
bool Expression_test(const char *claim, const ExpressionSources *sources, bool *holds,
                     Error *error);

#endif
