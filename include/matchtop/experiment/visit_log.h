/* Every agent of a run with its whole window from arrival to turning critical. */
#ifndef MATCHTOP_EXPERIMENT_VISIT_LOG_H
#define MATCHTOP_EXPERIMENT_VISIT_LOG_H

#include "matchtop/simulation/simulation.h"

#define VISIT_LOG_MOST_AGENTS 20e6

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
} VisitLog;

/* Records the simulation from its start, with the compatibilities of its first variant. */
void VisitLog_attach(VisitLog *visit_log, Simulation *simulation);
/* Takes note of changes since the last event. Call it at the end. */
void VisitLog_catch_up(VisitLog *visit_log, const Simulation *simulation);
void VisitLog_free(VisitLog *visit_log);
/* Whether two agents were ever present together and compatible. */
bool VisitLog_has_edge(const VisitLog *visit_log, uint32_t a, uint32_t b);

#endif
