/* Clears one batch: disjoint cycles and chains that transplant the most pairs, then the most H,
 * then with the fewest three-way cycles and chains. The result depends on the graph and the rules
 * alone, so shuffle the vertices to break the remaining ties at random. */
#ifndef MATCHTOP_MODEL_PACKING_PACKING_H
#define MATCHTOP_MODEL_PACKING_PACKING_H

#include "matchtop/base/budget.h"
#include "matchtop/model/packing/arc_graph.h"

#define LONGEST_CHAIN 8

typedef struct {
    uint32_t members[LONGEST_CHAIN + 1]; /* each gives to the next; a chain starts at its donor */
    uint8_t size;
    bool is_chain;
} Exchange;

typedef struct {
    int cycles;            /* 2 or 3 */
    int chains;            /* 0 to LONGEST_CHAIN pairs */
    bool transplants_only; /* skip the tie-breaks */
    bool favours_earlier;  /* a pair yields its place to a lower-numbered one of its type */
} PackingRules;

typedef struct {
    Exchange *items;
    size_t count;
    uint32_t transplants;
    uint32_t bound; /* no packing has more transplants */
    bool proven;    /* optimal in every criterion asked for */
} Packing;

/* Meaningless, but freeable, if cancelled. `cancel` may be NULL. */
Packing Packing_solve(const ArcGraph *graph, PackingRules rules, const Cancel *cancel);
void Packing_free(Packing *packing);

#endif
