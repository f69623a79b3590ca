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
    Variant variant;
    Params params; /* at the end */
    double warmup;
    Batches batches;
    Batches paired; /* cut on the same days for all that have the same agents */
    Totals total;   /* from day 0 */
    Unproven unproven;
    double omniscient_matched; /* NAN unless asked for */
} Outcome;

/* The mean pool sizes around a day. */
typedef struct {
    double day;
    double waiting[TYPE_COUNT];
} PoolSizes;

typedef struct {
    Distribution waits[TYPE_COUNT][FATE_COUNT];
    Ledger *pairs;
    PoolSizes path[TOTALS_SERIES_MARKS];
    size_t path_count;
} Details;

typedef struct {
    Outcome outcomes[MOST_VARIANTS]; /* by variant */
    size_t count;
    Details *details; /* by outcome; NULL unless asked for */
} RunResult;

/* Each variant gets the result that it would alone. False if cancelled. The result is to be freed
 * either way. */
bool Run_play(const Scenario *scenario, const RunOptions *options, RunResult *result);
bool Run_check(const Scenario *scenario, bool omniscient, Error *error);
/* In all the worlds that it takes. */
double Run_expected_arrivals(const Scenario *scenario, bool omniscient);
void RunResult_free(RunResult *result);
/* Pools an independent replication into `result`, which may be zeroed. */
void RunResult_join(RunResult *result, const RunResult *other, size_t joined_before);

double Outcome_loss_ratio(const Outcome *outcome);

/* Its figure less the other's. The interval is paired by batch if they have the same agents. */
Estimate Outcome_difference(const Outcome *outcome, const Outcome *other, Group group,
                            Measure measure);

#endif
