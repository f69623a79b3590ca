/* A simulation that is watched as it runs: one live market whose policy can change, beside one
 * market for each variant, in many worlds, each market measured over its own window. */
#ifndef MATCHTOP_LIVE_LIVE_RUN_H
#define MATCHTOP_LIVE_LIVE_RUN_H

#include "matchtop/live/gauge_set.h"
#include "matchtop/live/recent_past.h"

/* The days on which the parameters were these. */
typedef struct {
    double from, to;
    Params params;
} Regime;

typedef struct {
    Params start;
    uint64_t seed;
    Variants variants;
    Changes changes;
    Simulation simulation; /* the leading run, the one that the seed names */
    Worlds worlds;
    bool others_behind, wants_zero;
    Params measured; /* what the gauges were last set up for */
    GaugeSet gauges;
    RecentPast past;
    double pairs_day;
    Ledger *pairs_before; /* on that day, by variant and then by pair */
} LiveRun;

/* It compares the scenario's variants. */
LiveRun *LiveRun_new(const Scenario *scenario);
void LiveRun_free(LiveRun *live);
/* As Simulation_advance. It also stops, returning true, once the markets watched are steady. */
bool LiveRun_advance(LiveRun *live, double day, Watched until_steady, Budget *budget);
/* Schedules a change for the earliest moment that a replay can hit exactly. */
bool LiveRun_change(LiveRun *live, Param param, double value, Error *error);
/* That moment. */
double LiveRun_change_day(const LiveRun *live);
bool LiveRun_has_change_pending(const LiveRun *live);
/* The parameters once the changes up to that moment are made. */
Params LiveRun_params(const LiveRun *live);
/* Starts every window afresh, at the next advance. */
void LiveRun_zero(LiveRun *live);
/* In the leading run. */
const Market *LiveRun_market(const LiveRun *live);
bool LiveRun_is_steady(const LiveRun *live, Watched watched);
/* The latest regimes that last beyond `day`, newest first. Returns how many. */
size_t LiveRun_regimes(const LiveRun *live, double day, Regime *regimes, size_t most);

#endif
