/* A broker's work: the policies in terms of searches, offers and results. */
#include <math.h>

#include "matchtop/model/exchange/offers.h"
#include "matchtop/model/policy.h"

enum { EVENT_COST = 60 };

static void start_job(Market *market, Block block, double now) {
    market->broker->block = block;
    market->broker->now = now;
    market->job = (Job){.kind = JOB_BROKERING, .day = now};
}

static inline void tell_cause(const Market *market, NewsKind kind, Agent agent) {
    Policy_tell(market, kind, market->broker->now, &agent, &agent);
}

void Broker_start_block(Market *market, Block block) {
    start_job(market, block, market->broker->now);
}

void Broker_start_sweep(Market *market, double now) {
    const Hall *hall = &market->broker->hall;
    start_job(market, (Block){NULL, 0, now}, now);
    for (const Bench *bench = hall->benches; bench < hall->benches + BENCH_COUNT; bench++)
        for (uint32_t i = 0; i < bench->count; i++)
            Offers_queue_search(market, bench->members[i], 0);
    market->settled = true;
    if (market->broker->searcher_count > 0)
        tell_cause(market, NEWS_SWEEP, (Agent){.slot = NOBODY});
}

void Broker_start_batch(Market *market, double now) {
    Broker *broker = market->broker;
    start_job(market, (Block){NULL, 0, now}, now);
    Round_start(&broker->round, &broker->hall,
                (PackingRules){broker->rules.cycles, broker->rules.chains,
                               .favours_earlier = broker->finder.favours_oldest},
                &market->ties);
    broker->in_batch = true;
}

static void end_batch(Market *market) {
    Broker *broker = market->broker;
    Round *round = &broker->round;
    const Packing *packing = &round->solver.packing;

    market->settled = true;
    market->dealings.unproven.batches += !packing->proven || round->left_out > 0;
    /* One more agent can complete no more than one exchange. */
    market->dealings.unproven.gap +=
        packing->bound - packing->transplants + (uint64_t)RULES_LONGEST_CHAIN * round->left_out;
    tell_cause(market, NEWS_BATCH, (Agent){.slot = NOBODY});
    for (size_t i = 0; i < packing->count; i++) {
        const Offer offer = Round_offer(round, i);
        Offers_make(market, &offer);
    }
    Round_end(round);
    broker->in_batch = false;
}

/* For one on no bench. */
static void search(Market *market, uint32_t member, Budget *budget) {
    Broker *broker = market->broker;
    const Offer offer =
        Finder_search(&broker->finder, &broker->hall, member, &market->ties, budget);
    if (offer.size > 0)
        Offers_make(market, &offer);
    else
        Offers_release(market, member, budget);
}

static void search_again(Market *market, Budget *budget) {
    Broker *broker = market->broker;
    const uint32_t member = broker->searchers[--broker->searcher_count];
    if (!Hall_is_free(&broker->hall, member))
        return;
    Hall_unseat(&broker->hall, member);
    search(market, member, budget);
}

static inline __attribute__((always_inline)) void arrive(Market *market, Agent agent,
                                                         Budget *budget) {
    Broker *broker = market->broker;
    const uint32_t member = *Broker_slot_of(broker, &agent) = Hall_admit(&broker->hall, agent);
    tell_cause(market, NEWS_ARRIVAL, agent);
    (market->policy == POLICY_GREEDY ? search : Offers_release)(market, member, budget);
}

/* One that is held stays for the result. */
static void turn_critical(Market *market, uint32_t *slot, Budget *budget) {
    Hall *hall = &market->broker->hall;
    const uint32_t member = *slot;
    if (member == NOBODY)
        return;
    Agent *agent = &hall->members[member].agent;
    *slot = agent->slot = NOBODY;
    if (!Hall_is_free(hall, member))
        return;
    Hall_unseat(hall, member);
    tell_cause(market, NEWS_CRITICAL, *agent);
    (market->policy == POLICY_PATIENT && Policy_notices(market, agent) ? search : Offers_release)(
        market, member, budget);
}

/* `mark` is KIND_ALTRUIST for an altruist's, and 0 for a pair's. */
static void handle(Market *market, const Event *event, uint32_t mark, Budget *budget) {
    market->broker->now = event->day;
    if (event->kind == EVENT_CRITICAL)
        turn_critical(market,
                      Broker_slot_of(market->broker, &(Agent){.slot = event->slot, .kind = mark}),
                      budget);
    else if (mark)
        arrive(market, (Agent){event->day, event->slot, event->key, event->kind | mark}, budget);
    else
        arrive(market, Policy_admit(market, event), budget);
}

double Broker_next_day(const Broker *broker) {
    const double result = Offers_next_day(broker);
    const double altruist = Timetable_next_day(&broker->altruists);
    return result < altruist ? result : altruist;
}

/* False if the block has no more. */
static bool move_on(Market *market, Budget *budget) {
    Broker *broker = market->broker;
    Block *block = &broker->block;
    const double own_day = Broker_next_day(broker);
    if (block->count > 0 && block->events->day < own_day) {
        block->count--;
        handle(market, block->events++, 0, budget);
    } else if (own_day >= block->until) {
        return false;
    } else if (own_day == Offers_next_day(broker)) {
        broker->now = own_day;
    } else {
        const Event event = Timetable_take(&broker->altruists);
        handle(market, &event, KIND_ALTRUIST, budget);
    }
    return true;
}

bool Broker_work(Market *market, Budget *budget) {
    Broker *broker = market->broker;
    for (; *budget > 0; *budget -= EVENT_COST) {
        if (broker->in_batch) {
            if (Round_work(&broker->round, &broker->hall, budget))
                end_batch(market);
        } else if (Offers_next_day(broker) <= broker->now) {
            Offers_give_result(market, budget);
        } else if (broker->searcher_count > 0) {
            search_again(market, budget);
        } else if (Broker_is_spent(broker) || !move_on(market, budget)) {
            return true;
        }
    }
    return false;
}
