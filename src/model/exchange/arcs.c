#include "matchtop/model/exchange/arcs.h"

bool Arcs_looks_good(const Hall *hall, const Agent *from, const Agent *to) {
    if (Agent_is_donor(to))
        return false;
    if (hall->pool)
        return (from->kind & ~KIND_BRIDGE) != to->kind &&
               Bits_has(Hall_pool_row(hall, from->kind), to->kind);
    return Compatibility_gives(from->key, to->key, &hall->odds[from->kind & ~KIND_DONOR][to->kind]);
}

bool Arcs_has(const Hall *hall, uint32_t from, uint32_t to) {
    const Member *giver = &hall->members[from];
    if (from == to || !Arcs_looks_good(hall, &giver->agent, &hall->members[to].agent))
        return false;
    for (uint32_t i = 0; i < giver->failure_count; i++)
        if (giver->failures[i].other == to && giver->failures[i].way == WAY_OUT)
            return false;
    return true;
}

/* Those from `start` on, among a word's worth. */
typedef struct {
    const Bench *bench;
    uint32_t start, count;
    uint64_t among;
} Stretch;

static uint64_t pool_takers(Stretch stretch, const uint64_t *row) {
    const uint32_t *kinds = stretch.bench->kinds + stretch.start;
    uint64_t found = 0;
    if (stretch.among == UINT64_MAX) {
        for (uint32_t i = stretch.count; i-- > 0;)
            found = 2 * found + Bits_has(row, kinds[i]);
        return found;
    }
    for (uint64_t bits = stretch.among; bits; bits &= bits - 1)
        found |= bits & -bits & -(uint64_t)Bits_has(row, kinds[Bits_lowest(bits)]);
    return found;
}

static uint64_t pool_givers(Stretch stretch, uint32_t kind) {
    const uint64_t *const *rows = stretch.bench->arcs + stretch.start;
    uint64_t found = 0;
    if (stretch.among == UINT64_MAX) {
        for (uint32_t i = stretch.count; i-- > 0;)
            found = 2 * found + Bits_has(rows[i], kind);
        return found;
    }
    for (uint64_t bits = stretch.among; bits; bits &= bits - 1)
        found |= bits & -bits & -(uint64_t)Bits_has(rows[Bits_lowest(bits)], kind);
    return found;
}

/* A bridge donor gives as its pair did, so donors are of either type. */
static uint64_t typed_donors(const Hall *hall, Stretch stretch, const Agent *taker) {
    const Bench *bench = stretch.bench;
    uint64_t found = 0;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        uint64_t bits = Compatibility_arc_masks(bench->keys + stretch.start, stretch.count,
                                                taker->key, &hall->odds[type][taker->kind])
                            .of[WAY_IN];
        for (bits &= stretch.among; bits; bits &= bits - 1)
            if (bench->kinds[stretch.start + Bits_lowest(bits)] == type)
                found |= bits & -bits;
    }
    return found;
}

/* Two copies of one pair are never compatible, even if the pool has an arc from it to itself. */
static uint64_t find_in_pool(const Hall *hall, const Agent *agent, Way way, Stretch stretch) {
    const uint64_t *row = Hall_pool_row(hall, agent->kind);
    uint64_t found = way == WAY_OUT ? pool_takers(stretch, row) : pool_givers(stretch, agent->kind);
    if (agent->kind & KIND_ALTRUIST || !Bits_has(row, agent->kind & ~KIND_BRIDGE))
        return found;
    for (uint64_t bits = found; bits; bits &= bits - 1)
        if (stretch.bench->arcs[stretch.start + Bits_lowest(bits)] == row)
            found &= ~(bits & -bits);
    return found;
}

static uint64_t find_in(const Hall *hall, const Agent *agent, Way way, BenchId bench,
                        Stretch stretch) {
    if (hall->pool)
        return find_in_pool(hall, agent, way, stretch);
    if (bench == BENCH_DONORS)
        return typed_donors(hall, stretch, agent);
    const ArcOdds *odds = &hall->odds[agent->kind & ~KIND_DONOR][bench];
    return odds->either == NEVER_COMPATIBLE
               ? 0
               : stretch.among & Compatibility_arc_masks(stretch.bench->keys + stretch.start,
                                                         stretch.count, agent->key, odds)
                                     .of[way];
}

void Arcs_drop_failed(const Hall *hall, uint32_t member, Way way, BenchId bench, uint64_t *found) {
    const Member *own = &hall->members[member];
    for (uint32_t i = 0; i < own->failure_count; i++) {
        const Member *other = &hall->members[own->failures[i].other];
        if (own->failures[i].way == way && other->bench == bench && other->position != NOBODY)
            Bits_remove(found, other->position);
    }
}

bool Arcs_find(const Hall *hall, uint32_t member, Way way, BenchId bench, const uint64_t *among,
               uint64_t *found) {
    const Member *own = &hall->members[member];
    const Bench *others = &hall->benches[bench];
    const uint32_t words = Bits_words(others->count);
    for (uint32_t word = 0; word < words; word++) {
        const uint32_t rest = others->count - 64 * word;
        const Stretch stretch = {others, 64 * word, rest < 64 ? rest : 64,
                                 among ? among[word] : UINT64_MAX};
        found[word] = stretch.among ? find_in(hall, &own->agent, way, bench, stretch) : 0;
    }
    if (own->bench == bench && own->position != NOBODY)
        Bits_remove(found, own->position);
    Arcs_drop_failed(hall, member, way, bench, found);
    uint64_t any = 0;
    for (uint32_t word = 0; word < words; word++)
        any |= found[word];
    return any != 0;
}

ArcMasks Arcs_find_both_ways(const Hall *hall, uint32_t member, BenchId bench,
                             uint64_t *const found[WAY_COUNT]) {
    const Member *own = &hall->members[member];
    const Bench *others = &hall->benches[bench];
    const ArcOdds *odds = &hall->odds[own->agent.kind & ~KIND_DONOR][bench];
    const uint32_t words = Bits_words(others->count);
    for (uint32_t word = 0; word < words; word++) {
        const ArcMasks masks = Compatibility_arc_masks(
            others->keys + (size_t)64 * word, others->count - 64 * word, own->agent.key, odds);
        found[WAY_OUT][word] = masks.of[WAY_OUT];
        found[WAY_IN][word] = masks.of[WAY_IN];
    }
    for (Way way = 0; own->failure_count > 0 && way < WAY_COUNT; way++)
        Arcs_drop_failed(hall, member, way, bench, found[way]);
    ArcMasks any = {{0, 0}};
    for (uint32_t word = 0; word < words; word++) {
        any.of[WAY_OUT] |= found[WAY_OUT][word];
        any.of[WAY_IN] |= found[WAY_IN][word];
    }
    return any;
}
