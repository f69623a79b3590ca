/* A world and its markets, moved through a scenario's changes.
 *
 * When the clock reads t, every event and batch before t is done and none at t. Changes at t come
 * before a batch at t. How the way there was cut into calls makes no difference. */
#ifndef MATCHTOP_SIMULATION_SIMULATION_H
#define MATCHTOP_SIMULATION_SIMULATION_H

#include "matchtop/model/market.h"
#include "matchtop/simulation/scenario.h"

/* A live run adds one to the variants. */
#define MOST_MARKETS (MOST_VARIANTS + 1)

typedef struct Simulation Simulation;

struct Simulation {
    Params params; /* in force now, but for the settings that a variant pins */
    const Changes *changes;
    size_t changes_made;
    double now;
    World world; /* the first variant's */
    Market markets[MOST_MARKETS];
    Variant variants[MOST_MARKETS]; /* by market */
    /* For a variant with other agents: a simulation of its own, in place of its market. */
    Simulation *apart[MOST_MARKETS];
    size_t market_count;
    bool takes_turns; /* with so many others that it starts each turn out of the cache */
    /* Sees each block of the world's events. May be NULL. */
    void (*tap)(void *context, const Simulation *simulation, size_t count);
    void *tap_context;
};

/* A market for each of the scenario's variants. The simulation must not move in memory. */
void Simulation_init(Simulation *simulation, const Scenario *scenario);
/* Only before the start. */
void Simulation_add_market(Simulation *simulation, const Variant *variant, uint64_t seed);
/* Starts empty on the leader's day, with its markets, batch days and changes but another seed. */
void Simulation_init_beside(Simulation *simulation, const Simulation *leader, uint64_t seed);
void Simulation_free(Simulation *simulation);
/* Runs until `day`, or until `arrivals` have come since day 0, and returns true; or until the
 * budget is spent, and returns false. */
bool Simulation_advance(Simulation *simulation, double day, uint64_t arrivals, Budget *budget);
/* In place of `markets[]`, for one that may be apart. */
Market *Simulation_market(Simulation *simulation, size_t market);
const Market *Simulation_read_market(const Simulation *simulation, size_t market);
/* What holds in one market now. */
Params Simulation_params(const Simulation *simulation, size_t market);
/* INFINITY if there is none. */
double Simulation_next_change_day(const Simulation *simulation);

#endif
