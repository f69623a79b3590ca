/* A gauge for each market of a live run, and when their windows start afresh. */
#ifndef MATCHTOP_LIVE_GAUGES_H
#define MATCHTOP_LIVE_GAUGES_H

#include "matchtop/live/gauge.h"

typedef enum { WATCH_NONE, WATCH_LIVE, WATCH_COMPARED } Watched;

typedef struct {
    /* The compared variants' and the live market's, by market. Then the baseline's market again,
     * over the window of each that needs it. */
    Gauge *items;
    size_t count, compared;
    Gauge *live, *baseline;
} Gauges;

typedef struct {
    bool compared, live; /* whose windows were opened anew: all of the former, or the latter */
    bool live_unsettled;
} Restarted;

/* The worlds have a market for each variant, and then the live one. */
void Gauges_init(Gauges *gauges, Worlds *worlds, const Variants *variants);
void Gauges_free(Gauges *gauges);
/* Takes in the parameters now in force, and restarts the windows that they disturb, or all. */
Restarted Gauges_restart(Gauges *gauges, bool all);
double Gauges_next_day(const Gauges *gauges);
void Gauges_update(Gauges *gauges, Budget *budget);
/* When the last of these markets became steady, or will if nothing changes. */
double Gauges_steady_day(const Gauges *gauges, Watched watched);
/* The compared variant that has the live market's rules, or NULL. */
const Gauge *Gauges_twin(const Gauges *gauges);

#endif
