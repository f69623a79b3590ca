#include "matchtop/model/market.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/exchange/broker.h"
#include "matchtop/model/policy.h"

static const PolicyOps *const POLICIES[POLICY_COUNT] = {
    [POLICY_GREEDY] = &GREEDY,
    [POLICY_BATCHING] = &BATCHING,
    [POLICY_PATIENT] = &PATIENT,
};

void Market_init(Market *market, const Params *params, uint64_t seed, double now) {
    *market = (Market){.policy = POLICY_COUNT,
                       .compatibility = Compatibility_of(params),
                       .ties = Random_seeded(seed, STREAM_TIES),
                       .seed = seed,
                       .waits = Memory_zeroed(1, sizeof(Waits)),
                       .owns_pairs = true,
                       .owns_waits = true};
    Room_init(&market->room, params->pool);
    if (params->pool)
        market->pairs = Memory_zeroed(params->pool->count, sizeof *market->pairs);
    market->settled = true;
    Market_change(market, params, now);
}

void Market_free(Market *market) {
    Room_free(&market->room);
    Broker_free(market->broker);
    Clearing_free(&market->clearing);
    free(market->job.order);
    Market_share_pairs(market, NULL);
    Market_share_waits(market, NULL);
}

void Market_share_waits(Market *market, Waits *waits) {
    if (market->owns_waits)
        free(market->waits);
    market->waits = waits;
    market->owns_waits = false;
}

void Market_share_pairs(Market *market, Ledger *pairs) {
    if (market->owns_pairs)
        free(market->pairs);
    market->pairs = pairs;
    market->owns_pairs = false;
}

void Market_change(Market *market, const Params *params, double now) {
    const Compatibility compatibility = Compatibility_of(params);
    for (Type type = 0; type < TYPE_COUNT; type++)
        if (compatibility.threshold[TYPE_EASY][type] >
            market->compatibility.threshold[TYPE_EASY][type]) {
            market->settled = false;
            market->newcomers_since = 0;
        }
    const Policy policy = params->policy;
    const bool switched = policy != market->policy;
    market->compatibility = compatibility;
    market->policy = policy;
    market->notice = params->rules.notice;
    Room_keep_ages(&market->room, params->ties == TIES_LONGEST);
    if (!market->broker && Rules_need_broker(&params->rules))
        Broker_open(market, params);
    if (market->broker)
        Broker_change(market, params, now);
    if (POLICIES[policy]->adapt)
        POLICIES[policy]->adapt(market, params, switched, now);
}

void Market_consume(Market *market, const World *world, size_t count, double until) {
    Room_reserve_slots(&market->room, world->slot_count);
    if (market->broker)
        Broker_start_block(market, (Block){world->events, count, until});
    else
        POLICIES[market->policy]->consume(market, world->events, count);
}

double Market_next_own_day(const Market *market) {
    return market->broker ? Broker_next_day(market->broker) : (double)INFINITY;
}

void Market_prefetch(Market *market, const World *world, size_t count) {
    Room_reserve_slots(&market->room, world->slot_count);
    const Room *room = &market->room;
    for (size_t i = 0; i < count; i++)
        __builtin_prefetch(&room->seats[world->events[i].slot]);
    for (size_t i = 0; i < count; i++)
        Room_prefetch(room, world->events[i].slot);
}

static void let_broker_work(Market *market, Budget *budget) {
    if (!Broker_work(market, budget))
        return;
    market->job.kind = JOB_NONE;
    if (!Broker_is_spent(market->broker))
        return;
    const Block rest = market->broker->block;
    Broker_close(market);
    if (rest.count > 0)
        POLICIES[market->policy]->consume(market, rest.events, rest.count);
}

bool Market_work(Market *market, Budget *budget) {
    if (market->job.kind == JOB_BROKERING)
        let_broker_work(market, budget);
    else if (market->job.kind != JOB_NONE)
        POLICIES[market->policy]->work(market, budget);
    return market->job.kind == JOB_NONE;
}
