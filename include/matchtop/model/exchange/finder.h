/* One agent looking for the best exchange that includes it. */
#ifndef MATCHTOP_MODEL_EXCHANGE_FINDER_H
#define MATCHTOP_MODEL_EXCHANGE_FINDER_H

#include "matchtop/base/budget.h"
#include "matchtop/model/exchange/shapes.h"

/* Members of a hall. Each gives to the next, and in a cycle the last to the first. */
typedef struct {
    uint32_t members[SHAPE_MOST_AGENTS];
    uint8_t size; /* 0 for none */
    bool is_chain;
} Offer;

/* Starts zeroed. */
typedef struct {
    Shapes shapes[BENCH_COUNT];
    Rules rules;
    uint64_t *sets;
    size_t capacity;
    bool favours_oldest;
} Finder;

void Finder_change(Finder *finder, const Params *params);
void Finder_free(Finder *finder);
/* The searcher must be on no bench. Among the best exchanges each is equally likely, unless the
 * longest wait wins. */
Offer Finder_search(Finder *finder, const Hall *hall, uint32_t searcher, Random *random,
                    Budget *budget);

#endif
