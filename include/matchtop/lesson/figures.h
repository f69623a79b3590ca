/* The values behind the names in a lesson's text. */
#ifndef MATCHTOP_LESSON_FIGURES_H
#define MATCHTOP_LESSON_FIGURES_H

#include "matchtop/lesson/term.h"
#include "matchtop/live/event_log.h"
#include "matchtop/theory/prediction.h"

/* Of the seed's run alone. The last five are about the event that a step waited for. */
typedef enum {
    FACT_DAY,
    FACT_STEADY_DAY,
    FACT_HARD_WAITING,
    FACT_EASY_WAITING,
    FACT_FITS,
    FACT_WAITED,
    FACT_PARTNER_WAITED,
    FACT_PAIRS,
    FACT_LINKS,
    FACT_COUNT
} Fact;

/* FACT_COUNT if there is none of that name. */
Fact Fact_find(const char *name);

/* Where the figures of now come from. */
typedef struct {
    const LiveRun *live;
    Watched watched;
    const LogEntry *event;    /* may be NULL */
    const Prediction *theory; /* the same */
} Present;

/* Those of an earlier moment. */
typedef struct {
    Params params;
    double facts[FACT_COUNT];
    Estimate of[WHOSE_THEORY][GROUP_COUNT][MEASURE_END];
} LessonFigures;

/* Both are NAN where there is no such figure. */
double Present_fact(const Present *present, Fact fact);
Estimate Present_estimate(const Present *present, Term term);
void LessonFigures_take(LessonFigures *figures, const Present *present);

#endif
