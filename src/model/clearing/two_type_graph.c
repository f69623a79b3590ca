/* A batch in the two-type model. Two H are never compatible, so once every E has an H the rest of
 * the H are never looked at: the cost follows the scarce side. */
#include "matchtop/model/clearing/clearing.h"

static Threshold threshold_with(const Clearing *clearing, uint32_t vertex, Type other) {
    return clearing->compatibility
        ->threshold[vertex < clearing->typed.easy ? TYPE_EASY : TYPE_HARD][other];
}

static uint32_t neighbours(void *context, uint32_t vertex, uint32_t *cursor, uint32_t *found) {
    const Clearing *clearing = context;
    const TwoTypeGraph *typed = &clearing->typed;
    const uint32_t start = *cursor;
    const Type type = start < typed->easy ? TYPE_EASY : TYPE_HARD;
    const uint32_t type_end = type == TYPE_EASY ? typed->easy : clearing->matcher.count;
    const Threshold threshold = threshold_with(clearing, vertex, type);
    uint32_t count = 0;
    *cursor = type_end;
    if (threshold != NEVER_COMPATIBLE) {
        for (uint64_t mask = Compatibility_mask(typed->keys + start, type_end - start,
                                                typed->keys[vertex], threshold);
             mask; mask &= mask - 1)
            found[count++] = start + Bits_lowest(mask);
        if (type_end - start > GRAPH_CHUNK)
            *cursor = start + GRAPH_CHUNK;
    }
    if (*cursor == (vertex < typed->easy ? clearing->matcher.count : typed->easy))
        *cursor = NOBODY;
    return count;
}

static uint32_t spare(void *context, uint32_t vertex, Budget *budget) {
    enum { STRIDE = 32 };
    Clearing *clearing = context;
    TwoTypeGraph *typed = &clearing->typed;
    const Threshold threshold = threshold_with(clearing, vertex, TYPE_EASY);
    if (threshold == NEVER_COMPATIBLE)
        return NOBODY;
    for (uint32_t start = typed->first_spare; start < typed->easy; start += STRIDE) {
        const uint32_t count = typed->easy - start < STRIDE ? typed->easy - start : STRIDE;
        const uint64_t mask =
            Compatibility_mask(typed->spare_keys + start, count, typed->keys[vertex], threshold);
        *budget -= STRIDE;
        if (!mask)
            continue;
        /* Filling the gap from the front keeps the favoured E near the front. */
        const uint32_t index = start + Bits_lowest(mask);
        const uint32_t found = typed->spare_vertices[index];
        typed->spare_keys[index] = typed->spare_keys[typed->first_spare];
        typed->spare_vertices[index] = typed->spare_vertices[typed->first_spare++];
        return found;
    }
    return NOBODY;
}

static void start(Clearing *clearing) {
    const Room *room = clearing->room;
    const Line *line = &room->lines[TYPE_EASY];
    TwoTypeGraph *typed = &clearing->typed;
    typed->easy = line->count;
    typed->hard_kept = typed->first_spare = 0;
    typed->next_oldest = room->lines[TYPE_HARD].oldest;
    Clearing_reserve(clearing, line->count);
    Matcher_reset(&clearing->matcher, (Graph){clearing, neighbours, spare});
    Matcher_add_vertices(&clearing->matcher, line->count);

    uint32_t *positions = typed->spare_vertices;
    if (room->ages) {
        uint32_t listed = 0;
        for (uint32_t slot = line->oldest; slot != NOBODY; slot = room->ages[slot].newer)
            positions[listed++] = Room_seat(room, slot).position;
    } else {
        for (uint32_t position = 0; position < line->count; position++)
            positions[position] = position;
        Random_shuffle(clearing->random, positions, line->count);
    }
    for (uint32_t vertex = 0; vertex < line->count; vertex++) {
        typed->keys[vertex] = typed->spare_keys[vertex] = line->keys[positions[vertex]];
        clearing->slots[vertex] = line->waiters[positions[vertex]].slot;
        typed->spare_vertices[vertex] = vertex;
    }
}

/* The draws to come are known, and so whom they will move. */
static inline __attribute__((always_inline)) void look_ahead(const Clearing *clearing,
                                                             uint32_t undrawn) {
    enum { FAR = 16, NEAR = 8 };
    const Room *room = clearing->room;
    const Line *line = &room->lines[TYPE_HARD];
    if (!Room_is_large(room) || undrawn <= FAR)
        return;
    Random far = Random_ahead(*clearing->random, FAR);
    Random near = Random_ahead(*clearing->random, NEAR);
    const uint32_t position = Random_below(&far, undrawn - FAR);
    __builtin_prefetch(&line->keys[position]);
    Waiter_prefetch(&line->waiters[position]);
    __builtin_prefetch(&room->seats[line->waiters[Random_below(&near, undrawn - NEAR)].slot]);
    __builtin_prefetch(&room->seats[line->waiters[undrawn - NEAR].slot]);
}

/* One step of a shuffle in place: those drawn gather at the end of their line. */
static uint32_t draw_hard(Clearing *clearing, uint32_t undrawn) {
    Room *room = clearing->room;
    TwoTypeGraph *typed = &clearing->typed;
    uint32_t position = undrawn - 1;
    if (room->ages) {
        position = Room_seat(room, typed->next_oldest).position;
        typed->next_oldest = room->ages[typed->next_oldest].newer;
    } else {
        look_ahead(clearing, undrawn);
        Room_swap(room, TYPE_HARD, Random_below(clearing->random, undrawn), position);
    }
    const uint32_t vertex = clearing->matcher.count;
    const Agent agent = Room_agent(room, (Seat){TYPE_HARD, position});
    Clearing_reserve(clearing, vertex + 1);
    Matcher_add_vertices(&clearing->matcher, 1);
    typed->keys[vertex] = agent.key;
    clearing->slots[vertex] = agent.slot;
    return vertex;
}

static uint32_t next(Clearing *clearing) {
    TwoTypeGraph *typed = &clearing->typed;
    const Matcher *matcher = &clearing->matcher;
    if (clearing->offered == 0) {
        const uint32_t drawn = matcher->count - typed->easy;
        const uint32_t undrawn = clearing->room->lines[TYPE_HARD].count - drawn;
        typed->hard_kept += drawn > 0 && matcher->vertices[matcher->count - 1].mate != NOBODY;
        if (typed->hard_kept == typed->easy)
            return NOBODY;
        if (undrawn > 0 &&
            clearing->compatibility->threshold[TYPE_HARD][TYPE_EASY] != NEVER_COMPATIBLE)
            return draw_hard(clearing, undrawn);
    }
    /* The last in order has nobody left to pair with or to displace. */
    return clearing->offered + 1 < typed->easy ? clearing->offered++ : NOBODY;
}

const ClearingOps TWO_TYPE_GRAPH = {start, NULL, next};
