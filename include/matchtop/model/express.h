/* The paper's greedy market in its usual state: many H wait, no E does, and nobody listens. This
 * gives the same run as greedy.c's loop, but branches only on whether an E arrives. */
#ifndef MATCHTOP_MODEL_EXPRESS_H
#define MATCHTOP_MODEL_EXPRESS_H

#include "matchtop/model/market.h"

/* From this many slots on, a market is taken to lie outside the cache. */
#define EXPRESS_LARGE (1 << 17)

static inline bool Express_is_open(const Market *market) {
    const Room *room = &market->room;
    return !market->compatibility.pool && !market->listener && !room->ages &&
           room->lines[TYPE_EASY].count == 0 &&
           Search_has_plenty(room->lines[TYPE_HARD].count,
                             market->compatibility.threshold[TYPE_EASY][TYPE_HARD]);
}

/* Handles events of one block while it can, and returns the first that it has not. */
const Event *Express_consume(Market *market, const Event *event, const Event *end);

#endif
