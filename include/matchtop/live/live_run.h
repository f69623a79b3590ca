/* A simulation that is watched as it runs: one live market whose policy can change, beside one
 * market for each policy, in many worlds, each market measured over its own window. */
#ifndef MATCHTOP_LIVE_LIVE_RUN_H
#define MATCHTOP_LIVE_LIVE_RUN_H

#include "matchtop/live/recent_past.h"

/* A gauge for each market, and then greedy's market again over the live market's window and over
 * batching's, which start afresh on their own. */
enum { LIVE_BASELINE = MOST_MARKETS, BATCHING_BASELINE, MONITOR_GAUGES };

typedef enum { WATCH_NONE, WATCH_LIVE, WATCH_POLICIES } Watched;

/* The days on which the parameters were these. */
typedef struct {
    double from, to;
    Params params;
} Regime;

typedef struct {
    Params start;
    uint64_t seed;
    Changes changes;
    Simulation simulation; /* the leading run, the one that the seed names */
    Worlds worlds;
    bool others_behind, wants_zero;
    Params measured; /* what the gauges were last set up for */
    Gauge gauges[MONITOR_GAUGES];
    Past past;
    double pairs_day;
    Ledger *pairs_before[POLICY_COUNT]; /* on that day */
} Monitor;

Monitor *Monitor_new(const Scenario *scenario);
void Monitor_free(Monitor *monitor);
/* As Simulation_advance. It also stops, returning true, once the markets watched are steady. */
bool Monitor_advance(Monitor *monitor, double day, Watched until_steady, Budget *budget);
/* Schedules a change for the earliest moment that a replay can hit exactly. */
bool Monitor_change(Monitor *monitor, Param param, double value, Error *error);
/* That moment. */
double Monitor_change_day(const Monitor *monitor);
bool Monitor_has_change_pending(const Monitor *monitor);
/* The parameters once the changes up to that moment are made. */
Params Monitor_params(const Monitor *monitor);
/* Starts every window afresh, at the next advance. */
void Monitor_zero(Monitor *monitor);
/* Greedy, measured for comparing with that market. */
const Gauge *Monitor_baseline(const Monitor *monitor, size_t market);
/* When the last of these markets became steady, or will if nothing changes. */
double Monitor_steady_day(const Monitor *monitor, Watched watched);
bool Monitor_is_steady(const Monitor *monitor, Watched watched);
/* The latest regimes that last beyond `day`, newest first. Returns how many. */
size_t Monitor_regimes(const Monitor *monitor, double day, Regime *regimes, size_t most);

#endif
