#include "matchtop/experiment/visit_log.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

static void add_era(History *history, double day) {
    const Compatibility compatibility = Compatibility_of(&history->params);
    if (history->era_count && memcmp(history->eras[history->era_count - 1].compatibility.threshold,
                                     compatibility.threshold, sizeof compatibility.threshold) == 0)
        return;
    history->eras = Memory_reserve(history->eras, &history->era_capacity, history->era_count + 1,
                                   sizeof *history->eras);
    history->eras[history->era_count++] = (Era){day, compatibility};
}

void History_catch_up(History *history, const Simulation *simulation) {
    for (; history->changes_seen < simulation->changes_made; history->changes_seen++) {
        const Change *change = &simulation->changes->items[history->changes_seen];
        Params_set(&history->params, change->param, change->value);
        add_era(history, change->day);
    }
}

static void record(void *context, const Simulation *simulation, size_t count) {
    History *history = context;
    const World *world = &simulation->world;
    History_catch_up(history, simulation);
    history->visit_in_slot = Memory_reserve(history->visit_in_slot, &history->slot_capacity,
                                            world->slot_count, sizeof(uint32_t));
    if (history->count + count > history->capacity) {
        history->visits = Memory_reserve(history->visits, &history->capacity,
                                         history->count + count, sizeof *history->visits);
        history->keys =
            Memory_resize(history->keys, history->capacity + KEYS_PADDING, sizeof *history->keys);
    }
    for (const Event *event = world->events; event < world->events + count; event++) {
        if (event->kind == EVENT_CRITICAL) {
            Visit *visit = &history->visits[history->visit_in_slot[event->slot]];
            visit->until = event->day;
            visit->end = history->count;
        } else {
            history->visit_in_slot[event->slot] = history->count;
            history->keys[history->count] = event->key;
            history->visits[history->count++] = (Visit){event->day, INFINITY, event->kind, NOBODY};
        }
    }
}

void History_attach(History *history, Simulation *simulation) {
    history->params = simulation->params;
    add_era(history, 0);
    simulation->tap = record;
    simulation->tap_context = history;
}

void History_free(History *history) {
    free(history->visits);
    free(history->keys);
    free(history->visit_in_slot);
    free(history->eras);
}

bool History_has_edge(const History *history, uint32_t a, uint32_t b) {
    const Visit *earlier = &history->visits[a < b ? a : b];
    const Visit *later = &history->visits[a < b ? b : a];
    if (a == b || (a < b ? b : a) >= earlier->end)
        return false;
    const Agent first = {.key = history->keys[a], .kind = history->visits[a].kind};
    const Agent second = {.key = history->keys[b], .kind = history->visits[b].kind};
    for (size_t era = history->era_count; era-- > 0;) {
        const double day = history->eras[era].day;
        if (day <= earlier->until && day <= later->until &&
            Compatibility_holds(&history->eras[era].compatibility, &first, &second))
            return true;
        if (day < later->since)
            break;
    }
    return false;
}
