#include "matchtop/model/market.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/policy.h"

static const PolicyOps *const POLICIES[POLICY_COUNT] = {
    [POLICY_GREEDY] = &GREEDY,
    [POLICY_BATCHING] = &BATCHING,
    [POLICY_PATIENT] = &PATIENT,
};

void Market_init(Market *market, const Params *params, uint64_t seed) {
    *market = (Market){.policy = POLICY_COUNT,
                       .compatibility = Compatibility_of(params),
                       .ties = Random_seeded(seed, STREAM_TIES),
                       .waits = Memory_zeroed(1, sizeof(Waits)),
                       .owns_waits = true};
    Room_init(&market->room, params->pool);
    if (params->pool)
        market->pairs = Memory_zeroed(params->pool->count, sizeof *market->pairs);
    market->settled = true;
    Market_change(market, params, 0);
}

void Market_free(Market *market) {
    Room_free(&market->room);
    Clearing_free(&market->clearing);
    free(market->job.order);
    free(market->pairs);
    Market_share_waits(market, NULL);
}

void Market_share_waits(Market *market, Waits *waits) {
    if (market->owns_waits)
        free(market->waits);
    market->waits = waits;
    market->owns_waits = false;
}

void Market_change(Market *market, const Params *params, double now) {
    const Compatibility compatibility = Compatibility_of(params);
    for (Type type = 0; type < TYPE_COUNT; type++)
        if (compatibility.threshold[TYPE_EASY][type] >
            market->compatibility.threshold[TYPE_EASY][type])
            market->settled = false;
    const Policy policy = params->policy;
    const bool switched = policy != market->policy;
    market->compatibility = compatibility;
    market->policy = policy;
    Room_keep_ages(&market->room, params->ties == TIES_LONGEST);
    if (POLICIES[policy]->adapt)
        POLICIES[policy]->adapt(market, params, switched, now);
}

void Market_consume(Market *market, const World *world, size_t count) {
    Room_reserve_slots(&market->room, world->slot_count);
    POLICIES[market->policy]->consume(market, world->events, count);
}

void Market_prefetch(Market *market, const World *world, size_t count) {
    Room_reserve_slots(&market->room, world->slot_count);
    const Room *room = &market->room;
    for (size_t i = 0; i < count; i++)
        __builtin_prefetch(&room->seats[world->events[i].slot]);
    for (size_t i = 0; i < count; i++)
        Room_prefetch(room, world->events[i].slot);
}

bool Market_work(Market *market, Budget *budget) {
    if (market->job.kind != JOB_NONE)
        POLICIES[market->policy]->work(market, budget);
    return market->job.kind == JOB_NONE;
}
