#include "matchtop/model/clearing/clearing.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

static void resize(uint32_t **array, size_t count) {
    *array = Memory_resize(*array, count + KEYS_PADDING, sizeof **array);
}

void Clearing_reserve(Clearing *clearing, size_t vertices) {
    if (vertices <= clearing->capacity)
        return;
    clearing->slots =
        Memory_reserve(clearing->slots, &clearing->capacity, vertices, sizeof *clearing->slots);
    if (clearing->compatibility->pool) {
        resize(&clearing->pooled.kinds, clearing->capacity);
        resize(&clearing->pooled.order, clearing->capacity);
    } else {
        resize(&clearing->typed.keys, clearing->capacity);
        resize(&clearing->typed.spare_keys, clearing->capacity);
        resize(&clearing->typed.spare_vertices, clearing->capacity);
    }
}

void Clearing_start_as(Clearing *clearing, const ClearingOps *ops, Room *room,
                       const Compatibility *compatibility, double newcomers_since, Random *random) {
    clearing->ops = ops;
    clearing->newcomers_since = newcomers_since;
    clearing->room = room;
    clearing->compatibility = compatibility;
    clearing->random = random;
    clearing->offered = 0;
    ops->start(clearing);
}

void Clearing_start(Clearing *clearing, Room *room, const Compatibility *compatibility,
                    double newcomers_since, Random *random) {
    const ClearingOps *ops = compatibility->pool              ? &POOL_GRAPH
                             : Links_pay(room, compatibility) ? &SPARSE_GRAPH
                                                              : &TWO_TYPE_GRAPH;
    Clearing_start_as(clearing, ops, room, compatibility, newcomers_since, random);
}

bool Clearing_work(Clearing *clearing, Budget *budget) {
    const ClearingOps *ops = clearing->ops;
    if (ops->prepare && !ops->prepare(clearing, budget))
        return false;
    while (Matcher_work(&clearing->matcher, budget) && *budget > 0) {
        const uint32_t vertex = ops->next(clearing);
        if (vertex == NOBODY)
            return true;
        *budget -= 100;
        Matcher_offer(&clearing->matcher, vertex, budget);
    }
    return false;
}

void Clearing_free(Clearing *clearing) {
    Matcher_free(&clearing->matcher);
    free(clearing->slots);
    free(clearing->typed.keys);
    free(clearing->typed.spare_keys);
    free(clearing->typed.spare_vertices);
    Links_free(&clearing->sparse.links);
    free(clearing->sparse.vertices);
    free(clearing->sparse.spare_places);
    free(clearing->pooled.kinds);
    free(clearing->pooled.order);
    free(clearing->pooled.first);
    free(clearing->pooled.spare);
    free(clearing->pooled.live);
    free(clearing->pooled.with_spare);
}
