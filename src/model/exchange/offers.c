#include "matchtop/model/exchange/offers.h"

#include <math.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/exchange/arcs.h"
#include "matchtop/model/policy.h"

enum { RESULT_COST = 200 };

/* In place, and no further than its size: clearing and copying a deal cost more than testing it. */
static void fill_deal(Deal *deal, const Offer *offer, const Hall *hall) {
    deal->size = offer->size;
    deal->is_chain = offer->is_chain;
    deal->failed = 0;
    for (int i = 0; i < offer->size; i++)
        deal->agents[i] = hall->members[offer->members[i]].agent;
}

Deal Offer_deal(const Offer *offer, const Hall *hall) {
    Deal deal = {.size = 0};
    fill_deal(&deal, offer, hall);
    return deal;
}

static void tell(const Market *market, NewsKind kind, const Deal *deal) {
    if (market->listener)
        market->listener(market->listener_context, market,
                         &(News){kind, market->broker->now, deal->agents[0], deal->agents[1]},
                         deal);
}

static void enqueue(Broker *broker, Pending pending) {
    if (broker->first_offer > broker->offer_end / 2) {
        broker->offer_end -= broker->first_offer;
        memmove(broker->offers, broker->offers + broker->first_offer,
                broker->offer_end * sizeof pending);
        broker->first_offer = 0;
    }
    broker->offers = Memory_reserve(broker->offers, &broker->offer_capacity, broker->offer_end + 1,
                                    sizeof pending);
    /* Only after the delay was shortened does one overtake another. */
    size_t at = broker->offer_end++;
    for (; at > broker->first_offer && broker->offers[at - 1].due > pending.due; at--)
        broker->offers[at] = broker->offers[at - 1];
    broker->offers[at] = pending;
}

/* A result that is due on a batch's day comes before the batch, however the two days round. */
static double result_day(const Market *market) {
    const double now = market->broker->now;
    const double delay = market->broker->rules.delay;
    const bool with_batch = market->policy == POLICY_BATCHING &&
                            fabs(remainder(delay, market->schedule.period)) <= 1e-9 * delay;
    return with_batch ? fmax(now, (now + delay) * (1 - 2e-15)) : now + delay;
}

void Offers_make(Market *market, const Offer *offer) {
    Broker *broker = market->broker;
    for (int i = 0; i < offer->size; i++)
        if (Hall_is_free(&broker->hall, offer->members[i]))
            Hall_unseat(&broker->hall, offer->members[i]);
    const double due = result_day(market);
    enqueue(broker, (Pending){due, *offer});
    if (due > broker->now) {
        const Deal deal = Offer_deal(offer, &broker->hall);
        tell(market, NEWS_OFFER, &deal);
    }
}

void Offers_queue_search(Market *market, uint32_t member, size_t first) {
    Broker *broker = market->broker;
    const size_t last = broker->searcher_count++;
    const size_t place = first + Random_below(&market->ties, (uint32_t)(last - first + 1));
    broker->searchers =
        Memory_reserve(broker->searchers, &broker->searcher_capacity, last + 1, sizeof member);
    broker->searchers[last] = member;
    broker->searchers[last] = broker->searchers[place];
    broker->searchers[place] = member;
}

static void dismiss(Broker *broker, uint32_t member) {
    const Agent *agent = &broker->hall.members[member].agent;
    if (agent->slot != NOBODY)
        *Broker_slot_of(broker, agent) = NOBODY;
    Hall_dismiss(&broker->hall, member);
}

void Offers_release(Market *market, uint32_t member, Budget *budget) {
    Broker *broker = market->broker;
    const Agent agent = broker->hall.members[member].agent;
    if (agent.slot == NOBODY) {
        if (!Agent_is_donor(&agent))
            Policy_account(market, &agent, FATE_PERISHED, broker->now);
        dismiss(broker, member);
        Policy_tell(market, NEWS_PERISHED, broker->now, &agent, &agent);
        return;
    }
    /* Batches are skipped for as long as they could match nobody. Greedy sees to that itself. */
    if (market->settled && market->policy != POLICY_GREEDY)
        market->settled =
            market->policy == POLICY_BATCHING &&
            Finder_search(&broker->finder, &broker->hall, member, &market->ties, budget).size == 0;
    Hall_seat(&broker->hall, member);
}

static void test(Broker *broker, const Offer *offer, Deal *deal) {
    fill_deal(deal, offer, &broker->hall);
    for (int from = 0; from < Deal_arcs(deal); from++) {
        const int to = from + 1 < deal->size ? from + 1 : 0;
        const Member *members = broker->hall.members;
        if (!Arcs_is_doomed(&members[offer->members[from]].agent,
                            &members[offer->members[to]].agent, broker->rules.failure))
            continue;
        deal->failed |= (uint8_t)(1U << from);
        Hall_note_failure(&broker->hall, offer->members[from], offer->members[to]);
    }
    deal->is_tested = true;
    deal->transplants = (uint8_t)(!deal->failed    ? Deal_arcs(deal)
                                  : deal->is_chain ? (int)Bits_lowest(deal->failed)
                                                   : 0);
    deal->leaves_bridge = deal->is_chain && deal->transplants > 0 &&
                          broker->rules.chain_end == CHAIN_END_BRIDGE &&
                          deal->agents[deal->transplants].slot != NOBODY;
}

static void account(Market *market, const Deal *deal) {
    Dealings *dealings = &market->dealings;
    dealings->failed_offers += deal->failed != 0;
    dealings->whole_chains += deal->is_chain && !deal->failed;
    for (int i = deal->is_chain; Deal_serves(deal, i); i++) {
        const Class class = Compatibility_class(&market->compatibility, deal->agents[i].kind);
        Policy_account(market, &deal->agents[i], FATE_MATCHED, market->broker->now);
        dealings->by_chain[class] += deal->is_chain;
        dealings->by_three_way[class] += !deal->is_chain && deal->size == 3;
    }
}

void Offers_give_result(Market *market, Budget *budget) {
    Broker *broker = market->broker;
    const Offer offer = broker->offers[broker->first_offer++].offer;
    Deal deal;
    test(broker, &offer, &deal);
    const size_t first_searcher = broker->searcher_count;
    account(market, &deal);
    tell(market, NEWS_RESULT, &deal);
    *budget -= RESULT_COST;
    for (int i = 0; i < deal.size; i++) {
        const uint32_t member = offer.members[i];
        if (deal.leaves_bridge && i == deal.transplants) {
            Hall_make_bridge(&broker->hall, member);
        } else if (Deal_serves(&deal, i)) {
            dismiss(broker, member);
            continue;
        }
        Offers_release(market, member, budget);
        if (market->policy == POLICY_GREEDY && Hall_is_free(&broker->hall, member))
            Offers_queue_search(market, member, first_searcher);
    }
}
