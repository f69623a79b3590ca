/* The edges of a sparse two-type room, listed. Those left over from a batch have none among
 * themselves, so only newcomers are tested. */
#ifndef MATCHTOP_MODEL_CLEARING_LINKS_H
#define MATCHTOP_MODEL_CLEARING_LINKS_H

#include "matchtop/base/budget.h"
#include "matchtop/model/room.h"

/* One end of an edge, in the list of the agent at its other end. */
typedef struct {
    uint32_t slot, next;
} EdgeEnd;

typedef struct {
    const Room *room;
    const Compatibility *compatibility;
    double newcomers_since;
    uint32_t *first; /* by slot: a link, or NOBODY */
    size_t slot_capacity;
    EdgeEnd *links;
    size_t count, capacity;
    uint32_t *easy_keys, *easy_slots; /* the old E, then the new */
    size_t easy_capacity;
    uint32_t old_easy, easy_done, hard_done;
} Links;

/* Whether listing the edges is quicker than finding them as a batch asks for them. */
bool Links_pay(const Room *room, const Compatibility *compatibility);
/* Starts on zeroed or used links. The room must not change until they are done. */
void Links_start(Links *links, const Room *room, const Compatibility *compatibility,
                 double newcomers_since);
bool Links_work(Links *links, Budget *budget);
void Links_free(Links *links);

#endif
