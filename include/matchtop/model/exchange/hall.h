/* Those waiting in a market that has cycles, chains or offers. Unlike a room it keeps each agent's
 * identity while it is held, and knows which arcs have failed. No other arc is stored. */
#ifndef MATCHTOP_MODEL_EXCHANGE_HALL_H
#define MATCHTOP_MODEL_EXCHANGE_HALL_H

#include "matchtop/base/pack.h"
#include "matchtop/model/compatibility.h"
#include "matchtop/stats/random.h"

/* Those who are free stand in one of these. */
typedef enum { BENCH_HARD = TYPE_HARD, BENCH_EASY = TYPE_EASY, BENCH_DONORS, BENCH_COUNT } BenchId;

/* An arc that was tested and failed, as one of its two ends knows it. */
typedef struct {
    uint32_t other;
    Way way;
} Failure;

typedef struct {
    Agent agent; /* its slot is NOBODY once its critical moment has come */
    BenchId bench;
    uint32_t position; /* NOBODY while it is held or searching */
    Failure *failures;
    uint32_t failure_count;
    uint32_t next_copy; /* of its pair, among the free */
    bool present;
} Member;

typedef struct {
    uint32_t *members, *keys, *kinds;
    const uint64_t **arcs; /* in a pool, the row of each */
    uint32_t count, capacity;
} Bench;

typedef struct {
    const Pool *pool;
    ArcOdds odds[TYPE_COUNT][TYPE_COUNT];
    uint64_t *no_arcs; /* the row of a pool's altruist who can give to nobody */
    /* Which of a pool's pairs have a copy that is free, and the first of those. NULL unless the
     * pool has `givers`. */
    uint64_t *kinds_free;
    uint32_t *first_copy;
    Member *members;
    uint32_t *unused; /* places in `members` */
    size_t capacity;
    uint32_t member_count, unused_count;
    uint32_t donors;
    uint64_t failures;
    Bench benches[BENCH_COUNT];
} Hall;

void Hall_init(Hall *hall, const Params *params);
void Hall_free(Hall *hall);
/* Takes in a new p or q, and returns whether they differ. */
bool Hall_change(Hall *hall, const Params *params);
void Hall_add_unused(Hall *hall);
/* These two are for one that is on no bench. */
void Hall_dismiss(Hall *hall, uint32_t member);
void Hall_make_bridge(Hall *hall, uint32_t member);
void Hall_seat(Hall *hall, uint32_t member);
void Hall_unseat(Hall *hall, uint32_t member);
void Hall_note_failure(Hall *hall, uint32_t from, uint32_t to);
/* Puts a bench in a random order, or the longest-waiting first. */
void Hall_arrange(Hall *hall, BenchId bench, Random *random, bool by_age);
/* It is read into one that is empty. */
void Hall_transfer(Pack *pack, Hall *hall);

/* In a pool, the pairs that it can give to. */
static inline const uint64_t *Hall_pool_row(const Hall *hall, uint32_t kind) {
    if (!(kind & KIND_ALTRUIST))
        return Pool_arcs(hall->pool, kind & ~KIND_DONOR);
    const uint64_t *arcs = hall->pool->altruists[kind & ~KIND_DONOR].arcs;
    return arcs ? arcs : hall->no_arcs;
}

static inline BenchId Hall_bench_for(const Hall *hall, const Agent *agent) {
    if (Agent_is_donor(agent))
        return BENCH_DONORS;
    return (hall->pool ? Bits_has(hall->pool->of_type[TYPE_HARD], agent->kind)
                       : agent->kind == TYPE_HARD)
               ? BENCH_HARD
               : BENCH_EASY;
}

/* Returns its place in `members`, which holds until it leaves. It is not yet on a bench. */
static inline uint32_t Hall_admit(Hall *hall, Agent agent) {
    if (hall->unused_count == 0)
        Hall_add_unused(hall);
    const uint32_t member = hall->unused[--hall->unused_count];
    hall->members[member] =
        (Member){agent, Hall_bench_for(hall, &agent), NOBODY, NULL, 0, NOBODY, true};
    hall->donors += Agent_is_donor(&agent);
    return member;
}

static inline bool Hall_is_free(const Hall *hall, uint32_t member) {
    return hall->members[member].position != NOBODY;
}

#endif
