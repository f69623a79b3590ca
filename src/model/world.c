#include "matchtop/model/world.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"

/* An agent's weight in the integer draw of the next event. 2^37 leaves room for 130 million. */
#define WEIGHT_BITS 37

static void take_params(World *world, const Params *params) {
    const double rate = Params_arrival_rate(params);
    world->load = rate * params->d;
    world->d = params->d;
    world->hard_threshold = (uint64_t)llround(Params_type_rate(params, TYPE_HARD) / rate * 0x1p32);
    world->pool_pairs = params->pool ? params->pool->count : 0;
}

static double mean_gap(const World *world) {
    return world->d / (world->load + world->present);
}

static Inflow inflow_of(const World *world, double rate, double stay_cv) {
    return (Inflow){rate, world->d, stay_cv, world->pool_pairs, world->hard_threshold};
}

/* Those present keep the stay that they came with. */
static void start_timetable(World *world, double now) {
    world->timetable = Memory_zeroed(1, sizeof *world->timetable);
    world->timetable->random = world->random;
    world->timetable->inflow = inflow_of(world, 0, 1);
    Timetable_adopt(world->timetable, world->slots, world->present, world->slot_count, now);
}

void World_init(World *world, const Params *params, uint64_t seed, double now) {
    *world = (World){.random = Random_seeded(seed, STREAM_WORLD)};
    Ziggurat_init(&world->ziggurat);
    take_params(world, params);
    world->next_day = now + Ziggurat_draw(&world->ziggurat, &world->random) * mean_gap(world);
    World_change(world, params, now);
}

void World_free(World *world) {
    free(world->slots);
    if (world->timetable)
        Timetable_free(world->timetable);
    free(world->timetable);
}

void World_change(World *world, const Params *params, double now) {
    const double gap_before = mean_gap(world);
    if (!world->timetable && params->rules.stay_cv != 1)
        start_timetable(world, now);
    take_params(world, params);
    if (world->timetable) {
        Timetable_change(world->timetable,
                         inflow_of(world, Params_arrival_rate(params), params->rules.stay_cv), now);
        world->next_day = Timetable_next_day(world->timetable);
        return;
    }
    /* What remains of an exponential wait is exponential, so it is rescaled, not drawn again. */
    if (mean_gap(world) != gap_before)
        world->next_day = now + (world->next_day - now) * (mean_gap(world) / gap_before);
}

static void reserve_slots(World *world, uint32_t needed) {
    world->slots =
        Memory_reserve(world->slots, &world->slot_capacity, needed, sizeof *world->slots);
    for (; world->slot_count < needed; world->slot_count++)
        world->slots[world->slot_count] = world->slot_count;
}

/* What follows an event, should it fall before the block's end. */
typedef struct {
    double wait; /* in mean gaps */
    Random random;
} Sequel;

/* Draws what one or more events are, leaving in each one's `slot` the index of its slot. No branch
 * depends on what an event is. */
static inline __attribute__((always_inline)) void draft_events(const World *world, Event *events,
                                                               Sequel *sequels, size_t count,
                                                               uint64_t pool_pairs,
                                                               uint64_t present) {
    const uint64_t arrival_weight =
        (uint64_t)fmax(1, world->load * (double)(UINT64_C(1) << WEIGHT_BITS));
    const uint64_t hard_threshold = world->hard_threshold;
    const uint32_t *slots = world->slots;
    Random random = world->random;
    uint64_t present_weight = present << WEIGHT_BITS;
    Event *event = events;
    do {
        const uint64_t pick =
            Random_high_product(Random_next(&random), present_weight + arrival_weight);
        const uint64_t critical = -(uint64_t)(pick < present_weight); /* all ones or zero */
        const uint64_t index = (pick < present_weight ? pick : present_weight) >> WEIGHT_BITS;
        __builtin_prefetch(slots + index);
        event->slot = (uint32_t)index;
        present_weight += (critical | 1) << WEIGHT_BITS;
        const uint64_t traits = Random_next(&random);
        event->key = (uint32_t)traits;
        event->kind = Event_kind_of(traits, pool_pairs, hard_threshold) | (uint32_t)critical;
        sequels->wait = Ziggurat_draw(&world->ziggurat, &random);
        sequels++->random = random;
    } while (++event < events + count);
}

/* Drafts about as many events as fit, then dates them. In one loop, each event's draws would wait
 * for the division of the one before. */
static size_t draw_events(World *world, double until, size_t most) {
    Sequel sequels[WORLD_BLOCK];
    const double load = world->load;
    const double d = world->d;
    double day = world->next_day;
    int64_t present = world->present;
    size_t count = 0;
    while (count < most && day < until) {
        const double fitting = (until - day) / mean_gap(world);
        const size_t drafted =
            fitting < (double)(most - count) ? 1 + (size_t)fitting : most - count;
        Event *events = world->events + count;
        if (world->pool_pairs)
            draft_events(world, events, sequels, drafted, world->pool_pairs, (uint64_t)present);
        else
            draft_events(world, events, sequels, drafted, 0, (uint64_t)present);
        size_t dated = 0;
        do {
            events[dated].day = day;
            present += Event_critical_mask(&events[dated]) | 1;
            day += sequels[dated].wait * d / (load + (double)present);
        } while (++dated < drafted && day < until);
        world->random = sequels[dated - 1].random;
        count += dated;
    }
    world->next_day = day;
    return count;
}

static void assign_slots(World *world, size_t count) {
    uint32_t *slots = world->slots;
    int64_t present = world->present;
    for (Event *event = world->events; event < world->events + count; event++) {
        const int64_t critical = Event_critical_mask(event);
        const int64_t last = present + critical;
        const uint32_t index = event->slot;
        const uint32_t slot = slots[index];
        slots[index] = slots[last];
        slots[last] = slot;
        event->slot = slot;
        present = last + 1 + critical;
    }
    world->arrivals += (count + (uint64_t)present - world->present) / 2;
    world->present = (uint32_t)present;
}

static size_t follow_timetable(World *world, double until, size_t most) {
    Timetable *timetable = world->timetable;
    size_t count = 0;
    for (; count < most && world->next_day < until; count++) {
        world->events[count] = Timetable_take(timetable);
        world->arrivals += world->events[count].kind != EVENT_CRITICAL;
        world->next_day = Timetable_next_day(timetable);
    }
    world->present = timetable->present;
    if (timetable->slot_count > world->slot_count)
        reserve_slots(world, timetable->slot_count);
    return count;
}

size_t World_advance(World *world, double until, size_t most) {
    if (most > WORLD_BLOCK)
        most = WORLD_BLOCK;
    if (world->timetable)
        return follow_timetable(world, until, most);
    reserve_slots(world, world->present + WORLD_BLOCK);
    const size_t count = draw_events(world, until, most);
    assign_slots(world, count);
    return count;
}
