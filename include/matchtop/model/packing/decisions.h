/* The arcs that a branch of the search has insisted on or ruled out, and the graph that is left. */
#ifndef MATCHTOP_MODEL_PACKING_DECISIONS_H
#define MATCHTOP_MODEL_PACKING_DECISIONS_H

#include "matchtop/model/packing/arc_graph.h"

#define MOST_DECISIONS 256

typedef struct {
    uint32_t from, to;
    bool used;
    bool is_second; /* the opposite has been searched */
} Decision;

typedef struct {
    const ArcGraph *whole, *whole_reversed;
    ArcGraph graph, reversed;
    uint64_t *required; /* the pairs that must be covered */
    Decision items[MOST_DECISIONS];
    int count;
} Decisions;

void Decisions_init(Decisions *decisions, const ArcGraph *graph, const ArcGraph *reversed);
void Decisions_free(Decisions *decisions);
/* Brings the graphs and the required pairs into line with the items. */
void Decisions_apply(Decisions *decisions);
/* Moves to the next branch that is not within this one. False if there is none. */
bool Decisions_backtrack(Decisions *decisions);

#endif
