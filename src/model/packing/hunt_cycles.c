/* Each cycle is found from its members in order of falling hope. Sets here hold ranks, not pairs,
 * so the lowest bit is the best, and a search can end at the first that is not good enough. */
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/packing/hunt.h"

enum { ARC_COST = 15, WORD_COST = 2, BLOCK_COST = 500 };

typedef struct {
    Hunt *hunt;
    ArcGraph takers, givers; /* a row for each pair */
    uint64_t *alive;         /* not known to be closed */
    uint32_t words;
} Ranks;

/* Each pair's neighbours by rank, from the arcs that go the other way. */
static ArcGraph by_rank(const Hunt *hunt, const ArcGraph *opposite) {
    ArcGraph sorted = ArcGraph_new(opposite->pairs, 0);
    for (uint32_t rank = 0; rank < hunt->ranked_count && Effort_remains(hunt->effort); rank++)
        memcpy(ArcGraph_row(&sorted, rank), ArcGraph_row(opposite, hunt->ranked[rank].index),
               sorted.words * sizeof *sorted.arcs);
    const ArcGraph neighbours = ArcGraph_reversed(&sorted, hunt->effort->cancel);
    hunt->effort->left -= (Budget)sorted.words * sorted.words * BLOCK_COST;
    ArcGraph_free(&sorted);
    return neighbours;
}

/* Moves *rank on to the first open pair in both sets. False unless its hope exceeds `needed`. */
static inline bool next_in(const Ranks *ranks, const uint64_t *set, const uint64_t *and_set,
                           uint32_t *rank, double needed) {
    const Ranked *ranked = ranks->hunt->ranked;
    uint64_t unseen = UINT64_MAX << *rank % 64;
    for (uint32_t word = *rank / 64;
         word < ranks->words && ranked[(size_t)64 * word].value > needed; word++) {
        ranks->hunt->effort->left -= WORD_COST;
        for (uint64_t bits = set[word] & and_set[word] & ranks->alive[word] & unseen; bits;
             bits &= bits - 1) {
            *rank = 64 * word + Bits_lowest(bits);
            if (ranked[*rank].value <= needed)
                return false;
            if (Bits_has(ranks->hunt->open, ranked[*rank].index))
                return true;
            Bits_remove(ranks->alive, *rank);
        }
        unseen = UINT64_MAX;
    }
    return false;
}

static void swaps_from(const Ranks *ranks, uint32_t first_rank) {
    Hunt *hunt = ranks->hunt;
    const Ranked first = hunt->ranked[first_rank];
    const double needed = hunt->wanted.threshold - hunt->allowance - first.value;
    const uint64_t *takers = ArcGraph_row(&ranks->takers, first.index);
    const uint64_t *givers = ArcGraph_row(&ranks->givers, first.index);
    for (uint32_t rank = first_rank + 1;
         Bits_has(hunt->open, first.index) && next_in(ranks, takers, givers, &rank, needed); rank++)
        Hunt_offer(hunt, &(Exchange){{first.index, hunt->ranked[rank].index}, 2, false});
}

static void offer_cycle(Hunt *hunt, uint32_t first, uint32_t second, uint32_t third,
                        bool forwards) {
    Hunt_offer(
        hunt, &(Exchange){{first, forwards ? second : third, forwards ? third : second}, 3, false});
}

static void three_ways_from(const Ranks *ranks, uint32_t first_rank, bool forwards) {
    Hunt *hunt = ranks->hunt;
    const Ranked *ranked = hunt->ranked;
    const uint32_t first = ranked[first_rank].index;
    const double needed = hunt->wanted.threshold + hunt->wanted.prices->toll - hunt->allowance -
                          ranked[first_rank].value;
    const ArcGraph *onward = forwards ? &ranks->takers : &ranks->givers;
    const uint64_t *seconds = ArcGraph_row(onward, first);
    const uint64_t *thirds = ArcGraph_row(forwards ? &ranks->givers : &ranks->takers, first);
    uint32_t best_third = 0;
    for (uint32_t rank = first_rank + 1;
         Bits_has(hunt->open, first) && Hunt_goes_on(hunt, ARC_COST) &&
         next_in(ranks, seconds, seconds, &rank, needed / 2);
         rank++) {
        const Ranked second = ranked[rank];
        const double rest = needed - second.value;
        best_third = best_third > rank ? best_third : rank + 1;
        if (!next_in(ranks, thirds, thirds, &best_third, rest))
            return;
        const uint64_t *takers = ArcGraph_row(onward, second.index);
        for (uint32_t third = best_third;
             Bits_has(hunt->open, first) && Bits_has(hunt->open, second.index) &&
             next_in(ranks, thirds, takers, &third, rest);
             third++)
            offer_cycle(hunt, first, second.index, ranked[third].index, forwards);
    }
}

void Hunt_cycles(Hunt *hunt, int longest) {
    Ranks ranks = {
        .hunt = hunt,
        .takers = by_rank(hunt, hunt->reversed),
        .givers = by_rank(hunt, hunt->graph),
        .alive = Memory_resize(NULL, hunt->graph->words, sizeof *ranks.alive),
        .words = Bits_words(hunt->ranked_count),
    };
    memset(ranks.alive, UINT8_MAX, ranks.words * sizeof *ranks.alive);
    for (uint32_t rank = 0; rank < hunt->ranked_count && Hunt_goes_on(hunt, ARC_COST); rank++)
        swaps_from(&ranks, rank);
    for (uint32_t rank = 0; longest == 3 && rank < hunt->ranked_count; rank++) {
        three_ways_from(&ranks, rank, true);
        three_ways_from(&ranks, rank, false);
    }
    ArcGraph_free(&ranks.takers);
    ArcGraph_free(&ranks.givers);
    free(ranks.alive);
}
