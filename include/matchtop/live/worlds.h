/* Many worlds: further runs with the leader's changes and other seeds, kept abreast of it. Being
 * independent, they give an interval at any moment, while the market is moving too. */
#ifndef MATCHTOP_LIVE_WORLDS_H
#define MATCHTOP_LIVE_WORLDS_H

#include "matchtop/measure/day_totals.h"

#define MOST_WORLDS INTERVAL_MOST_SAMPLES

typedef struct {
    Simulation *runs[MOST_WORLDS]; /* the first is the leader, which is borrowed */
    size_t count;
    size_t caught_up;
    Random seeds;
    DayTotals latest[MOST_WORLDS]; /* when all were last on the same day */
    Waits waits[MOST_MARKETS];     /* of all the runs that are counted */
    Waits uncounted;
} Worlds;

/* Fewer for a larger market, whose runs cost more and differ less. */
size_t Worlds_count_for(const Params *params);

/* Starts with the leader alone. Must not move in memory. */
void Worlds_init(Worlds *worlds, Simulation *leader, uint64_t seed);
void Worlds_free(Worlds *worlds);
/* Drops runs or adds empty ones, to suit the leader's largest market. All must have caught up. */
void Worlds_fit(Worlds *worlds);
/* The same, to a number of runs. */
void Worlds_resize(Worlds *worlds, size_t count);
/* From now on, every run's stays in this market go into `waits`. */
void Worlds_count_stays(Worlds *worlds, size_t market);
/* Brings the others to the leader's day and renews `latest`; false if the budget ran out first. */
bool Worlds_catch_up(Worlds *worlds, Budget *budget);
/* The mean over the first `runs` of how many are waiting. */
Estimate Worlds_waiting(const Worlds *worlds, size_t runs, size_t market, Type type);

#endif
