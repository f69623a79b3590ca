#include "matchtop/model/search.h"

#include <math.h>

static uint32_t own_position(const Room *room, Type type, const Agent *agent) {
    const Seat own = Room_seat(room, agent->slot);
    return Room_holds(room, agent->slot) && own.kind == type ? own.position : NOBODY;
}

static uint64_t compatible_from(const Line *line, uint32_t start, uint32_t own, uint32_t key,
                                Threshold threshold) {
    const uint64_t mask =
        Compatibility_mask(line->keys + start, line->count - start, key, threshold);
    return own - start < 64 ? mask & ~(UINT64_C(1) << (own - start)) : mask;
}

static Seat oldest_in_line(const Room *room, Type type, const Agent *agent, Threshold threshold) {
    const Line *line = &room->lines[type];
    for (uint32_t slot = line->oldest; slot != NOBODY; slot = room->ages[slot].newer)
        if (Compatibility_of_keys(line->keys[Room_seat(room, slot).position], agent->key,
                                  threshold) &&
            slot != agent->slot)
            return Room_seat(room, slot);
    return NO_SEAT;
}

/* Reservoir sampling over the line, 64 agents at a time. */
static Seat scan_line(const Line *line, Type type, uint32_t own, uint32_t key, Threshold threshold,
                      Random *random) {
    Seat seat = NO_SEAT;
    uint32_t seen = 0;
    for (uint32_t start = 0; start < line->count; start += 64) {
        if (line->count - start > 64)
            start = Compatibility_skip(line->keys, start, line->count, key, threshold);
        uint64_t mask = compatible_from(line, start, own, key, threshold);
        if (!mask)
            continue;
        const uint32_t found = Bits_count(mask);
        seen += found;
        uint32_t rank = Random_below(random, seen);
        if (rank >= found)
            continue;
        for (; rank > 0; rank--)
            mask &= mask - 1;
        seat = (Seat){type, start + Bits_lowest(mask)};
    }
    return seat;
}

Seat Search_line(const Room *room, Type type, const Agent *agent, Threshold threshold,
                 Random *random) {
    const Line *line = &room->lines[type];
    if (threshold == NEVER_COMPATIBLE)
        return NO_SEAT;
    if (room->ages)
        return oldest_in_line(room, type, agent, threshold);
    const uint32_t own = own_position(room, type, agent);
    const uint32_t key = agent->key;
    const uint32_t count = line->count;
    if (Search_has_plenty(count, threshold)) {
        /* The first hit of independent probes is uniform; a walk from a random start is not. */
        Random stream = *random;
        for (uint32_t tries = count / 2; tries > 0; tries--) {
            const uint32_t position = Random_below(&stream, count);
            if (Compatibility_of_keys(line->keys[position], key, threshold) && position != own) {
                *random = stream;
                return (Seat){type, position};
            }
        }
        *random = stream;
    }
    return scan_line(line, type, own, key, threshold, random);
}

/* Reservoir sampling over the compatible kinds of one type, weighted by their copies. It is a
 * tenth slower at some addresses, hence the alignment. */
__attribute__((aligned(64))) static Seat
search_kinds(const Room *room, const Pool *pool, const uint64_t *row, Type type, Random *random) {
    Seat seat = NO_SEAT;
    uint32_t seen = 0;
    for (uint32_t word = 0; word < pool->words; word++) {
        for (uint64_t bits = row[word] & room->kinds_waiting[word] & pool->of_type[type][word];
             bits; bits &= bits - 1) {
            const uint32_t kind = 64 * word + Bits_lowest(bits);
            const Line *line = &room->lines[kind];
            if (room->ages) {
                const Seat oldest = Room_seat(room, line->oldest);
                if (seat.kind == NOBODY ||
                    Room_agent(room, oldest).since < Room_agent(room, seat).since)
                    seat = oldest;
                continue;
            }
            seen += line->count;
            const uint32_t rank = Random_below(random, seen);
            if (rank < line->count)
                seat = (Seat){kind, rank};
        }
    }
    return seat;
}

Seat Search_pool(const Room *room, const Pool *pool, uint32_t kind, Random *random) {
    const Seat seat = search_kinds(room, pool, Pool_swaps(pool, kind), TYPE_HARD, random);
    return seat.kind != NOBODY
               ? seat
               : search_kinds(room, pool, Pool_swaps(pool, kind), TYPE_EASY, random);
}

uint32_t Search_count(const Room *room, const Compatibility *compatibility, const Agent *agent,
                      uint32_t enough) {
    uint32_t count = 0;
    if (compatibility->pool) {
        const uint64_t *row = Pool_swaps(compatibility->pool, agent->kind);
        for (uint32_t word = 0; word < compatibility->pool->words && count < enough; word++)
            for (uint64_t bits = row[word] & room->kinds_waiting[word]; bits; bits &= bits - 1)
                count += room->lines[64 * word + Bits_lowest(bits)].count;
        return count;
    }
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const Line *line = &room->lines[type];
        const Threshold threshold = compatibility->threshold[agent->kind][type];
        const uint32_t own = own_position(room, type, agent);
        for (uint32_t start = 0;
             threshold != NEVER_COMPATIBLE && start < line->count && count < enough; start += 64)
            count += Bits_count(compatible_from(line, start, own, agent->key, threshold));
    }
    return count;
}

double Search_cost(const Room *room, const Compatibility *compatibility) {
    if (compatibility->pool)
        return 50 + compatibility->pool->count / 16.0;
    double probes = 0;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const Threshold threshold = compatibility->threshold[TYPE_EASY][type];
        const double waiting = type == TYPE_HARD
                                   ? room->lines[TYPE_HARD].count + room->lines[TYPE_EASY].count
                                   : room->lines[TYPE_EASY].count;
        const double until_plenty = SEARCH_PLENTY * 0x1p31 / (threshold + 1.0);
        if (threshold != NEVER_COMPATIBLE)
            probes += waiting < until_plenty ? waiting : until_plenty;
    }
    return 30 + (room->ages ? 4 : 0.5) * probes;
}
