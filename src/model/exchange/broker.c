#include "matchtop/model/exchange/broker.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

void SlotMap_grow(SlotMap *map, uint32_t slot) {
    const size_t known = map->capacity;
    map->members =
        Memory_reserve(map->members, &map->capacity, (size_t)slot + 1, sizeof *map->members);
    for (size_t fresh = known; fresh < map->capacity; fresh++)
        map->members[fresh] = NOBODY;
}

static Broker *new_broker(const Params *params) {
    Broker *broker = Memory_zeroed(1, sizeof *broker);
    broker->rules = params->rules;
    Hall_init(&broker->hall, params);
    Finder_change(&broker->finder, params);
    return broker;
}

void Broker_open(Market *market, const Params *params) {
    Broker *broker = market->broker = new_broker(params);
    Room *room = &market->room;
    for (uint32_t kind = 0; kind < room->kinds; kind++) {
        while (room->lines[kind].count > 0) {
            const Agent agent = Room_leave(room, (Seat){kind, 0});
            Hall_seat(&broker->hall,
                      *Broker_slot_of(broker, &agent) = Hall_admit(&broker->hall, agent));
            market->settled = false;
        }
    }
}

static void change_altruists(const Market *market, const Params *params, double now) {
    Timetable *altruists = &market->broker->altruists;
    /* By the day, so that markets which start to have altruists together have the same ones. */
    if (altruists->inflow.rate == 0) {
        uint64_t day = 0;
        memcpy(&day, &now, sizeof day);
        altruists->random = Random_seeded(market->seed ^ Random_scramble(day), STREAM_ALTRUISTS);
    }
    const Rules *rules = &params->rules;
    Timetable_change(altruists,
                     (Inflow){rules->altruist_rate, params->d, rules->stay_cv,
                              params->pool ? params->pool->altruist_count : 0, 0},
                     now);
}

void Broker_change(Market *market, const Params *params, double now) {
    Broker *broker = market->broker;
    const bool arcs_changed = Hall_change(&broker->hall, params);
    if (arcs_changed || params->rules.cycles > broker->rules.cycles ||
        params->rules.chains > broker->rules.chains)
        market->settled = false;
    broker->rules = params->rules;
    Finder_change(&broker->finder, params);
    change_altruists(market, params, now);
}

bool Broker_is_spent(const Broker *broker) {
    return !Rules_need_broker(&broker->rules) && broker->hall.donors == 0 &&
           broker->hall.failures == 0 && broker->first_offer == broker->offer_end;
}

void Broker_close(Market *market) {
    const Hall *hall = &market->broker->hall;
    /* They enter in no order, so their ages are linked afterwards. */
    Room_keep_ages(&market->room, false);
    for (const Bench *bench = hall->benches; bench < hall->benches + BENCH_DONORS; bench++)
        for (uint32_t i = 0; i < bench->count; i++)
            Room_enter(&market->room, &hall->members[bench->members[i]].agent);
    Room_keep_ages(&market->room, market->broker->finder.favours_oldest);
    Broker_free(market->broker);
    market->broker = NULL;
}

void Broker_free(Broker *broker) {
    if (!broker)
        return;
    Round_end(&broker->round);
    Hall_free(&broker->hall);
    Finder_free(&broker->finder);
    Timetable_free(&broker->altruists);
    free(broker->pair_slots.members);
    free(broker->altruist_slots.members);
    free(broker->offers);
    free(broker->searchers);
    free(broker);
}

void Broker_transfer(Pack *pack, Market *market, const Params *params) {
    const bool has_broker = Pack_number(pack, market->broker != NULL);
    if (pack->reading) {
        Broker_free(market->broker);
        market->broker = has_broker ? new_broker(params) : NULL;
    }
    Broker *broker = market->broker;
    if (!broker)
        return;
    Hall_transfer(pack, &broker->hall);
    Timetable_transfer(pack, &broker->altruists);
    broker->offer_end = broker->first_offer +
                        Pack_number(pack, (uint32_t)(broker->offer_end - broker->first_offer));
    broker->offers =
        Memory_reserve(broker->offers, &broker->offer_capacity, broker->offer_end, sizeof(Pending));
    Pack_bytes(pack, broker->offers + broker->first_offer,
               (broker->offer_end - broker->first_offer) * sizeof(Pending));
    for (uint32_t i = 0; pack->reading && i < broker->hall.member_count; i++) {
        const Member *member = &broker->hall.members[i];
        if (member->present && member->agent.slot != NOBODY)
            *Broker_slot_of(broker, &member->agent) = i;
    }
}
