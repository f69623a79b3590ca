#include "matchtop/model/packing/arc_graph.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

ArcGraph ArcGraph_new(uint32_t pairs, uint32_t donors) {
    const uint32_t words = Bits_words(pairs);
    return (ArcGraph){
        .pairs = pairs,
        .donors = donors,
        .words = words,
        .arcs = Memory_zeroed(((size_t)pairs + donors) * words, sizeof(uint64_t)),
        .hard = Memory_zeroed(words, sizeof(uint64_t)),
    };
}

void ArcGraph_free(ArcGraph *graph) {
    free(graph->arcs);
    free(graph->hard);
    *graph = (ArcGraph){0};
}
