/* A simulation that is watched as it runs: one live market whose policy can change, beside one
 * market for each variant, in many worlds, each market measured over its own window. */
#ifndef MATCHTOP_LIVE_LIVE_RUN_H
#define MATCHTOP_LIVE_LIVE_RUN_H

#include "matchtop/live/gauge_set.h"
#include "matchtop/live/pair_tally.h"
#include "matchtop/live/recent_past.h"
#include "matchtop/live/script.h"

/* The days on which the parameters were these. */
typedef struct {
    double from, to;
    Params params;
} Regime;

typedef struct LiveRun LiveRun;
typedef struct Solver Solver;

struct LiveRun {
    Script script;
    Simulation simulation; /* the leading run, the one that the seed names */
    Worlds worlds;
    bool others_behind;
    size_t zeros_made;
    Params measured; /* what the gauges were last set up for */
    GaugeSet gauges;
    RecentPast past;
    PairTally pairs;
    Budget work; /* spent since day 0 */
    /* From `rest_day` on, called whenever all the worlds are on the same day. May be NULL. */
    void (*on_rest)(void *context, LiveRun *live);
    void *rest_context;
    double rest_day;
};

/* On day 0. It takes over the script. */
LiveRun *LiveRun_new(Script script);
void LiveRun_free(LiveRun *live);
/* As Simulation_advance. It also stops, returning true, once the markets watched are steady. */
bool LiveRun_advance(LiveRun *live, double day, Watched until_steady, Budget *budget);
/* Schedules a change for the earliest moment that a replay can hit exactly. In the past, that
 * starts a new future. */
bool LiveRun_change(LiveRun *live, Param param, double value, Error *error);
/* That moment. */
double LiveRun_change_day(const LiveRun *live);
/* Of the next change or zeroing; INFINITY if there is none. */
double LiveRun_next_scripted_day(const LiveRun *live);
bool LiveRun_has_change_pending(const LiveRun *live);
/* A day to advance to, by which at most one more thing has happened in the seed's live market. */
double LiveRun_next_event_day(const LiveRun *live);
/* The parameters once the changes up to that moment are made. */
Params LiveRun_params(const LiveRun *live);
/* Starts every window afresh, at that moment. */
bool LiveRun_zero(LiveRun *live, Error *error);
/* That of a batch which holds up any of its runs; NULL if none does. */
Solver *LiveRun_solver(const LiveRun *live);
/* Of all its markets in all its runs. */
Unproven LiveRun_unproven(const LiveRun *live);
bool LiveRun_is_in_past(const LiveRun *live);
/* In the leading run. */
const Market *LiveRun_market(const LiveRun *live);
bool LiveRun_is_steady(const LiveRun *live, Watched watched);
typedef struct {
    double from, to;
} Days;

/* Those on the time charts. After a rewind they hold some of the future too. */
Days LiveRun_days_shown(const LiveRun *live);
/* The latest regimes that last beyond `day`, newest first. Returns how many. */
size_t LiveRun_regimes(const LiveRun *live, double day, Regime *regimes, size_t most);

#endif
