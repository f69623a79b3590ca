/* How long a market takes to forget where it started. */
#ifndef MATCHTOP_THEORY_SETTLING_H
#define MATCHTOP_THEORY_SETTLING_H

#include "matchtop/model/params.h"

/* Those waiting at the start, as a mean over the runs. */
typedef struct {
    double waiting[TYPE_COUNT];
    double days_waited; /* by all of them together, so far */
} Backlog;

/* The days after which what is left of the start is small beside the noise in the mean of `runs`
 * runs. It does not look at how they then go, so an interval that starts there is unbiased. */
double Settling_days(const Params *params, Policy policy, Backlog backlog, size_t runs);

#endif
