#include "matchtop/model/packing/catalogue.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

/* Every exchange is profitable, and more so with H. */
static Prices plain_prices(const ArcGraph *graph) {
    const Prices prices = {.gains = Memory_zeroed(ArcGraph_vertices(graph), sizeof(double))};
    for (uint32_t pair = 0; pair < graph->pairs; pair++)
        prices.gains[pair] = Bits_has(graph->hard, pair) ? 1.125 : 1;
    return prices;
}

static bool has_arcs(const ArcGraph *graph, uint32_t vertex) {
    for (uint32_t word = 0; word < graph->words; word++)
        if (ArcGraph_row(graph, vertex)[word])
            return true;
    return false;
}

static void hunt_cycles(const Catalogue *catalogue, Hunt *hunt) {
    if (catalogue->listed)
        Hunt_list(hunt, &catalogue->cycles);
    else
        Hunt_cycles(hunt, catalogue->rules.cycles);
}

/* Those in a listed cycle, or else all that both give and take. */
static void mark_cycles(Catalogue *catalogue, size_t most_listed, const Cancel *cancel) {
    const ArcGraph *graph = catalogue->graph;
    for (uint32_t pair = 0; pair < graph->pairs && !Cancel_requested(cancel); pair++)
        if (has_arcs(graph, pair) && has_arcs(catalogue->reversed, pair))
            Bits_add(catalogue->usable, pair);
    const Prices prices = plain_prices(graph);
    Effort effort = {BUDGET_UNLIMITED, cancel};
    Hunt hunt = Hunt_start(graph, catalogue->reversed,
                           (Wanted){&prices, catalogue->usable, 0, NO_QUOTA, most_listed}, &effort,
                           &catalogue->cycles);
    hunt_cycles(catalogue, &hunt);
    catalogue->listed = Hunt_goes_on(&hunt, 0);
    for (uint32_t pair = 0; catalogue->listed && pair < graph->pairs; pair++)
        if (hunt.uses[pair] == 0)
            Bits_remove(catalogue->usable, pair);
    Hunt_end(&hunt);
    free(prices.gains);
}

/* The donors, and the pairs within a chain's length of one. */
static void mark_chains(Catalogue *catalogue, const Cancel *cancel) {
    const ArcGraph *graph = catalogue->graph;
    uint64_t *reached = Memory_zeroed(graph->words, sizeof *reached);
    uint32_t *queue = Memory_resize(NULL, ArcGraph_vertices(graph), sizeof *queue);
    uint32_t count = 0;
    for (; count < graph->donors; count++) {
        queue[count] = graph->pairs + count;
        Bits_add(catalogue->usable, queue[count]);
    }
    uint32_t next = 0;
    for (int place = 0; place < catalogue->rules.chains; place++) {
        for (const uint32_t end = count; next < end && !Cancel_requested(cancel); next++) {
            const uint64_t *takers = ArcGraph_row(graph, queue[next]);
            for (uint32_t word = 0; word < graph->words; word++) {
                for (uint64_t bits = takers[word] & ~reached[word]; bits; bits &= bits - 1)
                    queue[count++] = 64 * word + Bits_lowest(bits);
                reached[word] |= takers[word];
                catalogue->usable[word] |= takers[word];
            }
        }
    }
    free(queue);
    free(reached);
}

Catalogue Catalogue_new(const ArcGraph *graph, const ArcGraph *reversed, PackingRules rules,
                        size_t most_listed, const Cancel *cancel) {
    Catalogue catalogue = {
        .graph = graph,
        .reversed = reversed,
        .rules = rules,
        .usable = Memory_zeroed(Bits_words(ArcGraph_vertices(graph)), sizeof(uint64_t)),
    };
    mark_cycles(&catalogue, most_listed, cancel);
    mark_chains(&catalogue, cancel);
    return catalogue;
}

void Catalogue_free(Catalogue *catalogue) {
    free(catalogue->usable);
    ExchangeList_free(&catalogue->cycles);
}

bool Catalogue_find(const Catalogue *catalogue, Wanted wanted, Effort *effort,
                    ExchangeList *found) {
    Hunt hunt = Hunt_start(catalogue->graph, catalogue->reversed, wanted, effort, found);
    const int chains = catalogue->rules.chains;
    const bool thorough = chains == 0 || Hunt_chains(&hunt, chains, wanted.quota != NO_QUOTA);
    hunt_cycles(catalogue, &hunt);
    if (!thorough && found->count == 0)
        Hunt_chains(&hunt, chains, false);
    return Hunt_end(&hunt);
}

void Catalogue_complete(const Catalogue *catalogue, ExchangeList *packing, const Cancel *cancel) {
    const ArcGraph *graph = catalogue->graph;
    uint64_t *uncovered = ExchangeList_uncovered(packing, graph);
    for (uint32_t word = 0; word < graph->words; word++)
        uncovered[word] &= catalogue->usable[word];
    const Prices prices = plain_prices(graph);
    ExchangeList found = {0};
    Catalogue_find(catalogue, (Wanted){&prices, uncovered, 0, 1, SIZE_MAX},
                   &(Effort){BUDGET_UNLIMITED, cancel}, &found);
    for (size_t i = 0; i < found.count; i++)
        ExchangeList_add(packing, &found.items[i]);
    ExchangeList_free(&found);
    free(prices.gains);
    free(uncovered);
}
