#include "matchtop/model/packing/seniority.h"

#include <stdlib.h>

/* The lowest-numbered pair that could have this place, which may be the one that has it. */
static uint32_t earliest_for(const Exchange *exchange, int place, const uint64_t *uncovered,
                             const ArcGraph *graph, const ArcGraph *reversed) {
    const uint32_t holder = exchange->members[place];
    const int size = exchange->size;
    const uint64_t *takers = ArcGraph_row(graph, Exchange_giver(exchange, place));
    const bool ends_chain = exchange->is_chain && place == size - 1;
    const uint64_t *givers =
        ends_chain ? uncovered : ArcGraph_row(reversed, exchange->members[(place + 1) % size]);
    const bool hard = Bits_has(graph->hard, holder);
    for (uint32_t word = 0; word <= holder / 64; word++) {
        const uint64_t fitting = uncovered[word] & takers[word] & givers[word] &
                                 (hard ? graph->hard[word] : ~graph->hard[word]);
        if (fitting && 64 * word + Bits_lowest(fitting) < holder)
            return 64 * word + Bits_lowest(fitting);
    }
    return holder;
}

void Seniority_apply(ExchangeList *packing, const ArcGraph *graph, const ArcGraph *reversed,
                     const Cancel *cancel) {
    uint64_t *uncovered = ExchangeList_uncovered(packing, graph);
    for (bool changed = true; changed && !Cancel_requested(cancel);) {
        changed = false;
        for (size_t i = 0; i < packing->count; i++) {
            Exchange *exchange = &packing->items[i];
            for (int place = exchange->is_chain; place < exchange->size; place++) {
                const uint32_t earliest = earliest_for(exchange, place, uncovered, graph, reversed);
                changed |= earliest != exchange->members[place];
                Bits_add(uncovered, exchange->members[place]);
                Bits_remove(uncovered, earliest);
                exchange->members[place] = earliest;
            }
        }
    }
    free(uncovered);
}
