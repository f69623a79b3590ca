#include "matchtop/model/exchange/sieve.h"

#include <string.h>

#include "matchtop/model/exchange/arcs.h"

enum { MOST_WORDS = POOL_MOST_WITH_GIVERS / 64, FEW_DONORS = 8 };

/* It errs on the side of yes. */
static bool may_be_in_chain(const Hall *hall, const Rules *rules, uint32_t kind,
                            const uint64_t *givers) {
    const Bench *donors = &hall->benches[BENCH_DONORS];
    if (rules->chains == 0 || donors->count == 0)
        return false;
    uint64_t reached = rules->chains > 2 || donors->count > FEW_DONORS;
    for (uint32_t i = 0; i < donors->count && !reached; i++) {
        reached = Bits_has(donors->arcs[i], kind);
        for (uint32_t word = 0; word < hall->pool->words; word++)
            reached |= donors->arcs[i][word] & givers[word];
    }
    return reached != 0;
}

/* Keeps those at `near` who are at `far` too, or lead to someone there, and those that they lead
 * to. */
static bool keep_cycles(const Pool *pool, const uint64_t *rows, bool three_way, uint64_t *near,
                        uint64_t *far) {
    const uint32_t words = pool->words;
    uint64_t kept[MOST_WORDS];
    uint64_t filled = 0; /* the words of `near` that have any */
    uint64_t any = 0;
    for (uint32_t word = 0; word < words; word++) {
        any |= kept[word] = near[word] & far[word];
        filled |= (uint64_t)(near[word] != 0) << word;
    }
    for (; three_way && filled; filled &= filled - 1) {
        const uint32_t word = Bits_lowest(filled);
        for (uint64_t bits = near[word]; bits; bits &= bits - 1) {
            const uint64_t *row = rows + (size_t)(64 * word + Bits_lowest(bits)) * words;
            uint64_t closes = 0;
            for (uint32_t other = 0; other < words; other++)
                closes |= row[other] & far[other];
            if (!closes) {
                near[word] &= ~(bits & -bits) | far[word];
                continue;
            }
            for (uint32_t other = 0; other < words; other++)
                kept[other] |= row[other] & far[other];
            any = 1;
        }
    }
    memcpy(far, kept, words * sizeof *far);
    return any != 0;
}

bool Sieve_sift(const Hall *hall, const Rules *rules, uint32_t searcher, Sifted *sifted) {
    const Pool *pool = hall->pool;
    const Agent *agent = &hall->members[searcher].agent;
    const uint64_t *const rows[WAY_COUNT] = {
        Hall_pool_row(hall, agent->kind),
        Agent_is_donor(agent) ? hall->no_arcs : Pool_givers(pool, agent->kind)};
    uint32_t filled[WAY_COUNT] = {0, 0};
    for (Way way = 0; way < WAY_COUNT; way++) {
        for (uint32_t word = 0; word < pool->words; word++) {
            sifted->kinds[way][word] = rows[way][word] & hall->kinds_free[word];
            filled[way] += sifted->kinds[way][word] != 0;
        }
        if (!(agent->kind & KIND_ALTRUIST))
            Bits_remove(sifted->kinds[way], agent->kind & ~KIND_BRIDGE);
    }
    if (Agent_is_donor(agent) || may_be_in_chain(hall, rules, agent->kind, sifted->kinds[WAY_IN]))
        return true;
    const Way near = filled[WAY_OUT] <= filled[WAY_IN] ? WAY_OUT : WAY_IN;
    return filled[near] > 0 &&
           keep_cycles(pool, near == WAY_OUT ? pool->arcs : pool->givers, rules->cycles > 2,
                       sifted->kinds[near], sifted->kinds[near == WAY_OUT ? WAY_IN : WAY_OUT]);
}

bool Sieve_find(const Hall *hall, const Sifted *sifted, uint32_t searcher, Way way, BenchId bench,
                uint64_t *found) {
    const uint64_t *kinds = sifted->kinds[way];
    const uint64_t *of_type = hall->pool->of_type[bench];
    uint64_t filled = 0;
    for (uint32_t word = 0; word < hall->pool->words; word++)
        filled |= (uint64_t)((kinds[word] & of_type[word]) != 0) << word;
    if (!filled)
        return false;
    memset(found, 0, Bits_words(hall->benches[bench].count) * sizeof *found);
    for (; filled; filled &= filled - 1) {
        const uint32_t word = Bits_lowest(filled);
        for (uint64_t bits = kinds[word] & of_type[word]; bits; bits &= bits - 1)
            for (uint32_t copy = hall->first_copy[64 * word + Bits_lowest(bits)]; copy != NOBODY;
                 copy = hall->members[copy].next_copy)
                Bits_add(found, hall->members[copy].position);
    }
    Arcs_drop_failed(hall, searcher, way, bench, found);
    return true;
}
