#include "matchtop/model/packing/swaps.h"

#include <stdlib.h>

#include "matchtop/model/clearing/matcher.h"

_Static_assert(GRAPH_CHUNK >= 64, "neighbours are given a word at a time");

typedef struct {
    const ArcGraph *graph, *reversed;
    uint64_t *unoffered; /* as a spare */
} Swaps;

static uint64_t partners(const Swaps *swaps, uint32_t pair, uint32_t word) {
    return ArcGraph_row(swaps->graph, pair)[word] & ArcGraph_row(swaps->reversed, pair)[word];
}

static uint32_t neighbours(void *context, uint32_t pair, uint32_t *cursor, uint32_t *found) {
    const Swaps *swaps = context;
    uint32_t count = 0;
    for (; count == 0 && *cursor < swaps->graph->words; ++*cursor)
        for (uint64_t bits = partners(swaps, pair, *cursor); bits; bits &= bits - 1)
            found[count++] = 64 * *cursor + Bits_lowest(bits);
    if (*cursor == swaps->graph->words)
        *cursor = NOBODY;
    return count;
}

static uint32_t spare(void *context, uint32_t pair, Budget *budget) {
    Swaps *swaps = context;
    *budget -= swaps->graph->words;
    for (uint32_t word = 0; word < swaps->graph->words; word++) {
        const uint64_t bits = partners(swaps, pair, word) & swaps->unoffered[word];
        if (bits) {
            swaps->unoffered[word] &= ~(bits & -bits);
            return 64 * word + Bits_lowest(bits);
        }
    }
    return NOBODY;
}

static void offer_type(Matcher *matcher, const ArcGraph *graph, bool hard, const Cancel *cancel) {
    for (uint32_t pair = 0; pair < graph->pairs && !Cancel_requested(cancel); pair++) {
        if (Bits_has(graph->hard, pair) != hard)
            continue;
        Matcher_offer(matcher, pair, &(Budget){BUDGET_SLICE});
        while (!Matcher_work(matcher, &(Budget){BUDGET_SLICE}) && !Cancel_requested(cancel))
            continue;
    }
}

ExchangeList Swaps_match(const ArcGraph *graph, const ArcGraph *reversed, const Cancel *cancel) {
    ExchangeList matching = {0};
    Swaps swaps = {graph, reversed, ExchangeList_uncovered(&matching, graph)};
    Matcher matcher = {0};
    Matcher_reset(&matcher, (Graph){&swaps, neighbours, spare});
    Matcher_add_vertices(&matcher, graph->pairs);
    offer_type(&matcher, graph, true, cancel);
    offer_type(&matcher, graph, false, cancel);
    for (uint32_t pair = 0; pair < graph->pairs; pair++) {
        const uint32_t mate = matcher.vertices[pair].mate;
        if (mate < pair)
            ExchangeList_add(&matching, &(Exchange){.members = {mate, pair}, .size = 2});
    }
    Matcher_free(&matcher);
    free(swaps.unoffered);
    return matching;
}
