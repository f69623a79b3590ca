/* One pass over the exchanges of a graph, for those that are profitable enough. There may be far
 * too many to list, so it tries the best vertices first and stops where a bound rules out the rest.
 */
#ifndef MATCHTOP_MODEL_PACKING_HUNT_H
#define MATCHTOP_MODEL_PACKING_HUNT_H

#include "matchtop/model/packing/effort.h"
#include "matchtop/model/packing/prices.h"

#define NO_QUOTA UINT32_MAX

typedef struct {
    const Prices *prices;
    const uint64_t *among; /* the vertices that may take part */
    double threshold;      /* which the profit must exceed */
    uint32_t quota;        /* of exchanges for each vertex */
    size_t most;           /* exchanges in all */
} Wanted;

typedef struct {
    double value;
    uint32_t index;
} Ranked;

typedef struct {
    const ArcGraph *graph, *reversed;
    Wanted wanted;
    Effort *effort;
    ExchangeList *found;
    uint64_t *open; /* the vertices that are still below their quota */
    uint32_t *uses;
    /* A profit is at most its members' hopes, less any toll, plus the allowance. */
    double *hopes, allowance;
    Ranked *ranked; /* the open pairs, by falling hope */
    uint32_t ranked_count;
} Hunt;

/* Empties `found`. */
Hunt Hunt_start(const ArcGraph *graph, const ArcGraph *reversed, Wanted wanted, Effort *effort,
                ExchangeList *found);
/* False if it ran out of room or effort. */
bool Hunt_end(Hunt *hunt);
/* Keeps the exchange if it is wanted. */
void Hunt_offer(Hunt *hunt, const Exchange *exchange);
void Hunt_list(Hunt *hunt, const ExchangeList *list);
void Hunt_cycles(Hunt *hunt, int longest);
/* In haste it does not go on from a place where an equally good chain came to nothing, and then
 * returns false: that chain may have been in its own way. */
bool Hunt_chains(Hunt *hunt, int longest, bool hasty);

/* By falling value. Ties keep their order. */
void Ranked_sort(Ranked *items, size_t count);

static inline bool Hunt_goes_on(Hunt *hunt, Budget cost) {
    return Effort_spend(hunt->effort, cost) && hunt->found->count <= hunt->wanted.most;
}

#endif
