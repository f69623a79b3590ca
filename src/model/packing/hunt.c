#include "matchtop/model/packing/hunt.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

enum { LARGE_SET = 32, OFFER_COST = 15, RANK_COST = 80, PROFIT_COST = 6 };

/* A merge sort, since qsort need not be stable. */
void Ranked_sort(Ranked *items, size_t count) {
    Ranked *left = Memory_resize(NULL, count, sizeof *left);
    for (size_t run = 1; run < count; run *= 2) {
        for (size_t start = 0; start + run < count; start += 2 * run) {
            size_t right = start + run;
            if (items[right - 1].value >= items[right].value)
                continue;
            const size_t end = right + run < count ? right + run : count;
            memcpy(left, items + start, run * sizeof *left);
            for (size_t taken = 0, to = start; taken < run; to++)
                items[to] = right < end && items[right].value > left[taken].value ? items[right++]
                                                                                  : left[taken++];
        }
    }
    free(left);
}

/* A small odd set seldom charges, so its charge is ignored. A large one charges half for each
 * member, except perhaps for one. */
static void spread_charges(Hunt *hunt) {
    const Prices *prices = hunt->wanted.prices;
    for (uint64_t sets = prices->charging; sets; sets &= sets - 1) {
        const uint32_t set = Bits_lowest(sets);
        if (prices->sets->sizes[set] < LARGE_SET)
            continue;
        hunt->allowance += prices->charges[set] / 2;
        for (uint32_t vertex = 0; vertex < ArcGraph_vertices(hunt->graph); vertex++)
            if (prices->sets->holding[vertex] >> set & 1)
                hunt->hopes[vertex] -= prices->charges[set] / 2;
    }
}

Hunt Hunt_start(const ArcGraph *graph, const ArcGraph *reversed, Wanted wanted, Effort *effort,
                ExchangeList *found) {
    const uint32_t vertices = ArcGraph_vertices(graph);
    Hunt hunt = {
        .graph = graph,
        .reversed = reversed,
        .wanted = wanted,
        .effort = effort,
        .found = found,
        .open = Memory_resize(NULL, Bits_words(vertices), sizeof *hunt.open),
        .uses = Memory_zeroed(vertices, sizeof *hunt.uses),
        .hopes = Memory_resize(NULL, vertices, sizeof *hunt.hopes),
        .ranked = Memory_resize(NULL, graph->pairs, sizeof *hunt.ranked),
    };
    found->count = 0;
    memcpy(hunt.open, wanted.among, Bits_words(vertices) * sizeof *hunt.open);
    memcpy(hunt.hopes, wanted.prices->gains, vertices * sizeof *hunt.hopes);
    spread_charges(&hunt);
    for (uint32_t pair = 0; pair < graph->pairs; pair++)
        if (Bits_has(hunt.open, pair))
            hunt.ranked[hunt.ranked_count++] = (Ranked){hunt.hopes[pair], pair};
    Ranked_sort(hunt.ranked, hunt.ranked_count);
    effort->left -= (Budget)hunt.ranked_count * RANK_COST;
    return hunt;
}

bool Hunt_end(Hunt *hunt) {
    free(hunt->open);
    free(hunt->uses);
    free(hunt->hopes);
    free(hunt->ranked);
    return Hunt_goes_on(hunt, 0);
}

void Hunt_offer(Hunt *hunt, const Exchange *exchange) {
    hunt->effort->left -= OFFER_COST;
    if (!Exchange_is_within(exchange, hunt->open) ||
        Prices_profit(hunt->wanted.prices, exchange) <= hunt->wanted.threshold)
        return;
    ExchangeList_add(hunt->found, exchange);
    for (int i = 0; i < exchange->size; i++)
        if (++hunt->uses[exchange->members[i]] == hunt->wanted.quota)
            Bits_remove(hunt->open, exchange->members[i]);
}

void Hunt_list(Hunt *hunt, const ExchangeList *list) {
    Ranked *profitable = Memory_resize(NULL, list->count, sizeof *profitable);
    size_t count = 0;
    for (uint32_t i = 0; i < list->count; i++) {
        const double profit = Prices_profit(hunt->wanted.prices, &list->items[i]);
        if (profit > hunt->wanted.threshold && Exchange_has_arcs(&list->items[i], hunt->graph))
            profitable[count++] = (Ranked){profit, i};
    }
    Ranked_sort(profitable, count);
    hunt->effort->left -= (Budget)list->count * PROFIT_COST;
    for (size_t i = 0; i < count && Hunt_goes_on(hunt, RANK_COST); i++)
        Hunt_offer(hunt, &list->items[profitable[i].index]);
    free(profitable);
}
