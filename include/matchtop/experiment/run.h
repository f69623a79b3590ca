/* A scenario played to its end without a screen, and measured after its warm-up. */
#ifndef MATCHTOP_EXPERIMENT_RUN_H
#define MATCHTOP_EXPERIMENT_RUN_H

#include "matchtop/measure/totals_series.h"

typedef struct {
    bool omniscient;
    bool details; /* keep distributions, each pair's ledger and the path from day 0 */
    const Cancel *cancel;
    atomic_uint_fast64_t *progress; /* arrivals are added to it; may be NULL */
} RunOptions;

typedef struct {
    Policy policy; /* at the end */
    Batches batches;
    Totals total;              /* from day 0 */
    double omniscient_matched; /* NAN unless asked for */
} Outcome;

typedef struct {
    Distribution waits[TYPE_COUNT][FATE_COUNT];
    Ledger *pairs;
} Details;

typedef struct {
    Outcome outcomes[MOST_VARIANTS]; /* by variant */
    size_t count;
    Details *details; /* by outcome; NULL unless asked for */
    TotalsSeries *path;
} RunResult;

/* False if cancelled. The result is to be freed either way. */
bool Run_play(const Scenario *scenario, const RunOptions *options, RunResult *result);
bool Run_check(const Scenario *scenario, bool omniscient, Error *error);
void RunResult_free(RunResult *result);
/* Pools an independent replication into `result`, which may be zeroed. */
void RunResult_join(RunResult *result, const RunResult *other, size_t joined_before);

double Outcome_loss_ratio(const Outcome *outcome);

#endif
