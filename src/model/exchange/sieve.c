#include "matchtop/model/exchange/sieve.h"

#include <string.h>

#include "matchtop/model/exchange/arcs.h"

enum { MOST_WORDS = POOL_MOST_WITH_GIVERS / 64, FEW_DONORS = 8 };

static bool overlap(const uint64_t *a, const uint64_t *b, uint32_t words) {
    TwoWords shared = {words % 2 ? a[words - 1] & b[words - 1] : 0, 0};
    for (uint32_t word = 0; word + 1 < words; word += 2)
        shared |= *(const TwoWords *)(a + word) & *(const TwoWords *)(b + word);
    return shared[0] | shared[1];
}

/* It errs on the side of yes. */
static bool may_be_in_chain(const Hall *hall, const Rules *rules, uint32_t kind,
                            const uint64_t *givers) {
    const Bench *donors = &hall->benches[BENCH_DONORS];
    if (rules->chains == 0 || donors->count == 0)
        return false;
    bool reached = rules->chains > 2 || donors->count > FEW_DONORS;
    for (uint32_t i = 0; i < donors->count && !reached; i++)
        reached =
            Bits_has(donors->arcs[i], kind) || overlap(donors->arcs[i], givers, hall->pool->words);
    return reached;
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
            if (!overlap(row, far, words)) {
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
    const uint64_t *present = hall->kinds_free;
    const uint32_t words = pool->words;
    uint32_t filled[WAY_COUNT] = {0, 0};
    for (uint32_t word = 0; word < words; word++) {
        const uint64_t takers = rows[WAY_OUT][word] & present[word];
        const uint64_t givers = rows[WAY_IN][word] & present[word];
        sifted->kinds[WAY_OUT][word] = takers;
        sifted->kinds[WAY_IN][word] = givers;
        filled[WAY_OUT] += takers != 0;
        filled[WAY_IN] += givers != 0;
    }
    for (Way way = 0; way < WAY_COUNT && !(agent->kind & KIND_ALTRUIST); way++)
        Bits_remove(sifted->kinds[way], agent->kind & ~KIND_BRIDGE);
    if (Agent_is_donor(agent) || may_be_in_chain(hall, rules, agent->kind, sifted->kinds[WAY_IN]))
        return true;
    const Way near = filled[WAY_OUT] <= filled[WAY_IN] ? WAY_OUT : WAY_IN;
    return filled[near] > 0 &&
           keep_cycles(pool, near == WAY_OUT ? pool->arcs : pool->givers, rules->cycles > 2,
                       sifted->kinds[near], sifted->kinds[near == WAY_OUT ? WAY_IN : WAY_OUT]);
}

/* Marks the free copies of those kinds, but for `own`. False if there are none. */
static bool mark_copies(const Hall *hall, const uint64_t *kinds, uint32_t own, BenchId bench,
                        uint64_t *found) {
    const uint64_t *of_type = hall->pool->of_type[bench];
    uint64_t wanted[MOST_WORDS];
    uint64_t filled = 0;
    for (uint32_t word = 0; word < hall->pool->words; word++) {
        wanted[word] = kinds[word] & of_type[word] & hall->kinds_free[word];
        filled |= (uint64_t)(wanted[word] != 0) << word;
    }
    memset(found, 0, Bits_words(hall->benches[bench].count) * sizeof *found);
    for (uint64_t words = filled; words; words &= words - 1) {
        const uint32_t word = Bits_lowest(words);
        for (uint64_t bits = wanted[word]; bits; bits &= bits - 1) {
            const uint32_t kind = 64 * word + Bits_lowest(bits);
            for (uint32_t copy = kind == own ? NOBODY : hall->first_copy[kind]; copy != NOBODY;
                 copy = hall->members[copy].next_copy)
                Bits_add(found, hall->members[copy].position);
        }
    }
    return filled != 0;
}

bool Sieve_find(const Hall *hall, const Sifted *sifted, uint32_t searcher, Way way, BenchId bench,
                uint64_t *found) {
    const bool any = mark_copies(hall, sifted->kinds[way], NOBODY, bench, found);
    Arcs_drop_failed(hall, searcher, way, bench, found);
    return any;
}

bool Sieve_find_among(const Hall *hall, uint32_t member, Way way, BenchId bench,
                      const uint64_t *among, uint64_t *found) {
    const uint32_t kind = hall->members[member].agent.kind;
    mark_copies(hall, way == WAY_OUT ? Hall_pool_row(hall, kind) : Pool_givers(hall->pool, kind),
                kind & ~KIND_BRIDGE, bench, found);
    Arcs_drop_failed(hall, member, way, bench, found);
    uint64_t any = 0;
    for (uint32_t word = 0; word < Bits_words(hall->benches[bench].count); word++)
        any |= found[word] &= among[word];
    return any != 0;
}
