/* A gauge for each market of a live run, and when their windows start afresh. */
#ifndef MATCHTOP_LIVE_GAUGE_SET_H
#define MATCHTOP_LIVE_GAUGE_SET_H

#include "matchtop/live/gauge.h"
#include "matchtop/simulation/lineup.h"

typedef enum { WATCH_NONE, WATCH_LIVE, WATCH_COMPARED } Watched;

typedef struct {
    /* The compared variants' and the live market's, by market. Then the baseline's market again,
     * over the window of each that needs it. */
    Gauge *items;
    size_t count, compared;
    Gauge *live, *baseline;
    const Variants *variants;
    Lineup lineup;
    /* The compared from here on are shown. That leaves out a base with a pinned variant's rules,
     * which would be the same market again, only not yet settled. */
    const Gauge *first_shown;
} GaugeSet;

typedef struct {
    bool compared, live; /* whose windows were opened anew: all of the former, or the latter */
    bool live_unsettled;
} Restarted;

/* The worlds have a market for each variant, and then the live one. Both are borrowed, and the set
 * must not move in memory. */
void GaugeSet_init(GaugeSet *gauges, Worlds *worlds, const Variants *variants);
void GaugeSet_free(GaugeSet *gauges);
/* Takes in the parameters now in force, and restarts the windows that they disturb, or all. */
Restarted GaugeSet_restart(GaugeSet *gauges, bool all);
/* Renews the names, and the list of those shown, from the gauges' parameters. */
void GaugeSet_line_up(GaugeSet *gauges);
int GaugeSet_shown_count(const GaugeSet *gauges);
double GaugeSet_next_day(const GaugeSet *gauges);
void GaugeSet_update(GaugeSet *gauges, Budget *budget);
/* When the last of these markets became steady, or will if nothing changes. */
double GaugeSet_steady_day(const GaugeSet *gauges, Watched watched);
/* The baseline if it has the live market's rules, or else a pinned variant that has, or NULL. */
const Gauge *GaugeSet_twin(const GaugeSet *gauges);

#endif
