/* Runs a market that has cycles, chains, failures or a delay. It takes over those waiting when the
 * rules first need it, and hands them back once nothing is left of those rules. */
#ifndef MATCHTOP_MODEL_EXCHANGE_BROKER_H
#define MATCHTOP_MODEL_EXCHANGE_BROKER_H

#include "matchtop/model/exchange/round.h"
#include "matchtop/model/market.h"

/* The world's events that are still to be handled, and the day that the block ends on. */
typedef struct {
    const Event *events;
    size_t count;
    double until;
} Block;

typedef struct {
    double due;
    Offer offer;
} Pending;

/* The member in each slot, or NOBODY. */
typedef struct {
    uint32_t *members;
    size_t capacity;
} SlotMap;

struct Broker {
    Rules rules;
    Hall hall;
    Finder finder;
    Timetable altruists;
    SlotMap pair_slots, altruist_slots;
    Pending *offers; /* from `first_offer` on, in order of their days */
    size_t first_offer, offer_end, offer_capacity;
    uint32_t *searchers; /* who are to search now, the last first */
    size_t searcher_count, searcher_capacity;
    Block block;
    double now;
    Round round;
    bool in_batch;
};

/* broker.c: its life. */
void Broker_open(Market *market, const Params *params);
void Broker_change(Market *market, const Params *params, double now);
bool Broker_is_spent(const Broker *broker);
void Broker_close(Market *market);
/* May be NULL. */
void Broker_free(Broker *broker);
void Broker_transfer(Pack *pack, Market *market, const Params *params);
void SlotMap_grow(SlotMap *map, uint32_t slot);

/* Where the member is noted who has that agent's slot. */
static inline uint32_t *Broker_slot_of(Broker *broker, const Agent *agent) {
    SlotMap *map = agent->kind & KIND_ALTRUIST ? &broker->altruist_slots : &broker->pair_slots;
    if (agent->slot >= map->capacity)
        SlotMap_grow(map, agent->slot);
    return &map->members[agent->slot];
}

/* brokering.c: its work. Each of the first three starts a job. */
void Broker_start_block(Market *market, Block block);
void Broker_start_sweep(Market *market, double now);
void Broker_start_batch(Market *market, double now);
/* True when the job is done, or the broker is spent and leaves the rest of the block. */
bool Broker_work(Market *market, Budget *budget);
double Broker_next_day(const Broker *broker);

#endif
