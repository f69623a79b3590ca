/* What an exchange would add to a linear programme, at that programme's dual prices. */
#ifndef MATCHTOP_MODEL_PACKING_PRICES_H
#define MATCHTOP_MODEL_PACKING_PRICES_H

#include "matchtop/model/packing/exchange_list.h"

#define MOST_ODD_SETS 64

/* Sets with an odd number of vertices. A packing cannot pair off all of such a set, although
 * halves of exchanges can. */
typedef struct {
    uint64_t *holding; /* for each vertex, a bit for each set that holds it */
    uint32_t sizes[MOST_ODD_SETS];
    uint32_t count;
} OddSets;

typedef struct {
    double *gains; /* for each vertex */
    double toll;   /* on a three-way cycle or a chain */
    const OddSets *sets;
    uint64_t charging;             /* the sets with a charge */
    double charges[MOST_ODD_SETS]; /* for every two members within the set */
} Prices;

static inline double Prices_profit(const Prices *prices, const Exchange *exchange) {
    double profit = Exchange_is_swap(exchange) ? 0 : -prices->toll;
    for (int i = 0; i < exchange->size; i++)
        profit += prices->gains[exchange->members[i]];
    uint64_t odd = 0;
    for (int i = 0; prices->charging && i < exchange->size; i++) {
        const uint64_t holding = prices->sets->holding[exchange->members[i]] & prices->charging;
        for (uint64_t paired = odd & holding; paired; paired &= paired - 1)
            profit -= prices->charges[Bits_lowest(paired)];
        odd ^= holding;
    }
    return profit;
}

#endif
