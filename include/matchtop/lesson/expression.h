/* Live figures in a lesson's text and claims, such as {patient.H.waiting_time -
 * step1.H.waiting_time}. matchtop(5) has the grammar. */
#ifndef MATCHTOP_LESSON_EXPRESSION_H
#define MATCHTOP_LESSON_EXPRESSION_H

#include "matchtop/live/live_run.h"
#include "matchtop/theory/prediction.h"

typedef struct {
    Params params;
    double day, steady_day;
    double of[MOST_MARKETS][GROUP_COUNT][MEASURE_COUNT];
} Figures;

/* With `now` NULL, texts are only checked. */
typedef struct {
    const Figures *now;
    const Figures *after_step;
    size_t steps_done;
    const Prediction *theory;
} Sources;

/* The figures in the panes. Beside the live market, greedy's cover the live market's window. */
Figures Figures_of(const LiveRun *live, Watched watched);
bool Quote_fill(const char *text, const Sources *sources, Sentence *filled, Error *error);
/* Evaluates "SUM < SUM" or "SUM > SUM". */
bool Quote_test(const char *claim, const Sources *sources, bool *holds, Error *error);

#endif
