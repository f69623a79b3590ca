/* The agents that a picture of the market shows, in two rows. Each keeps its place while it stays.
 */
#ifndef MATCHTOP_LIVE_FLOOR_H
#define MATCHTOP_LIVE_FLOOR_H

#include "matchtop/live/event_log.h"

#define FLOOR_ROWS 2
#define FLOOR_MOST_PLACES 38
#define FLOOR_MOST_LINKS (FLOOR_ROWS * FLOOR_MOST_PLACES * (FLOOR_ROWS * FLOOR_MOST_PLACES - 1) / 2)

/* Its part in the latest event. */
typedef enum { ROLE_NONE, ROLE_ARRIVES, ROLE_CRITICAL, ROLE_FITS } Role;

typedef enum { PLACE_EMPTY, PLACE_WAITS, PLACE_MATCHED, PLACE_PERISHED } PlaceState;

typedef struct {
    uint8_t row, column;
} Spot;

typedef struct {
    Agent agent;
    Type type;
    PlaceState state;
    Role role;
    Spot mate; /* of one that is matched */
} Place;

typedef struct {
    Place places[FLOOR_MOST_PLACES];
    int width; /* the places in use */
} FloorRow;

/* Starts zeroed. H are in the first row and E in the second, unless there are only E. */
typedef struct {
    FloorRow rows[FLOOR_ROWS];
    bool one_type;
    double day;
    uint32_t waiting[TYPE_COUNT], shown[TYPE_COUNT]; /* a sample, if fewer are shown */
    bool has_event;
    LogEntry event;
} Floor;

typedef enum { LINK_STANDING, LINK_SEARCHED, LINK_MATCHED } LinkKind;

typedef struct {
    Spot from, to;
    LinkKind kind;
} Link;

/* With an `event_log`, its latest entry is shown too, and those who left in it. */
void Floor_update(Floor *floor, const Market *market, double day, bool one_type,
                  const EventLog *event_log);
const Place *Floor_place(const Floor *floor, Spot spot);
bool Floor_is_sample(const Floor *floor);
/* Up to the event, for one that has left. */
double Floor_days_waited(const Floor *floor, const Place *place);
/* Lists every compatible pair among those shown, and returns how many. */
size_t Floor_links(const Floor *floor, const Compatibility *compatibility, Link *links);

#endif
