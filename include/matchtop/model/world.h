/* The random history that all markets share: arrivals, and critical moments among everyone who has
 * not had theirs, matched or not. It knows nothing of policies. */
#ifndef MATCHTOP_MODEL_WORLD_H
#define MATCHTOP_MODEL_WORLD_H

#include "matchtop/model/params.h"
#include "matchtop/model/timetable.h"
#include "matchtop/stats/ziggurat.h"

#define WORLD_BLOCK 512
/* Past a block's end lie this many events with valid slots, so that a market can look ahead. */
#define WORLD_LOOKAHEAD 48

typedef struct {
    Random random;
    Ziggurat ziggurat;
    double next_day; /* of the next event; what it is, is drawn when it comes */
    double load;     /* arrivals a day times d */
    double d;
    uint64_t hard_threshold;
    uint32_t pool_pairs;
    uint64_t arrivals;
    uint32_t present;
    uint32_t *slots; /* those of the agents present come first, then the free ones */
    uint32_t slot_count;
    size_t slot_capacity;
    /* Takes over for good once stays are not exponential, and then has the slots. NULL before. */
    Timetable *timetable;
    Event events[WORLD_BLOCK + WORLD_LOOKAHEAD];
} World;

void World_init(World *world, const Params *params, uint64_t seed, double now);
void World_free(World *world);
void World_change(World *world, const Params *params, double now);
/* Fills `events` with at most `most` events before `until` and returns how many. */
size_t World_advance(World *world, double until, size_t most);

#endif
