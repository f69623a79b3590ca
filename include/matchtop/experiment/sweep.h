/* Many scenarios, each replicated, on many threads, with results that do not depend on how many. */
#ifndef MATCHTOP_EXPERIMENT_SWEEP_H
#define MATCHTOP_EXPERIMENT_SWEEP_H

#include "matchtop/base/workers.h"
#include "matchtop/experiment/summary.h"

#define SWEEP_MOST_POINTS 100000
#define SWEEP_MOST_RUNS 1000000

typedef struct {
    Scenario scenario;
    Summary *summaries; /* by variant; NULL until the point is finished */
} SweepPoint;

typedef struct {
    SweepPoint *points;
    size_t count;
    size_t replications;
    bool omniscient;
    atomic_uint_fast64_t arrivals; /* simulated so far */
} Sweep;

void SweepPoints_free(SweepPoint *points, size_t count);
double Sweep_expected_arrivals(const Sweep *sweep);
/* Every point uses the same seeds, the first of them its scenario's own. False if interrupted. */
bool Sweep_run(Sweep *sweep, unsigned threads, void (*watch)(void *context), void *watch_context);

#endif
