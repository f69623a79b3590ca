#include "small_graph.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

int SmallGraph_best(const SmallGraph *graph) {
    int *best = Memory_zeroed(1U << graph->count, sizeof *best);
    for (uint32_t set = 1; set < 1U << graph->count; set++) {
        const uint32_t first = Bits_lowest(set);
        const uint32_t rest = set & (set - 1);
        best[set] = best[rest];
        for (uint32_t other = first + 1; other < graph->count; other++) {
            if (!(rest >> other & 1) || !graph->edge[first][other])
                continue;
            const int weight =
                graph->weight[first] + graph->weight[other] + best[rest ^ 1U << other];
            if (weight > best[set])
                best[set] = weight;
        }
    }
    const int answer = best[(1U << graph->count) - 1];
    free(best);
    return answer;
}

PoolBuilder *SmallGraph_builder(uint32_t pairs) {
    PoolBuilder *builder = PoolBuilder_new("test", false);
    for (uint32_t i = 0; i < pairs; i++)
        PoolBuilder_add_pair(builder, "");
    return builder;
}
