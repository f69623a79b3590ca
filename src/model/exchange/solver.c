#include "matchtop/model/exchange/solver.h"

#include "matchtop/base/memory.h"
#include "matchtop/model/packing/ties.h"

enum { LONGEST_WAIT = 1000000000 };

static Packing packing_for(const Solver *solver) {
    Random ties = solver->ties;
    return Ties_solve(&solver->graph, solver->rules, &ties, &solver->cancel);
}

static void solve(void *context) {
    Solver *solver = context;
    solver->packing = packing_for(solver);
    uv_mutex_lock(&solver->lock);
    solver->has_ended = true;
    uv_cond_signal(&solver->ended);
    uv_mutex_unlock(&solver->lock);
}

static void release(Solver *solver) {
    uv_cond_destroy(&solver->ended);
    uv_mutex_destroy(&solver->lock);
    solver->started = 0;
}

static bool start(Solver *solver) {
    if (uv_mutex_init(&solver->lock) != 0 || uv_cond_init(&solver->ended) != 0)
        Memory_exhausted();
    solver->has_ended = false;
    solver->started = uv_hrtime();
    atomic_store(&solver->cancel, false);
    if (uv_thread_create(&solver->thread, solve, solver) != 0)
        release(solver);
    return solver->started != 0;
}

static bool await(Solver *solver, Budget *budget) {
    uv_mutex_lock(&solver->lock);
    while (!solver->has_ended && *budget > 0) {
        const uint64_t before = uv_hrtime();
        (void)uv_cond_timedwait(&solver->ended, &solver->lock,
                                (uint64_t)(*budget < LONGEST_WAIT ? *budget : LONGEST_WAIT));
        *budget -= (Budget)(uv_hrtime() - before);
    }
    const bool ended = solver->has_ended;
    uv_mutex_unlock(&solver->lock);
    return ended;
}

static void join(Solver *solver) {
    uv_thread_join(&solver->thread);
    release(solver);
}

bool Solver_work(Solver *solver, Budget *budget) {
    if (solver->is_small || (!solver->started && !start(solver))) {
        const uint64_t before = uv_hrtime();
        solver->packing = packing_for(solver);
        *budget -= (Budget)(uv_hrtime() - before);
        return true;
    }
    const bool ended = await(solver, budget);
    if (ended)
        join(solver);
    return ended;
}

void Solver_stop(Solver *solver) {
    if (!solver->started)
        return;
    atomic_store(&solver->cancel, true);
    join(solver);
    Packing_free(&solver->packing);
    solver->packing = (Packing){.count = 0};
}

double Solver_seconds(const Solver *solver) {
    return solver->started ? (double)(uv_hrtime() - solver->started) / 1e9 : 0;
}

void Solver_free(Solver *solver) {
    Solver_stop(solver);
    Packing_free(&solver->packing);
    ArcGraph_free(&solver->graph);
    *solver = (Solver){.started = 0};
}
