/* Who is to be in the picture of the market: those waiting or a sample, and those of an event. */
#ifndef MATCHTOP_LIVE_CAST_H
#define MATCHTOP_LIVE_CAST_H

#include "matchtop/live/floor.h"

/* For one row. */
typedef struct {
    Place items[FLOOR_MOST_PLACES];
    int count;
} Cast;

/* Fills empty casts, and counts those waiting into the floor. With an `event_log`, the floor has
 * its latest entry already. */
void Casts_choose(Cast casts[FLOOR_ROWS], Floor *floor, const Market *market,
                  const EventLog *event_log);
/* -1 if it is not among them. */
int Places_find(const Place *places, int count, const Agent *agent);

#endif
