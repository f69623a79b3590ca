/* The seed's live market under a script of its own, for a faint line: the future that lies
 * ahead of a rewind, or one that was left. It has the same agents, so it shows what would have
 * been. */
#ifndef MATCHTOP_LIVE_GHOST_H
#define MATCHTOP_LIVE_GHOST_H

#include "matchtop/live/script.h"
#include "matchtop/measure/totals.h"
#include "matchtop/simulation/simulation.h"

#define GHOST_SAMPLES 2048

typedef struct {
    double day;
    double waiting[TYPE_COUNT];
    double left[TYPE_COUNT], matched[TYPE_COUNT]; /* from day 0 */
    double match_rate[TYPE_COUNT];                /* over about the last d days */
} GhostSample;

typedef struct {
    Script script;
    double fork_day; /* where it parts from the live run */
    double last_day; /* it is played on to here, if the live run gets that far */
    Simulation simulation;
    double first_day, next_day; /* of its samples */
    GhostSample samples[GHOST_SAMPLES];
    uint64_t sample_count;
} Ghost;

/* It copies the script. */
Ghost *Ghost_new(const Script *script);
void Ghost_free(Ghost *ghost);
/* Samples those days. False if the budget ran out first. */
bool Ghost_cover(Ghost *ghost, double from, double to, Budget *budget);
/* 0 is the latest; NULL past the oldest kept. */
const GhostSample *Ghost_sample(const Ghost *ghost, size_t age);

#endif
