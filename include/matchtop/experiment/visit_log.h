/* Every agent of a run with its whole window from arrival to turning critical. */
#ifndef MATCHTOP_EXPERIMENT_VISIT_LOG_H
#define MATCHTOP_EXPERIMENT_VISIT_LOG_H

#include "matchtop/simulation/simulation.h"

#define HISTORY_MOST_AGENTS 20e6

typedef struct {
    double since, until; /* `until` is INFINITY while it has not turned critical */
    uint32_t kind;
    uint32_t end; /* how many had arrived when it turned critical; NOBODY until then */
} Visit;

/* From `day` on, until the next era. */
typedef struct {
    double day;
    Compatibility compatibility;
} Era;

/* Starts zeroed. */
typedef struct {
    Visit *visits;
    uint32_t *keys;
    uint32_t count;
    size_t capacity;
    uint32_t *visit_in_slot;
    size_t slot_capacity;
    Era *eras;
    size_t era_count, era_capacity;
    size_t changes_seen;
    Params params;
} History;

/* Records the simulation from its start. */
void History_attach(History *history, Simulation *simulation);
/* Takes note of changes since the last event. Call it at the end. */
void History_catch_up(History *history, const Simulation *simulation);
void History_free(History *history);
/* Whether two agents were ever present together and compatible. */
bool History_has_edge(const History *history, uint32_t a, uint32_t b);

#endif
