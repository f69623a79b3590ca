/* Draws uniformly among the best packings of a few vertices, by counting them. */
#ifndef MATCHTOP_MODEL_PACKING_LOTTERY_H
#define MATCHTOP_MODEL_PACKING_LOTTERY_H

#include "matchtop/model/packing/exchange_list.h"
#include "matchtop/stats/random.h"

#define REGION_MOST_VERTICES 64

typedef struct {
    uint32_t vertices[REGION_MOST_VERTICES];
    int count;
} Region;

/* Adds that packing to `drawn`. False, with nothing added, if it would take more than `effort`. */
bool Lottery_draw(const ArcGraph *graph, PackingRules rules, const Region *region, Budget effort,
                  Random *random, ExchangeList *drawn);

#endif
