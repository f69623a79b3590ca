#include "matchtop/simulation/simulation_pack.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/exchange/broker.h"

static void transfer_timetable(Pack *pack, World *world) {
    if (!Pack_number(pack, world->timetable != NULL))
        return;
    if (!world->timetable)
        world->timetable = Memory_zeroed(1, sizeof *world->timetable);
    Timetable_transfer(pack, world->timetable);
}

static void transfer_world(Pack *pack, World *world) {
    PACK(pack, world->random);
    PACK(pack, world->next_day);
    PACK(pack, world->load);
    PACK(pack, world->d);
    PACK(pack, world->hard_threshold);
    PACK(pack, world->arrivals);
    transfer_timetable(pack, world);
    world->present = Pack_number(pack, world->present);
    /* The slots at the end that were never used are made again when they are needed. */
    uint32_t used = world->slot_count;
    while (!world->timetable && used > world->present && world->slots[used - 1] == used - 1)
        used--;
    used = Pack_number(pack, used);
    if (pack->reading) {
        world->slots = Memory_reserve(world->slots, &world->slot_capacity, used + WORLD_BLOCK,
                                      sizeof *world->slots);
        world->slot_count = used;
    }
    for (uint32_t i = 0; i < used; i++)
        world->slots[i] = Pack_number(pack, pack->reading ? 0 : world->slots[i]);
}

typedef struct __attribute__((packed, aligned(4))) {
    double since;
    uint32_t key;
} Traits;

/* An agent waits in several markets, and is spelt out only in the first. */
typedef struct {
    uint64_t *slots; /* of those spelt out so far */
    Traits *traits;  /* by slot, for reading */
} Known;

static void transfer_line(Pack *pack, Room *room, uint32_t kind, Known known) {
    const uint32_t count = Pack_number(pack, room->lines[kind].count);
    for (uint32_t position = 0; position < count; position++) {
        const Agent agent = pack->reading ? (Agent){0} : Room_agent(room, (Seat){kind, position});
        const uint32_t slot = Pack_number(pack, agent.slot);
        Traits *traits = pack->reading ? &known.traits[slot] : &(Traits){agent.since, agent.key};
        if (!Bits_has(known.slots, slot))
            Pack_bytes(pack, traits, sizeof *traits);
        Bits_add(known.slots, slot);
        if (pack->reading)
            Room_enter(room, &(Agent){traits->since, slot, traits->key, kind});
    }
}

static void transfer_market(Pack *pack, Market *market, const Params *params, uint32_t slots,
                            Known known) {
    Room *room = &market->room;
    const bool keeps_ages = Pack_number(pack, room->ages != NULL);
    if (pack->reading) {
        Room_keep_ages(room, false);
        Room_reserve_slots(room, slots);
    }
    for (uint32_t kind = 0; kind < room->kinds; kind++)
        transfer_line(pack, room, kind, known);
    Room_keep_ages(room, keeps_ages);
    market->policy = (Policy)Pack_number(pack, market->policy);
    market->settled = Pack_number(pack, market->settled);
    PACK(pack, market->compatibility.threshold);
    PACK(pack, market->newcomers_since);
    PACK(pack, market->ties);
    PACK(pack, market->schedule);
    PACK(pack, market->classes);
    PACK(pack, market->dealings);
    PACK(pack, market->notice);
    Broker_transfer(pack, market, params);
    if (market->pairs && market->owns_pairs)
        Pack_sparse(pack, market->pairs, room->kinds * sizeof *market->pairs);
}

static void transfer_own_markets(Pack *pack, Simulation *simulation) {
    PACK(pack, simulation->params);
    PACK(pack, simulation->changes_made);
    PACK(pack, simulation->now);
    transfer_world(pack, &simulation->world);
    const uint32_t slots = simulation->world.slot_count;
    const Known known = {Memory_zeroed(Bits_words(slots), sizeof(uint64_t)),
                         Memory_resize(NULL, pack->reading ? slots : 0, sizeof(Traits))};
    for (size_t i = 0; i < simulation->market_count; i++) {
        const Params params = Simulation_params(simulation, i);
        if (!simulation->apart[i])
            transfer_market(pack, &simulation->markets[i], &params, slots, known);
    }
    free(known.slots);
    free(known.traits);
}

void SimulationPack_transfer(Pack *pack, Simulation *simulation) {
    transfer_own_markets(pack, simulation);
    for (size_t i = 0; i < simulation->market_count; i++)
        if (simulation->apart[i])
            transfer_own_markets(pack, simulation->apart[i]);
}
