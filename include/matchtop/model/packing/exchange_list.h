/* Lists of exchanges, and what an exchange scores. */
#ifndef MATCHTOP_MODEL_PACKING_EXCHANGE_LIST_H
#define MATCHTOP_MODEL_PACKING_EXCHANGE_LIST_H

#include "matchtop/model/packing/packing.h"

/* In order of importance. More is better, so simplicity is minus the three-way cycles and chains.
 */
typedef enum {
    CRITERION_TRANSPLANTS,
    CRITERION_HARD,
    CRITERION_SIMPLICITY,
    CRITERION_COUNT
} Criterion;

typedef struct {
    int32_t of[CRITERION_COUNT];
} Score;

typedef struct {
    Exchange *items;
    size_t count, capacity;
} ExchangeList;

Score Exchange_score(const Exchange *exchange, const ArcGraph *graph);
bool Exchange_has_arcs(const Exchange *exchange, const ArcGraph *graph);
bool Score_beats(Score score, Score other);

/* One number in the same order, while `step` exceeds the spread of any later criterion. */
static inline int64_t Score_worth(Score score, int64_t step) {
    int64_t worth = 0;
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++)
        worth = worth * step + score.of[criterion];
    return worth;
}

void ExchangeList_add(ExchangeList *list, const Exchange *exchange);
void ExchangeList_free(ExchangeList *list);
Score ExchangeList_score(const ExchangeList *list, const ArcGraph *graph);
/* A new set of the vertices, donors too, that are in none of the exchanges. */
uint64_t *ExchangeList_uncovered(const ExchangeList *list, const ArcGraph *graph);

static inline bool Exchange_is_swap(const Exchange *exchange) {
    return exchange->size == 2 && !exchange->is_chain;
}

/* Who gives to the member at this place. */
static inline uint32_t Exchange_giver(const Exchange *exchange, int place) {
    return exchange->members[(place > 0 ? place : exchange->size) - 1];
}

static inline bool Exchange_is_within(const Exchange *exchange, const uint64_t *vertices) {
    for (int i = 0; i < exchange->size; i++)
        if (!Bits_has(vertices, exchange->members[i]))
            return false;
    return true;
}

#endif
