/* The lines in the picture of the market: who could swap, and the arcs of offers. */
#ifndef MATCHTOP_LIVE_FLOOR_LINKS_H
#define MATCHTOP_LIVE_FLOOR_LINKS_H

#include "matchtop/live/floor.h"

/* Once the agents have their places. `event_log` is NULL unless its latest entry is shown. */
void FloorLinks_update(Floor *floor, const Market *market, const EventLog *event_log);
/* Returns how many there are. */
size_t FloorLinks_list(const Floor *floor, Link *links);

#endif
