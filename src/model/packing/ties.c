#include "matchtop/model/packing/ties.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/agent.h"
#include "matchtop/model/packing/lottery.h"

enum {
    WHOLE_EFFORT = 1000000,
    REGION_EFFORT = 200000,
    REGION_SIZE = 12,
    GROWTH_TRIES = 40,
    ROUNDS = 2
};

typedef struct {
    const ArcGraph *graph;
    Random *random;
    ExchangeList packing;
    uint32_t *exchange_of; /* by vertex; NOBODY for none */
} Stirring;

static void note_members(Stirring *stirring, size_t index, uint32_t as) {
    const Exchange *exchange = &stirring->packing.items[index];
    for (int i = 0; i < exchange->size; i++)
        stirring->exchange_of[exchange->members[i]] = as;
}

/* With the rest of its exchange. */
static void take_in(const Stirring *stirring, Region *region, uint32_t vertex) {
    for (int i = 0; i < region->count; i++)
        if (region->vertices[i] == vertex)
            return;
    const uint32_t index = stirring->exchange_of[vertex];
    const Exchange exchange =
        index == NOBODY ? (Exchange){{vertex}, 1, false} : stirring->packing.items[index];
    for (int i = 0; i < exchange.size; i++)
        region->vertices[region->count++] = exchange.members[i];
}

/* The first taker after a random place, which is as good as any, since the vertices are shuffled.
 * Itself if it has none. */
static uint32_t some_taker(const Stirring *stirring, uint32_t vertex) {
    const ArcGraph *graph = stirring->graph;
    const uint64_t *row = ArcGraph_row(graph, vertex);
    const uint32_t start = Random_below(stirring->random, graph->pairs);
    for (uint32_t turn = 0; turn <= graph->words; turn++) {
        const uint32_t word = (start / 64 + turn) % graph->words;
        const uint64_t bits = row[word] & (turn == 0 ? UINT64_MAX << start % 64 : UINT64_MAX);
        if (bits)
            return 64 * word + Bits_lowest(bits);
    }
    return vertex;
}

static void drop_exchange(Stirring *stirring, uint32_t index) {
    ExchangeList *packing = &stirring->packing;
    note_members(stirring, packing->count - 1, index);
    note_members(stirring, index, NOBODY);
    packing->items[index] = packing->items[--packing->count];
}

static void stir_around(Stirring *stirring, PackingRules rules, uint32_t donor) {
    Region region = {.count = 0};
    take_in(stirring, &region, donor);
    for (int tries = 0; tries < GROWTH_TRIES && region.count < REGION_SIZE; tries++)
        take_in(
            stirring, &region,
            some_taker(stirring,
                       region.vertices[Random_below(stirring->random, (uint32_t)region.count)]));
    ExchangeList drawn = {0};
    if (Lottery_draw(stirring->graph, rules, &region, REGION_EFFORT, stirring->random, &drawn)) {
        for (int i = 0; i < region.count; i++)
            if (stirring->exchange_of[region.vertices[i]] != NOBODY)
                drop_exchange(stirring, stirring->exchange_of[region.vertices[i]]);
        for (size_t i = 0; i < drawn.count; i++) {
            ExchangeList_add(&stirring->packing, &drawn.items[i]);
            note_members(stirring, stirring->packing.count - 1,
                         (uint32_t)stirring->packing.count - 1);
        }
    }
    ExchangeList_free(&drawn);
}

static void stir(Packing *packing, const ArcGraph *graph, PackingRules rules, Random *random,
                 const Cancel *cancel) {
    Stirring stirring = {graph,
                         random,
                         {packing->items, packing->count, packing->count},
                         Memory_resize(NULL, ArcGraph_vertices(graph), sizeof(uint32_t))};
    for (uint32_t vertex = 0; vertex < ArcGraph_vertices(graph); vertex++)
        stirring.exchange_of[vertex] = NOBODY;
    for (size_t i = 0; i < packing->count; i++)
        note_members(&stirring, i, (uint32_t)i);
    for (uint32_t turn = 0; turn < ROUNDS * graph->donors && !Cancel_requested(cancel); turn++)
        stir_around(&stirring, rules, graph->pairs + turn % graph->donors);
    packing->items = stirring.packing.items;
    packing->count = stirring.packing.count;
    free(stirring.exchange_of);
}

static bool draw_whole(const ArcGraph *graph, PackingRules rules, Random *random,
                       Packing *packing) {
    Region region = {.count = 0};
    ExchangeList drawn = {0};
    if (ArcGraph_vertices(graph) > REGION_MOST_VERTICES)
        return false;
    for (; region.count < (int)ArcGraph_vertices(graph); region.count++)
        region.vertices[region.count] = ArcGraph_vertices(graph) - 1 - (uint32_t)region.count;
    if (!Lottery_draw(graph, rules, &region, WHOLE_EFFORT, random, &drawn))
        return false;
    const uint32_t transplants =
        (uint32_t)ExchangeList_score(&drawn, graph).of[CRITERION_TRANSPLANTS];
    *packing = (Packing){drawn.items, drawn.count, transplants, transplants, true};
    return true;
}

Packing Ties_solve(const ArcGraph *graph, PackingRules rules, Random *random,
                   const Cancel *cancel) {
    const bool has_chains = rules.chains > 0 && graph->donors > 0;
    const bool has_forms =
        !rules.transplants_only && !rules.favours_earlier && (has_chains || rules.cycles > 2);
    Packing packing;
    if (has_forms && draw_whole(graph, rules, random, &packing))
        return packing;
    packing = Packing_solve(graph, rules, cancel);
    if (has_forms && has_chains && packing.proven && packing.count > 0)
        stir(&packing, graph, rules, random, cancel);
    return packing;
}
