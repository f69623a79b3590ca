/* A two-type batch whose edges are listed first. It gives the matcher the answers of
 * two_type_graph.c, chunk for chunk, so the choice between them never changes a run. */
#include "matchtop/base/memory.h"
#include "matchtop/model/clearing/clearing.h"

#define FOR_EACH_NEIGHBOUR(link, clearing, vertex)                                                 \
    for (uint32_t link = (clearing)->sparse.links.first[(clearing)->slots[vertex]];                \
         (link) != NOBODY; (link) = (clearing)->sparse.links.links[link].next)

/* NOBODY for an H that has not been offered yet. */
static uint32_t vertex_at(const SparseGraph *sparse, uint32_t link) {
    return sparse->vertices[sparse->links.links[link].slot];
}

static uint32_t neighbours(void *context, uint32_t vertex, uint32_t *cursor, uint32_t *found) {
    const Clearing *clearing = context;
    const uint32_t easy = clearing->typed.easy;
    uint32_t least = NOBODY;
    FOR_EACH_NEIGHBOUR(link, clearing, vertex) {
        const uint32_t other = vertex_at(&clearing->sparse, link);
        if (other >= *cursor && other < least)
            least = other;
    }
    *cursor = NOBODY;
    if (least == NOBODY)
        return 0;
    const uint32_t start = least - (least < easy ? least : least - easy) % GRAPH_CHUNK;
    const uint32_t end = least < easy && easy - start < GRAPH_CHUNK ? easy : start + GRAPH_CHUNK;
    uint64_t mask = 0;
    FOR_EACH_NEIGHBOUR(link, clearing, vertex) {
        const uint32_t other = vertex_at(&clearing->sparse, link);
        if (other >= start && other < end)
            mask |= UINT64_C(1) << (other - start);
        else if (other >= end && other != NOBODY)
            *cursor = end;
    }
    uint32_t count = 0;
    for (; mask; mask &= mask - 1)
        found[count++] = start + Bits_lowest(mask);
    return count;
}

static uint32_t spare(void *context, uint32_t vertex, Budget *budget) {
    Clearing *clearing = context;
    TwoTypeGraph *typed = &clearing->typed;
    uint32_t *places = clearing->sparse.spare_places;
    const uint32_t key = typed->keys[vertex];
    /* A reading of the keys meets the agent's own too. */
    uint32_t place = vertex < typed->easy &&
                             Compatibility_of_keys(
                                 key, key, clearing->compatibility->threshold[TYPE_EASY][TYPE_EASY])
                         ? places[vertex]
                         : NOBODY;
    FOR_EACH_NEIGHBOUR(link, clearing, vertex) {
        const uint32_t other = vertex_at(&clearing->sparse, link);
        if (other < typed->easy && places[other] < place)
            place = places[other];
        *budget -= 10;
    }
    if (place == NOBODY)
        return NOBODY;
    const uint32_t found = typed->spare_vertices[place];
    const uint32_t front = typed->spare_vertices[typed->first_spare++];
    typed->spare_vertices[place] = front;
    places[front] = place;
    places[found] = NOBODY;
    return found;
}

static void start(Clearing *clearing) {
    SparseGraph *sparse = &clearing->sparse;
    const Room *room = clearing->room;
    TWO_TYPE_GRAPH.start(clearing);
    clearing->matcher.graph = (Graph){clearing, neighbours, spare};
    Links_start(&sparse->links, room, clearing->compatibility, clearing->newcomers_since);
    sparse->vertices = Memory_reserve(sparse->vertices, &sparse->slot_capacity, room->slot_count,
                                      sizeof *sparse->vertices);
    sparse->spare_places = Memory_reserve(sparse->spare_places, &sparse->easy_capacity,
                                          clearing->typed.easy, sizeof *sparse->spare_places);
    for (uint32_t vertex = 0; vertex < clearing->typed.easy; vertex++)
        sparse->vertices[clearing->slots[vertex]] = sparse->spare_places[vertex] = vertex;
    const Line *hard = &room->lines[TYPE_HARD];
    for (uint32_t position = 0; position < hard->count; position++)
        sparse->vertices[hard->waiters[position].slot] = NOBODY;
}

static bool prepare(Clearing *clearing, Budget *budget) {
    return Links_work(&clearing->sparse.links, budget);
}

static uint32_t next(Clearing *clearing) {
    const uint32_t vertex = TWO_TYPE_GRAPH.next(clearing);
    if (vertex != NOBODY)
        clearing->sparse.vertices[clearing->slots[vertex]] = vertex;
    return vertex;
}

const ClearingOps SPARSE_GRAPH = {start, prepare, next};
