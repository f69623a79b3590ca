/* Everything that decides a run: where it starts, its seed, its changes and its length. */
#ifndef MATCHTOP_SIMULATION_SCENARIO_H
#define MATCHTOP_SIMULATION_SCENARIO_H

#include "matchtop/simulation/change.h"

#define SCENARIO_MOST_ARRIVALS UINT64_C(1000000000000)

typedef struct {
    Policy items[POLICY_COUNT];
    size_t count;
} Policies;

typedef struct {
    Params params;
    Policies policies; /* a market each; only a lone policy follows changes of policy */
    uint64_t seed;
    double warmup;
    double days;            /* measured; NAN if the length is in arrivals */
    uint64_t arrivals;      /* measured */
    const Changes *changes; /* may be NULL */
} Scenario;

extern const Policies ALL_POLICIES;

/* A standard run of all three policies. */
Scenario Scenario_of(const Params *params, uint64_t seed, uint64_t arrivals);
/* The expected number of arrivals and the last day, warm-up included. */
double Scenario_expected_arrivals(const Scenario *scenario);
double Scenario_expected_end(const Scenario *scenario);
/* Refuses a run too long to finish or for the clock to stay precise. */
bool Scenario_check_length(const Scenario *scenario, Error *error);

#endif
