#include "matchtop/model/measure.h"

const MeasureInfo MEASURES[MEASURE_END] = {
    [MEASURE_MATCH_RATE] = {"match_rate", "match rate", "%", 100},
    [MEASURE_WAITING_TIME] = {"waiting_time", "waiting time", "days", 1},
    [MEASURE_MATCHING_TIME] = {"matching_time", "matching time", "days", 1},
    [MEASURE_POOL_SIZE] = {"pool_size", "pool size", "agents", 1},
    [MEASURE_TRANSPLANTS] = {"transplants_per_year", "transplants", "a year", 1},
    [MEASURE_PATIENT_YEARS] = {"patient_years_per_year", "patient-years of waiting", "a year", 1},
    [MEASURE_BY_SWAP] = {"by_swap", "matched by a swap", "%", 100},
    [MEASURE_BY_THREE_WAY] = {"by_three_way", "matched by a three-way cycle", "%", 100},
    [MEASURE_BY_CHAIN] = {"by_chain", "matched by a chain", "%", 100},
    [MEASURE_OFFERS_FAILED] = {"offers_failed", "offers that failed", "%", 100},
};

static const struct {
    const char *name;
    unsigned classes;
} GROUPS[GROUP_COUNT] = {
    [GROUP_HARD] = {"H", 1U << CLASS_HARD},
    [GROUP_EASY] = {"E", ~(1U << CLASS_HARD)},
    [GROUP_ALL] = {"all", ~0U},
    [GROUP_OVER_DEMANDED] = {"over-demanded",
                             1U << CLASS_OVER_DEMANDED | 1U << CLASS_OVER_DEMANDED_SENSITISED},
    [GROUP_OVER_DEMANDED_PRA95] = {"over-demanded-pra95", 1U << CLASS_OVER_DEMANDED},
};

const char *Group_name(Group group) {
    return GROUPS[group].name;
}

bool Group_includes(Group group, Class class) {
    return GROUPS[group].classes >> class & 1;
}

Group Group_end(const Pool *pool) {
    return pool && pool->has_blood_types ? GROUP_COUNT : GROUP_OVER_DEMANDED;
}
