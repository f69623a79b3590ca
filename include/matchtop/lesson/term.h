/* A measured or predicted figure as a lesson names it, such as step1.patient.H.waiting_time. */
#ifndef MATCHTOP_LESSON_TERM_H
#define MATCHTOP_LESSON_TERM_H

#include "matchtop/live/live_run.h"

/* The live market, each policy, each variant, and theory. */
typedef enum {
    WHOSE_LIVE,
    WHOSE_POLICY,
    WHOSE_VERSUS = WHOSE_POLICY + POLICY_COUNT,
    WHOSE_THEORY = WHOSE_VERSUS + MOST_VERSUS,
} Whose;

typedef struct {
    size_t step; /* as it stood when that one ended, counting from 1; 0 for now */
    Whose whose;
    Group group;
    Measure measure;
} Term;

/* Reads [WHOSE.]GROUP.MEASURE. */
bool Term_parse(const char *name, Term *term);
bool Term_same(Term a, Term b);
/* Whether it is of a market that is compared: a policy's or a variant's. */
bool Term_is_compared(Term term);
/* Whether a gauge keeps its course over time. */
bool Term_has_course(Term term);
/* The gauge that the panes take it from, or NULL. Beside the live market, the baseline's covers the
 * same days. */
const Gauge *Whose_gauge(Whose whose, const LiveRun *live, Watched watched);

#endif
