/* A batch in a pool. Copies of one pair have the same neighbours, so edges are found a kind at a
 * time, by intersecting bit rows. */
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/clearing/clearing.h"

static uint32_t neighbours(void *context, uint32_t vertex, uint32_t *cursor, uint32_t *found) {
    Clearing *clearing = context;
    PoolGraph *pooled = &clearing->pooled;
    const Pool *pool = clearing->compatibility->pool;
    const uint64_t *row = Pool_swaps(pool, pooled->kinds[vertex]);
    const uint32_t resume = *cursor;
    uint32_t count = 0;
    for (uint32_t word = pooled->kinds[resume] / 64; word < pool->words; word++) {
        for (uint64_t bits = row[word] & pooled->live[word]; bits; bits &= bits - 1) {
            const uint32_t kind = 64 * word + Bits_lowest(bits);
            const uint32_t first = pooled->first[kind];
            /* If one copy is retired, then so are all, or all their neighbours. */
            if (clearing->matcher.vertices[first].state == VERTEX_RETIRED) {
                Bits_remove(pooled->live, kind);
                continue;
            }
            for (uint32_t copy = first > resume ? first : resume;
                 copy < first + clearing->room->lines[kind].count; copy++) {
                if (count == GRAPH_CHUNK) {
                    *cursor = copy;
                    return count;
                }
                found[count++] = copy;
            }
        }
    }
    *cursor = NOBODY;
    return count;
}

static uint32_t spare(void *context, uint32_t vertex, Budget *budget) {
    Clearing *clearing = context;
    PoolGraph *pooled = &clearing->pooled;
    const Pool *pool = clearing->compatibility->pool;
    const uint64_t *row = Pool_swaps(pool, pooled->kinds[vertex]);
    *budget -= pool->words;
    for (uint32_t word = 0; word < pool->words; word++) {
        const uint64_t bits = row[word] & pooled->with_spare[word];
        if (!bits)
            continue;
        const uint32_t kind = 64 * word + Bits_lowest(bits);
        if (--pooled->spare[kind] == 0)
            Bits_remove(pooled->with_spare, kind);
        return pooled->first[kind] + pooled->spare[kind];
    }
    return NOBODY;
}

/* The waiting kinds that have a partner waiting. */
static void find_live_kinds(PoolGraph *pooled, const Room *room, const Pool *pool) {
    const uint32_t words = pool->words;
    uint64_t *restrict live = pooled->live;
    memset(live, 0, words * sizeof *live);
    for (uint32_t word = 0; word < words; word++) {
        for (uint64_t bits = room->kinds_waiting[word]; bits; bits &= bits - 1) {
            const uint64_t *restrict row = Pool_swaps(pool, 64 * word + Bits_lowest(bits));
            for (uint32_t other = 0; other < words; other++)
                live[other] |= row[other];
        }
    }
    for (uint32_t word = 0; word < words; word++)
        pooled->with_spare[word] = live[word] &= room->kinds_waiting[word];
}

static uint32_t add_vertices(Clearing *clearing, const Pool *pool) {
    PoolGraph *pooled = &clearing->pooled;
    uint32_t count = 0;
    for (uint32_t word = 0; word < pool->words; word++) {
        for (uint64_t bits = pooled->live[word]; bits; bits &= bits - 1) {
            const uint32_t kind = 64 * word + Bits_lowest(bits);
            const Line *line = &clearing->room->lines[kind];
            Clearing_reserve(clearing, count + line->count);
            pooled->first[kind] = count;
            pooled->spare[kind] = line->count;
            for (uint32_t position = 0; position < line->count; position++, count++) {
                pooled->kinds[count] = kind;
                clearing->slots[count] = line->waiters[position].slot;
            }
        }
    }
    return count;
}

static void put_in_order(Clearing *clearing, uint32_t *vertices, uint32_t count) {
    const Room *room = clearing->room;
    if (!room->ages) {
        Random_shuffle(clearing->random, vertices, count);
        return;
    }
    for (uint32_t i = 0; i < count; i++)
        vertices[i] = clearing->slots[vertices[i]];
    Room_sort_by_age(room, vertices, count);
    for (uint32_t i = 0; i < count; i++) {
        const Seat seat = Room_seat(room, vertices[i]);
        vertices[i] = clearing->pooled.first[seat.kind] + seat.position;
    }
}

static void start(Clearing *clearing) {
    PoolGraph *pooled = &clearing->pooled;
    const Pool *pool = clearing->compatibility->pool;
    if (!pooled->first) {
        pooled->first = Memory_zeroed(pool->count, sizeof *pooled->first);
        pooled->spare = Memory_zeroed(pool->count, sizeof *pooled->spare);
        pooled->live = Memory_zeroed(pool->words, sizeof *pooled->live);
        pooled->with_spare = Memory_zeroed(pool->words, sizeof *pooled->with_spare);
    }
    find_live_kinds(pooled, clearing->room, pool);
    const uint32_t count = add_vertices(clearing, pool);
    Matcher_reset(&clearing->matcher, (Graph){clearing, neighbours, spare});
    Matcher_add_vertices(&clearing->matcher, count);
    if (count == 0)
        return;

    uint32_t hard = 0;
    uint32_t easy = 0;
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        const bool is_hard = Bits_has(pool->of_type[TYPE_HARD], pooled->kinds[vertex]);
        pooled->order[is_hard ? hard : count - 1 - easy] = vertex;
        hard += is_hard;
        easy += !is_hard;
    }
    put_in_order(clearing, pooled->order, hard);
    put_in_order(clearing, pooled->order + hard, easy);
}

static uint32_t next(Clearing *clearing) {
    /* The last in order has nobody left to pair with or to displace. */
    return clearing->offered + 1 < clearing->matcher.count
               ? clearing->pooled.order[clearing->offered++]
               : NOBODY;
}

const ClearingOps POOL_GRAPH = {start, NULL, next};
