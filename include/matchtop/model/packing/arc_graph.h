/* Who can give to whom in one batch, as rows of bits. */
#ifndef MATCHTOP_MODEL_PACKING_ARC_GRAPH_H
#define MATCHTOP_MODEL_PACKING_ARC_GRAPH_H

#include <stddef.h>

#include "matchtop/base/bits.h"
#include "matchtop/base/budget.h"

typedef struct {
    uint32_t pairs, donors; /* vertices: the pairs, then the donors without a patient */
    uint32_t words;         /* Bits_words(pairs) */
    uint64_t *arcs;         /* a row for each vertex: the pairs that it can give to; never itself */
    uint64_t *hard;         /* the pairs that are H */
} ArcGraph;

/* No arcs, and nobody hard. */
ArcGraph ArcGraph_new(uint32_t pairs, uint32_t donors);
void ArcGraph_free(ArcGraph *graph);
/* The arcs among the pairs turned round, with nobody hard. Incomplete if cancelled. */
ArcGraph ArcGraph_reversed(const ArcGraph *graph, const Cancel *cancel);

static inline uint32_t ArcGraph_vertices(const ArcGraph *graph) {
    return graph->pairs + graph->donors;
}

static inline uint64_t *ArcGraph_row(const ArcGraph *graph, uint32_t vertex) {
    return graph->arcs + (size_t)vertex * graph->words;
}

#endif
