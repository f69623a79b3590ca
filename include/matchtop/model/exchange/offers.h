/* Holding the agents of an exchange, testing its arcs, and what becomes of each. */
#ifndef MATCHTOP_MODEL_EXCHANGE_OFFERS_H
#define MATCHTOP_MODEL_EXCHANGE_OFFERS_H

#include <math.h>

#include "matchtop/model/exchange/broker.h"

/* Its agents as they are now, not yet tested. */
Deal Offer_deal(const Offer *offer, const Hall *hall);
/* Its agents may be on their benches or not. */
void Offers_make(Market *market, const Offer *offer);

/* INFINITY if there is none. */
static inline double Offers_next_day(const Broker *broker) {
    return broker->first_offer < broker->offer_end ? broker->offers[broker->first_offer].due
                                                   : (double)INFINITY;
}

/* Of the earliest. */
void Offers_give_result(Market *market, Budget *budget);
/* For one on no bench: it waits, or if its critical moment has come, leaves unmatched. */
void Offers_release(Market *market, uint32_t member, Budget *budget);
/* Queues it for a search, at a random place among those queued from `first` on. */
void Offers_queue_search(Market *market, uint32_t member, size_t first);

#endif
