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

/* Swaps the two corners off the diagonal, and then those of each quarter, and so on. */
static void transpose(uint64_t block[64]) {
    TwoWords *rows = (TwoWords *)block;
    uint64_t low = UINT32_MAX;
#pragma GCC unroll 5
    for (unsigned half = 32; half > 1; half /= 2) {
#pragma GCC unroll 16
        for (unsigned i = 0; i < 16; i++) {
            TwoWords *upper = &rows[i + i / (half / 2) * (half / 2)];
            const TwoWords differing = (upper[0] >> half ^ upper[half / 2]) & low;
            upper[0] ^= differing << half;
            upper[half / 2] ^= differing;
        }
        low ^= low << half / 2;
    }
    for (unsigned row = 0; row < 64; row += 2) {
        const uint64_t differing = (block[row] >> 1 ^ block[row + 1]) & low;
        block[row] ^= differing << 1;
        block[row + 1] ^= differing;
    }
}

static void reverse_block(const ArcGraph *graph, uint32_t from, uint32_t to, ArcGraph *reversed) {
    uint64_t block[64] = {0};
    uint64_t any = 0;
    for (uint32_t i = 0; i < 64 && 64 * from + i < graph->pairs; i++)
        any |= block[i] = ArcGraph_row(graph, 64 * from + i)[to];
    if (any)
        transpose(block);
    for (; any; any &= any - 1)
        ArcGraph_row(reversed, 64 * to + Bits_lowest(any))[from] = block[Bits_lowest(any)];
}

ArcGraph ArcGraph_reversed(const ArcGraph *graph, const Cancel *cancel) {
    ArcGraph reversed = ArcGraph_new(graph->pairs, 0);
    for (uint32_t to = 0; to < graph->words && !Cancel_requested(cancel); to++)
        for (uint32_t from = 0; from < graph->words; from++)
            reverse_block(graph, from, to, &reversed);
    return reversed;
}
