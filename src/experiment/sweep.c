#include "matchtop/experiment/sweep.h"

#include <math.h>
#include <stdlib.h>
#include <uv.h>

#include "matchtop/base/memory.h"

/* Replications are joined in their own order, whichever ends first, so sums round the same way. */
typedef struct {
    RunResult *joined;
    size_t joined_count;
} Partial;

typedef struct {
    Sweep *sweep;
    uv_mutex_t lock;
    Partial *partials;   /* by point */
    RunResult **waiting; /* by task: ended, but not yet joined */
} Progress;

void SweepPoints_free(SweepPoint *points, size_t count) {
    for (size_t i = 0; i < count; i++)
        free(points[i].summaries);
}

double Sweep_expected_arrivals(const Sweep *sweep) {
    double arrivals = 0;
    for (size_t i = 0; i < sweep->count; i++)
        arrivals += Run_expected_arrivals(&sweep->points[i].scenario, sweep->omniscient);
    return arrivals * (double)sweep->replications;
}

static uint64_t replication_seed(uint64_t seed, size_t replication) {
    Random random = Random_seeded(Random_seeded(seed, STREAM_REPLICATIONS).state + replication,
                                  STREAM_REPLICATIONS);
    return replication == 0 ? seed : Random_next(&random);
}

static void join_ready(Progress *progress, size_t index) {
    const size_t replications = progress->sweep->replications;
    Partial *partial = &progress->partials[index];
    RunResult **waiting = progress->waiting + index * replications;
    if (!partial->joined)
        partial->joined = Memory_zeroed(1, sizeof *partial->joined);
    for (; partial->joined_count < replications && waiting[partial->joined_count];
         partial->joined_count++) {
        RunResult_join(partial->joined, waiting[partial->joined_count], partial->joined_count);
        free(waiting[partial->joined_count]);
        waiting[partial->joined_count] = NULL;
    }
    if (partial->joined_count < replications)
        return;
    SweepPoint *point = &progress->sweep->points[index];
    point->summaries = Memory_zeroed(partial->joined->count, sizeof(Summary));
    for (size_t i = 0; i < partial->joined->count; i++)
        point->summaries[i] = Summary_of(partial->joined, i);
    free(partial->joined);
    partial->joined = NULL;
}

static void run_task(void *context, size_t task, const Cancel *cancel) {
    Progress *progress = context;
    Sweep *sweep = progress->sweep;
    Scenario scenario = sweep->points[task / sweep->replications].scenario;
    scenario.seed = replication_seed(scenario.seed, task % sweep->replications);
    RunResult *result = Memory_zeroed(1, sizeof *result);
    if (!Run_play(&scenario,
                  &(RunOptions){.omniscient = sweep->omniscient,
                                .cancel = cancel,
                                .progress = &sweep->arrivals},
                  result)) {
        free(result);
        return;
    }
    uv_mutex_lock(&progress->lock);
    progress->waiting[task] = result;
    join_ready(progress, task / sweep->replications);
    uv_mutex_unlock(&progress->lock);
}

bool Sweep_run(Sweep *sweep, unsigned threads, void (*watch)(void *context), void *watch_context) {
    const size_t runs = sweep->count * sweep->replications;
    Progress progress = {.sweep = sweep,
                         .partials = Memory_zeroed(sweep->count, sizeof(Partial)),
                         .waiting = Memory_zeroed(runs, sizeof(RunResult *))};
    if (uv_mutex_init(&progress.lock) != 0)
        Memory_exhausted();
    const bool whole =
        Workers_run(&(Tasks){runs, run_task, &progress, watch, watch_context}, threads);
    uv_mutex_destroy(&progress.lock);
    for (size_t i = 0; i < runs; i++)
        free(progress.waiting[i]);
    for (size_t i = 0; i < sweep->count; i++)
        free(progress.partials[i].joined);
    free(progress.waiting);
    free(progress.partials);
    return whole;
}
