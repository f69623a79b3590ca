/* A depth-first search from each donor. Its bound is the best walk onwards, which unlike the best
 * path is quick to find, since it may visit a pair twice. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/packing/hunt.h"

/* Hopes that differ by less are equal. */
#define ROUNDING 1e-9

enum { STEP_COST = 25, RANK_STEP_COST = 2, LEVEL_COST = 80 };

/* The pairs that might fill one place of a chain. */
typedef struct {
    Ranked *ranked; /* by their own hope and that of the best walk on to the last place */
    double *onward; /* for each pair, the second of those */
    double *failed; /* for each pair, the most hope with which a chain came to nothing there */
} Level;

typedef struct {
    uint32_t rank; /* of the next to try after it */
    double hope;   /* of the chain up to here */
    size_t found;  /* before it */
} Step;

static Level new_level(const Hunt *hunt) {
    const Level level = {Memory_resize(NULL, hunt->ranked_count, sizeof(Ranked)),
                         Memory_zeroed(hunt->graph->pairs, sizeof(double)),
                         Memory_resize(NULL, hunt->graph->pairs, sizeof(double))};
    for (uint32_t pair = 0; pair < hunt->graph->pairs; pair++)
        level.failed[pair] = -INFINITY;
    return level;
}

/* Each pair of the next level, best first, serves those of its givers that are not yet served. */
static void look_onward(Hunt *hunt, const Level *next, double *onward) {
    const uint32_t words = hunt->graph->words;
    uint64_t *unserved = Memory_resize(NULL, words, sizeof *unserved);
    memcpy(unserved, hunt->open, words * sizeof *unserved);
    for (uint32_t rank = 0; rank < hunt->ranked_count && next->ranked[rank].value > 0 &&
                            Hunt_goes_on(hunt, LEVEL_COST + words);
         rank++) {
        const uint64_t *givers = ArcGraph_row(hunt->reversed, next->ranked[rank].index);
        for (uint32_t word = 0; word < words; word++) {
            for (uint64_t bits = givers[word] & unserved[word]; bits; bits &= bits - 1)
                onward[64 * word + Bits_lowest(bits)] = next->ranked[rank].value;
            unserved[word] &= ~givers[word];
        }
    }
    free(unserved);
}

static void fill_level(Hunt *hunt, const Level *next, Level *level) {
    if (next)
        look_onward(hunt, next, level->onward);
    for (uint32_t rank = 0; rank < hunt->ranked_count; rank++) {
        level->ranked[rank] = hunt->ranked[rank];
        level->ranked[rank].value += level->onward[hunt->ranked[rank].index];
    }
    Ranked_sort(level->ranked, hunt->ranked_count);
}

static bool holds(const Exchange *chain, uint32_t pair) {
    for (int i = 1; i < chain->size; i++)
        if (chain->members[i] == pair)
            return true;
    return false;
}

/* Adds the next pair that leaves the chain some hope, if there is one. */
static bool extend(Hunt *hunt, const Level *level, Exchange *chain, Step *steps) {
    Step *last = &steps[chain->size - 1];
    const uint64_t *takers = ArcGraph_row(hunt->graph, chain->members[chain->size - 1]);
    const double needed = hunt->wanted.threshold - last->hope;
    uint32_t rank = last->rank;
    bool found = false;
    for (; !found && rank < hunt->ranked_count && level->ranked[rank].value > needed; rank++) {
        const uint32_t pair = level->ranked[rank].index;
        found = Bits_has(takers, pair) && Bits_has(hunt->open, pair) &&
                last->hope > level->failed[pair] && !holds(chain, pair);
    }
    hunt->effort->left -= (Budget)(rank - last->rank) * RANK_STEP_COST;
    last->rank = rank;
    if (found) {
        const uint32_t pair = level->ranked[rank - 1].index;
        steps[chain->size] = (Step){0, last->hope + hunt->hopes[pair], hunt->found->count};
        chain->members[chain->size++] = pair;
    }
    return found;
}

/* A chain is offered before its extensions if none of them can be better, and otherwise after. */
static bool is_peak(const Level *levels, const Exchange *chain) {
    return levels[chain->size - 2].onward[chain->members[chain->size - 1]] <= 0;
}

static bool chains_from(Hunt *hunt, uint32_t donor, const Level *levels, int longest, bool hasty) {
    bool thorough = true;
    Exchange chain = {.members = {donor}, .size = 1, .is_chain = true};
    Step steps[LONGEST_CHAIN + 1] = {
        {.hope = hunt->hopes[donor] - hunt->wanted.prices->toll + hunt->allowance}};
    while (Hunt_goes_on(hunt, STEP_COST)) {
        if (chain.size <= longest && Exchange_is_within(&chain, hunt->open) &&
            extend(hunt, &levels[chain.size - 1], &chain, steps)) {
            if (is_peak(levels, &chain))
                Hunt_offer(hunt, &chain);
            continue;
        }
        if (chain.size == 1)
            break;
        if (!is_peak(levels, &chain))
            Hunt_offer(hunt, &chain);
        const int last = --chain.size;
        if (hasty && steps[last].found == hunt->found->count) {
            levels[last - 1].failed[chain.members[last]] = steps[last - 1].hope + ROUNDING;
            thorough = false;
        }
        chain.members[last] = 0;
    }
    return thorough;
}

bool Hunt_chains(Hunt *hunt, int longest, bool hasty) {
    bool thorough = true;
    Level levels[LONGEST_CHAIN] = {0};
    for (int place = longest - 1; place >= 0; place--) {
        levels[place] = new_level(hunt);
        fill_level(hunt, place + 1 < longest ? &levels[place + 1] : NULL, &levels[place]);
    }
    for (uint32_t donor = hunt->graph->pairs; donor < ArcGraph_vertices(hunt->graph); donor++)
        thorough &= chains_from(hunt, donor, levels, longest, hasty);
    for (int place = 0; place < longest; place++) {
        free(levels[place].ranked);
        free(levels[place].onward);
        free(levels[place].failed);
    }
    return thorough;
}
