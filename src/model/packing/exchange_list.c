#include "matchtop/model/packing/exchange_list.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

Score Exchange_score(const Exchange *exchange, const ArcGraph *graph) {
    Score score = {0};
    for (int i = exchange->is_chain; i < exchange->size; i++) {
        score.of[CRITERION_TRANSPLANTS]++;
        score.of[CRITERION_HARD] += Bits_has(graph->hard, exchange->members[i]);
    }
    score.of[CRITERION_SIMPLICITY] = Exchange_is_swap(exchange) ? 0 : -1;
    return score;
}

bool Exchange_has_arcs(const Exchange *exchange, const ArcGraph *graph) {
    for (int i = exchange->is_chain; i < exchange->size; i++)
        if (!Bits_has(ArcGraph_row(graph, Exchange_giver(exchange, i)), exchange->members[i]))
            return false;
    return true;
}

bool Score_beats(Score score, Score other) {
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++)
        if (score.of[criterion] != other.of[criterion])
            return score.of[criterion] > other.of[criterion];
    return false;
}

void ExchangeList_add(ExchangeList *list, const Exchange *exchange) {
    list->items = Memory_reserve(list->items, &list->capacity, list->count + 1, sizeof *exchange);
    list->items[list->count++] = *exchange;
}

void ExchangeList_free(ExchangeList *list) {
    free(list->items);
    *list = (ExchangeList){0};
}

Score ExchangeList_score(const ExchangeList *list, const ArcGraph *graph) {
    Score total = {0};
    for (size_t i = 0; i < list->count; i++) {
        const Score score = Exchange_score(&list->items[i], graph);
        for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++)
            total.of[criterion] += score.of[criterion];
    }
    return total;
}

uint64_t *ExchangeList_uncovered(const ExchangeList *list, const ArcGraph *graph) {
    uint64_t *uncovered = Memory_zeroed(Bits_words(ArcGraph_vertices(graph)), sizeof *uncovered);
    for (uint32_t vertex = 0; vertex < ArcGraph_vertices(graph); vertex++)
        Bits_add(uncovered, vertex);
    for (size_t i = 0; i < list->count; i++)
        for (int place = 0; place < list->items[i].size; place++)
            Bits_remove(uncovered, list->items[i].members[place]);
    return uncovered;
}
