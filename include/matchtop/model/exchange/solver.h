/* Solves one batch, a large one on a thread of its own so that the caller stays free. */
#ifndef MATCHTOP_MODEL_EXCHANGE_SOLVER_H
#define MATCHTOP_MODEL_EXCHANGE_SOLVER_H

#include <uv.h>

#include "matchtop/model/packing/packing.h"
#include "matchtop/stats/random.h"

/* Starts zeroed, and must not move in memory while it runs. */
typedef struct Solver {
    ArcGraph graph;
    PackingRules rules;
    Random ties;
    Packing packing;
    uint64_t started; /* by uv_hrtime; 0 unless the thread runs */
    uv_thread_t thread;
    uv_mutex_t lock;
    uv_cond_t ended;
    Cancel cancel;
    bool is_small, has_ended;
} Solver;

/* True once `packing` holds the result. It waits for as many nanoseconds as the budget has. */
bool Solver_work(Solver *solver, Budget *budget);
/* Ends the thread. Further work starts again from nothing, and comes to the same result. */
void Solver_stop(Solver *solver);
/* For which it has been running. */
double Solver_seconds(const Solver *solver);
/* Leaves it zeroed. */
void Solver_free(Solver *solver);

#endif
