/* One agent looking among those who wait. It never finds itself. */
#ifndef MATCHTOP_MODEL_SEARCH_H
#define MATCHTOP_MODEL_SEARCH_H

#include "matchtop/model/room.h"
#include "matchtop/stats/random.h"

/* A line is probed at random, not read through, when it holds this many compatible agents. */
#define SEARCH_PLENTY 6

static inline bool Search_has_plenty(uint32_t count, Threshold threshold) {
    return (int64_t)count * threshold >= (int64_t)SEARCH_PLENTY << 31;
}

/* A compatible agent of one type: uniformly at random, or the longest-waiting if the room keeps
 * ages. */
Seat Search_line(const Room *room, Type type, const Agent *agent, Threshold threshold,
                 Random *random);
Seat Search_pool(const Room *room, const Pool *pool, uint32_t kind, Random *random);

/* A compatible H if there is one, else a compatible E, else NO_SEAT. */
static inline __attribute__((always_inline)) Seat Search_partner(const Room *room,
                                                                 const Compatibility *compatibility,
                                                                 const Agent *agent,
                                                                 Random *random) {
    if (compatibility->pool)
        return Search_pool(room, compatibility->pool, agent->kind, random);
    if (agent->kind == TYPE_EASY) {
        const Seat seat = Search_line(room, TYPE_HARD, agent,
                                      compatibility->threshold[TYPE_EASY][TYPE_HARD], random);
        if (seat.kind != NOBODY)
            return seat;
    }
    if (room->lines[TYPE_EASY].count == 0)
        return NO_SEAT;
    return Search_line(room, TYPE_EASY, agent, compatibility->threshold[agent->kind][TYPE_EASY],
                       random);
}

/* How many waiting agents are compatible, counting no further once there are `enough`. */
uint32_t Search_count(const Room *room, const Compatibility *compatibility, const Agent *agent,
                      uint32_t enough);
/* The work that a search is expected to take at most, in Budget units. */
double Search_cost(const Room *room, const Compatibility *compatibility);

#endif
