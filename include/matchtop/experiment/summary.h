/* One market's figures from a finished run, with their intervals. */
#ifndef MATCHTOP_EXPERIMENT_SUMMARY_H
#define MATCHTOP_EXPERIMENT_SUMMARY_H

#include "matchtop/experiment/run.h"

typedef struct {
    Policy policy;
    Estimate estimates[GROUP_COUNT][MEASURE_END];
    Estimate differences[GROUP_COUNT][MEASURE_END]; /* from the first variant */
    Totals total;
    double loss_ratio;
    Unproven unproven;
    bool too_short; /* for any interval */
} Summary;

Summary Summary_of(const RunResult *result, size_t variant);

#endif
