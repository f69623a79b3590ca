/* One policy consuming the world's history, with its own stream for ties and its own accounts. */
#ifndef MATCHTOP_MODEL_MARKET_H
#define MATCHTOP_MODEL_MARKET_H

#include "matchtop/model/clearing/clearing.h"
#include "matchtop/model/news.h"
#include "matchtop/model/search.h"
#include "matchtop/model/world.h"
#include "matchtop/stats/histogram.h"

typedef enum { FATE_PERISHED, FATE_MATCHED, FATE_COUNT } Fate;

/* Totals from day 0 for one class, or for one pair of a pool. */
typedef struct {
    uint64_t arrived;
    uint64_t left[FATE_COUNT];
    double stay[FATE_COUNT];
    double arrival_days; /* summed over those still waiting */
} Ledger;

typedef struct {
    Histogram of[TYPE_COUNT][FATE_COUNT];
} Waits;

/* Batches that the solver gave up on, and the most transplants that they may have missed. */
typedef struct {
    uint64_t batches, gap;
} Unproven;

static inline void Unproven_add(Unproven *sum, Unproven more) {
    sum->batches += more.batches;
    sum->gap += more.gap;
}

/* Totals from day 0 of what is not a swap that went ahead. */
typedef struct {
    uint64_t by_three_way[CLASS_COUNT], by_chain[CLASS_COUNT]; /* agents matched */
    uint64_t whole_chains, failed_offers;
    Unproven unproven;
} Dealings;

typedef enum { JOB_NONE, JOB_SWEEP, JOB_BATCH_SEARCH, JOB_BATCH_COMMIT, JOB_BROKERING } JobKind;

/* Work on everyone waiting. The clock stands still until it is done. */
typedef struct {
    JobKind kind;
    double day;
    uint32_t done, total;
    uint32_t *order;
} Job;

/* Batches fall on origin + k * period for k = 1, 2, ... */
typedef struct {
    double origin, period, next;
} Schedule;

typedef struct Market Market;
typedef struct Broker Broker;

struct Market {
    Policy policy;
    Compatibility compatibility;
    Random ties;
    Room room;
    Broker
        *broker; /* has those waiting in place of the room, while the rules need one; else NULL */
    uint64_t seed;
    double notice;
    bool settled;           /* it is known that those who are free have no exchange among them */
    double newcomers_since; /* no two who came before that day are compatible */
    Schedule schedule;
    Job job;
    Clearing clearing;
    /* `deal` is NULL but for an offer or a result. */
    void (*listener)(void *context, const Market *market, const News *news, const Deal *deal);
    void *listener_context;
    Ledger classes[CLASS_COUNT];
    Dealings dealings;
    Ledger *pairs; /* NULL in the two-type model, or if nobody looks */
    Waits *waits;
    bool owns_pairs, owns_waits;
};

void Market_init(Market *market, const Params *params, uint64_t seed, double now);
void Market_free(Market *market);
/* From now on it adds its stays to `waits`, which other markets may share. */
void Market_share_waits(Market *market, Waits *waits);
/* The same for its pairs' ledgers; NULL to keep none. */
void Market_share_pairs(Market *market, Ledger *pairs);
/* May start a job. */
void Market_change(Market *market, const Params *params, double now);
/* Starts fetching what those events will touch, for a market that has fallen out of the cache. */
void Market_prefetch(Market *market, const World *world, size_t count);
/* Handles the first `count` events of the world's block, and its own before `until`. That may start
 * a job, which reads the block. */
void Market_consume(Market *market, const World *world, size_t count, double until);
/* Of the next altruist's event or offer's result; INFINITY if there is none. */
double Market_next_own_day(const Market *market);
/* Goes on with the job, if any, and returns whether it is done. */
bool Market_work(Market *market, Budget *budget);

#endif
