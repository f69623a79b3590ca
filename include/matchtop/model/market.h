/* One policy consuming the world's history, with its own stream for ties and its own accounts. */
#ifndef MATCHTOP_MODEL_MARKET_H
#define MATCHTOP_MODEL_MARKET_H

#include "matchtop/model/clearing/clearing.h"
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

typedef enum {
    NEWS_WAITS,
    NEWS_MATCHED_ON_ARRIVAL,
    NEWS_MATCHED_WHEN_CRITICAL,
    NEWS_MATCHED_IN_BATCH,
    NEWS_MATCHED_IN_SWEEP,
    NEWS_PERISHED,
    NEWS_BATCH_DONE,
} NewsKind;

typedef struct {
    NewsKind kind;
    double day;
    Agent agent, partner;
} News;

static inline bool News_is_arrival(const News *news) {
    return news->kind == NEWS_WAITS || news->kind == NEWS_MATCHED_ON_ARRIVAL;
}

static inline bool News_is_en_masse(const News *news) {
    return news->kind == NEWS_MATCHED_IN_BATCH || news->kind == NEWS_MATCHED_IN_SWEEP ||
           news->kind == NEWS_BATCH_DONE;
}

typedef enum { JOB_NONE, JOB_SWEEP, JOB_BATCH_SEARCH, JOB_BATCH_COMMIT } JobKind;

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

struct Market {
    Policy policy;
    Compatibility compatibility;
    Random ties;
    Room room;
    bool settled; /* it is known that no two waiting agents are compatible */
    Schedule schedule;
    Job job;
    Clearing clearing;
    void (*listener)(void *context, const Market *market, const News *news);
    void *listener_context;
    Ledger classes[CLASS_COUNT];
    Ledger *pairs; /* NULL in the two-type model */
    Waits *waits;
    bool owns_waits;
};

void Market_init(Market *market, const Params *params, uint64_t seed);
void Market_free(Market *market);
/* From now on it adds its stays to `waits`, which other markets may share. */
void Market_share_waits(Market *market, Waits *waits);
/* May start a job. */
void Market_change(Market *market, const Params *params, double now);
/* Starts fetching what those events will touch, for a market that has fallen out of the cache. */
void Market_prefetch(Market *market, const World *world, size_t count);
/* Handles the first `count` events of the world's block. */
void Market_consume(Market *market, const World *world, size_t count);
/* Goes on with the job, if any, and returns whether it is done. */
bool Market_work(Market *market, Budget *budget);

#endif
