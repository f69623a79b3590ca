/* Graphs small enough to match by brute force. */
#ifndef MATCHTOP_TESTS_SMALL_GRAPH_H
#define MATCHTOP_TESTS_SMALL_GRAPH_H

#include "matchtop/model/pool/builder.h"

enum { SMALL_GRAPH_MOST = 14 };

typedef struct {
    uint32_t count;
    bool edge[SMALL_GRAPH_MOST][SMALL_GRAPH_MOST];
    int weight[SMALL_GRAPH_MOST];
} SmallGraph;

/* The greatest total weight of the agents that one matching covers. */
int SmallGraph_best(const SmallGraph *graph);
/* So many pairs, with no blood types and no arcs yet. */
PoolBuilder *SmallGraph_builder(uint32_t pairs);

#endif
