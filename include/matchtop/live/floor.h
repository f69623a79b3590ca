/* The agents that a picture of the market shows, in two rows. Each keeps its place while it stays.
 */
#ifndef MATCHTOP_LIVE_FLOOR_H
#define MATCHTOP_LIVE_FLOOR_H

#include "matchtop/live/event_log.h"

#define FLOOR_ROWS 2
#define FLOOR_MOST_PLACES 38
#define FLOOR_SPOTS (FLOOR_ROWS * FLOOR_MOST_PLACES)
#define FLOOR_MOST_ARROWS ((size_t)FLOOR_ROWS * FLOOR_MOST_PLACES)
#define FLOOR_MOST_LINKS (FLOOR_SPOTS * (FLOOR_SPOTS - 1) / 2 + FLOOR_MOST_ARROWS)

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
    Spot mate;       /* of one that is matched in a swap, without a broker */
    uint32_t member; /* of a broker's hall, for one that waits there */
    bool is_held;
    bool takes_part; /* in the latest event, under a broker */
} Place;

typedef struct {
    Place places[FLOOR_MOST_PLACES];
    int width; /* the places in use */
} FloorRow;

typedef enum {
    LINK_STANDING,
    LINK_SEARCHED,
    LINK_MATCHED,
    LINK_OFFERED, /* its agents are held */
    LINK_FAILED,
    LINK_WASTED, /* it was sound, but another arc of its offer failed */
    LINK_KIND_COUNT
} LinkKind;

typedef struct {
    Spot from, to;
    LinkKind kind;
    uint8_t turn; /* of an arc in its chain, from 1; else 0 */
    bool is_arc;  /* from a donor to a patient; otherwise it goes both ways */
    bool is_news; /* of an offer in the latest event */
} Link;

/* Starts zeroed. H are in the first row, and E and donors in the second, unless there are only E.
 */
typedef struct {
    FloorRow rows[FLOOR_ROWS];
    bool one_type;
    double day;
    uint32_t waiting[TYPE_COUNT], shown[TYPE_COUNT]; /* a sample, if fewer are shown */
    bool is_brokered;
    uint32_t donors;                                      /* waiting */
    uint64_t swaps[FLOOR_SPOTS][(FLOOR_SPOTS + 63) / 64]; /* who could swap with whom, by place */
    Link arrows[FLOOR_MOST_ARROWS];                       /* of offers */
    size_t arrow_count;
    bool has_event;
    LogEntry event;
} Floor;

/* With an `event_log`, its latest entry is shown too, and those who left in it. */
void Floor_update(Floor *floor, const Market *market, double day, bool one_type,
                  const EventLog *event_log);
const Place *Floor_place(const Floor *floor, Spot spot);
bool Floor_is_sample(const Floor *floor);
/* Up to the event, for one that has left. */
double Floor_days_waited(const Floor *floor, const Place *place);
/* Where an agent is shown, if it is. */
bool Floor_find(const Floor *floor, const Agent *agent, Spot *spot);
/* "H" or "E"; "A" for an altruist and "B" for a bridge donor. */
const char *Place_letter(const Place *place);
static inline bool Place_has_left(const Place *place) {
    return place->state == PLACE_MATCHED || place->state == PLACE_PERISHED;
}

#endif
