#include "matchtop/model/timetable.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"

void Timetable_free(Timetable *timetable) {
    free(timetable->clocks);
}

static double draw_exponential(Timetable *timetable) {
    return -log1p(-Random_uniform(&timetable->random));
}

static void reserve(Timetable *timetable, uint32_t slots) {
    timetable->clocks =
        Memory_reserve(timetable->clocks, &timetable->capacity, slots, sizeof(Clock));
}

/* Adds to the heap the clock that stands just after it. */
static void push(Timetable *timetable) {
    Clock *clocks = timetable->clocks;
    uint32_t at = timetable->present++;
    const Clock clock = clocks[at];
    for (; at > 0 && clocks[(at - 1) / 2].day > clock.day; at = (at - 1) / 2)
        clocks[at] = clocks[(at - 1) / 2];
    clocks[at] = clock;
}

static Clock pop(Timetable *timetable) {
    Clock *clocks = timetable->clocks;
    const uint32_t count = --timetable->present;
    const Clock first = clocks[0];
    const Clock last = clocks[count];
    uint32_t at = 0;
    for (uint32_t child = 1; child < count; at = child, child = 2 * at + 1) {
        child += child + 1 < count && clocks[child + 1].day < clocks[child].day;
        if (clocks[child].day >= last.day)
            break;
        clocks[at] = clocks[child];
    }
    clocks[at] = last;
    clocks[count] = first;
    return first;
}

void Timetable_adopt(Timetable *timetable, const uint32_t *slots, uint32_t present,
                     uint32_t slot_count, double now) {
    /* Free slots at the end that were never used are left out, as they are when a world is packed.
     */
    while (slot_count > present && slots[slot_count - 1] == slot_count - 1)
        slot_count--;
    reserve(timetable, slot_count);
    timetable->slot_count = slot_count;
    for (uint32_t i = 0; i < slot_count; i++)
        timetable->clocks[i] = (Clock){.slot = slots[i]};
    while (timetable->present < present) {
        Clock *clock = &timetable->clocks[timetable->present];
        clock->day = now + timetable->inflow.d * draw_exponential(timetable);
        push(timetable);
    }
}

static void rescale_clocks(Timetable *timetable, double factor, double now) {
    const uint32_t present = timetable->present;
    for (timetable->present = 0; timetable->present < present; push(timetable)) {
        Clock *clock = &timetable->clocks[timetable->present];
        if (clock->follows_d)
            clock->day = now + (clock->day - now) * factor;
    }
}

void Timetable_change(Timetable *timetable, Inflow inflow, double now) {
    const Inflow old = timetable->inflow;
    timetable->inflow = inflow;
    /* What remains of an exponential wait is exponential, so it is rescaled, not drawn again. */
    if (inflow.rate > 0 && inflow.rate != old.rate)
        timetable->next_arrival = now + (old.rate > 0 ? (timetable->next_arrival - now) * old.rate
                                                      : draw_exponential(timetable)) /
                                            inflow.rate;
    if (old.stay_cv == 1 && inflow.stay_cv == 1 && inflow.d != old.d)
        rescale_clocks(timetable, inflow.d / old.d, now);
    for (uint32_t i = 0; old.stay_cv == 1 && inflow.stay_cv != 1 && i < timetable->present; i++)
        timetable->clocks[i].follows_d = false;
}

static double arrival_day(const Timetable *timetable) {
    return timetable->inflow.rate > 0 ? timetable->next_arrival : (double)INFINITY;
}

static bool is_critical_next(const Timetable *timetable) {
    return timetable->present > 0 && timetable->clocks[0].day < arrival_day(timetable);
}

double Timetable_next_day(const Timetable *timetable) {
    return is_critical_next(timetable) ? timetable->clocks[0].day : arrival_day(timetable);
}

Event Timetable_take(Timetable *timetable) {
    if (is_critical_next(timetable)) {
        const Clock clock = pop(timetable);
        return (Event){clock.day, clock.slot, 0, EVENT_CRITICAL};
    }
    if (timetable->present == timetable->slot_count) {
        reserve(timetable, ++timetable->slot_count);
        timetable->clocks[timetable->present] = (Clock){.slot = timetable->present};
    }
    const Inflow *inflow = &timetable->inflow;
    const double day = timetable->next_arrival;
    const uint64_t traits = Random_next(&timetable->random);
    Clock *clock = &timetable->clocks[timetable->present];
    const Event event = {day, clock->slot, (uint32_t)traits,
                         Event_kind_of(traits, inflow->kinds, inflow->hard_threshold)};
    /* A very short stay must still end after it has begun. */
    clock->day = fmax(nextafter(day, INFINITY),
                      day + inflow->d * Random_gamma(&timetable->random, inflow->stay_cv));
    clock->follows_d = inflow->stay_cv == 1;
    push(timetable);
    timetable->next_arrival += draw_exponential(timetable) / inflow->rate;
    return event;
}

void Timetable_transfer(Pack *pack, Timetable *timetable) {
    PACK(pack, timetable->random);
    PACK(pack, timetable->inflow);
    PACK(pack, timetable->next_arrival);
    PACK(pack, timetable->present);
    PACK(pack, timetable->slot_count);
    reserve(timetable, timetable->slot_count);
    Pack_bytes(pack, timetable->clocks, timetable->slot_count * sizeof(Clock));
}
