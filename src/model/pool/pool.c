#include "matchtop/model/pool/pool.h"

#include <gsl/gsl_statistics_uint.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

Blood Pair_donor(const Pair *pair) {
    return (Blood)Bits_lowest(pair->donors | 1U << BLOOD_UNKNOWN);
}

Pool *Pool_new(const char *name, uint32_t count) {
    Pool *pool = Memory_zeroed(1, sizeof *pool);
    pool->name = Memory_text(name);
    pool->count = count;
    pool->words = Bits_words(count);
    pool->pairs = Memory_zeroed(count, sizeof *pool->pairs);
    pool->rows = Memory_zeroed((size_t)count * pool->words, sizeof *pool->rows);
    for (Type type = 0; type < TYPE_COUNT; type++)
        pool->of_type[type] = Memory_zeroed(pool->words, sizeof(uint64_t));
    for (uint32_t i = 0; i < count; i++)
        pool->pairs[i] = (Pair){.patient = BLOOD_UNKNOWN, .pra = NAN};
    return pool;
}

void Pool_free(Pool *pool) {
    if (!pool)
        return;
    for (uint32_t i = 0; i < pool->count; i++)
        free(pool->pairs[i].id);
    for (Type type = 0; type < TYPE_COUNT; type++)
        free(pool->of_type[type]);
    free(pool->name);
    free(pool->pairs);
    free(pool->rows);
    free(pool);
}

void Pool_add_notice(Pool *pool, Sentence notice) {
    Text_make_printable(notice.text);
    if (pool->notice_count < POOL_MOST_NOTICES)
        pool->notices[pool->notice_count++] = notice;
}

Label Pool_title(const Pool *pool) {
    const char *slash = strrchr(pool->name, '/');
    Label title =
        Label_of("%.70s%s", slash ? slash + 1 : pool->name, pool->synthetic ? " (synthetic)" : "");
    Text_make_printable(title.text);
    return title;
}

void Pool_draw_arcs(Pool *pool, Random *random) {
    for (uint32_t from = 0; from < pool->count; from++) {
        const Blood donor = Pair_donor(&pool->pairs[from]);
        for (uint32_t to = 0; to < pool->count; to++)
            if (Blood_can_give(donor, pool->pairs[to].patient) &&
                Random_uniform(random) >= pool->pairs[to].pra)
                Bits_add(Pool_row(pool, from), to);
    }
}

static void keep_mutual_arcs(Pool *pool) {
    for (uint32_t from = 0; from < pool->count; from++) {
        uint64_t *row = Pool_row(pool, from);
        for (uint32_t word = 0; word < pool->words; word++) {
            for (uint64_t bits = row[word]; bits; bits &= bits - 1) {
                const uint32_t to = 64 * word + Bits_lowest(bits);
                if (to == from || !Bits_has(Pool_row(pool, to), from))
                    Bits_remove(row, to);
            }
            pool->pairs[from].partners += Bits_count(row[word]);
        }
        pool->mutual_edges += pool->pairs[from].partners;
    }
    pool->mutual_edges /= 2;
}

static bool has_blood_types(const Pair *pair) {
    return pair->patient != BLOOD_UNKNOWN && pair->donors && pair->donors < 1U << BLOOD_UNKNOWN;
}

static Class class_by_blood(const Pair *pair) {
    bool under_demanded = true;
    bool over_demanded = false;
    for (Blood donor = BLOOD_O; donor < BLOOD_UNKNOWN; donor++) {
        if (!(pair->donors >> donor & 1))
            continue;
        under_demanded &= Blood_is_under_demanded(pair->patient, donor);
        over_demanded |= donor != pair->patient && Blood_can_give(donor, pair->patient);
    }
    if (over_demanded)
        return pair->pra <= 0.95 ? CLASS_OVER_DEMANDED : CLASS_OVER_DEMANDED_SENSITISED;
    return under_demanded ? CLASS_HARD : CLASS_EASY;
}

static double median_partners(const Pool *pool) {
    unsigned *partners = Memory_zeroed(pool->count, sizeof *partners);
    for (uint32_t i = 0; i < pool->count; i++)
        partners[i] = pool->pairs[i].partners;
    const double median = gsl_stats_uint_median(partners, 1, pool->count);
    free(partners);
    return median;
}

void Pool_finish(Pool *pool) {
    keep_mutual_arcs(pool);
    uint32_t untyped = 0;
    for (uint32_t i = 0; i < pool->count; i++)
        untyped += !has_blood_types(&pool->pairs[i]);
    pool->has_blood_types = untyped == 0;
    const double median = median_partners(pool);
    for (uint32_t i = 0; i < pool->count; i++) {
        Pair *pair = &pool->pairs[i];
        if (pool->has_blood_types)
            pair->class = class_by_blood(pair);
        else
            pair->class = pair->partners < median ? CLASS_HARD : CLASS_EASY;
        Bits_add(pool->of_type[Class_type(pair->class)], i);
        pool->hard_count += pair->class == CLASS_HARD;
    }
    uint32_t without_pra = 0;
    for (uint32_t i = 0; i < pool->count; i++)
        without_pra += isnan(pool->pairs[i].pra) != 0;
    if (without_pra && pool->has_blood_types)
        Pool_add_notice(
            pool, Sentence_of("no PRA for %u of %u pairs, which over-demanded-pra95 leaves out",
                              without_pra, pool->count));
    if (pool->altruists)
        Pool_add_notice(pool, Sentence_of("%u altruist%s left out", pool->altruists,
                                          pool->altruists == 1 ? "" : "s"));
    if (untyped)
        Pool_add_notice(
            pool,
            Sentence_of(
                "no blood types for %u of %u pairs, so H means fewer partners than the median (%g)",
                untyped, pool->count, median));
}
