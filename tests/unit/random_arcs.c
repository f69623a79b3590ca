#include "random_arcs.h"

ArcGraph RandomArcs_draw(Random *random, uint32_t pairs, uint32_t donors, double density,
                         double mutual) {
    ArcGraph graph = ArcGraph_new(pairs, donors);
    for (uint32_t to = 0; to < pairs; to++) {
        if (Random_below(random, 2))
            Bits_add(graph.hard, to);
        for (uint32_t from = 0; from < pairs + donors; from++) {
            if (from == to || Random_uniform(random) >= density)
                continue;
            Bits_add(ArcGraph_row(&graph, from), to);
            if (from < pairs && Random_uniform(random) < mutual)
                Bits_add(ArcGraph_row(&graph, to), from);
        }
    }
    return graph;
}
