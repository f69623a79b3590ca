/* What is measured, and for whom. */
#ifndef MATCHTOP_MODEL_MEASURE_H
#define MATCHTOP_MODEL_MEASURE_H

#include "matchtop/model/pool/pool.h"

typedef enum {
    GROUP_HARD = TYPE_HARD,
    GROUP_EASY = TYPE_EASY,
    GROUP_ALL,
    GROUP_OVER_DEMANDED,
    GROUP_OVER_DEMANDED_PRA95,
    GROUP_COUNT
} Group;

typedef enum {
    MEASURE_MATCH_RATE,
    MEASURE_WAITING_TIME,
    MEASURE_MATCHING_TIME,
    MEASURE_POOL_SIZE,
    MEASURE_COUNT,
    /* An analyst's units, from the same totals. */
    MEASURE_TRANSPLANTS,
    MEASURE_PATIENT_YEARS,
    /* Shares of the matched, and of the offers that had a result. */
    MEASURE_BY_SWAP,
    MEASURE_BY_THREE_WAY,
    MEASURE_BY_CHAIN,
    MEASURE_OFFERS_FAILED,
    MEASURE_END
} Measure;

typedef struct {
    const char *name; /* in output */
    const char *title;
    const char *unit;
    double scale; /* from the value to the unit */
} MeasureInfo;

extern const MeasureInfo MEASURES[MEASURE_END];

/* Whether it is shown in percent, and its gaps in points. */
static inline bool Measure_is_share(Measure measure) {
    return measure == MEASURE_MATCH_RATE || measure >= MEASURE_BY_SWAP;
}

const char *Group_name(Group group);
bool Group_includes(Group group, Class class);
/* The groups below this one exist for the pool, which may be NULL. */
Group Group_end(const Pool *pool);

#endif
