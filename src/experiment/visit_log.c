#include "matchtop/experiment/visit_log.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

static void add_era(VisitLog *visit_log, const Simulation *simulation, double day) {
    const Params own = Variant_params(&simulation->variants[0], &visit_log->params);
    const Compatibility compatibility = Compatibility_of(&own);
    if (visit_log->era_count &&
        memcmp(visit_log->eras[visit_log->era_count - 1].compatibility.threshold,
               compatibility.threshold, sizeof compatibility.threshold) == 0)
        return;
    visit_log->eras = Memory_reserve(visit_log->eras, &visit_log->era_capacity,
                                     visit_log->era_count + 1, sizeof *visit_log->eras);
    visit_log->eras[visit_log->era_count++] = (Era){day, compatibility};
}

void VisitLog_catch_up(VisitLog *visit_log, const Simulation *simulation) {
    for (; visit_log->changes_seen < simulation->changes_made; visit_log->changes_seen++) {
        const Change *change = &simulation->changes->items[visit_log->changes_seen];
        Params_set(&visit_log->params, change->param, change->value);
        add_era(visit_log, simulation, change->day);
    }
}

static void record(void *context, const Simulation *simulation, size_t count) {
    VisitLog *visit_log = context;
    const World *world = &simulation->world;
    VisitLog_catch_up(visit_log, simulation);
    visit_log->visit_in_slot = Memory_reserve(visit_log->visit_in_slot, &visit_log->slot_capacity,
                                              world->slot_count, sizeof(uint32_t));
    if (visit_log->count + count > visit_log->capacity) {
        visit_log->visits = Memory_reserve(visit_log->visits, &visit_log->capacity,
                                           visit_log->count + count, sizeof *visit_log->visits);
        visit_log->keys = Memory_resize(visit_log->keys, visit_log->capacity + KEYS_PADDING,
                                        sizeof *visit_log->keys);
    }
    for (const Event *event = world->events; event < world->events + count; event++) {
        if (event->kind == EVENT_CRITICAL) {
            Visit *visit = &visit_log->visits[visit_log->visit_in_slot[event->slot]];
            visit->until = event->day;
            visit->end = visit_log->count;
        } else {
            visit_log->visit_in_slot[event->slot] = visit_log->count;
            visit_log->keys[visit_log->count] = event->key;
            visit_log->visits[visit_log->count++] =
                (Visit){event->day, INFINITY, event->kind, NOBODY};
        }
    }
}

void VisitLog_attach(VisitLog *visit_log, Simulation *simulation) {
    visit_log->params = simulation->params;
    add_era(visit_log, simulation, 0);
    simulation->tap = record;
    simulation->tap_context = visit_log;
}

void VisitLog_free(VisitLog *visit_log) {
    free(visit_log->visits);
    free(visit_log->keys);
    free(visit_log->visit_in_slot);
    free(visit_log->eras);
}

bool VisitLog_has_edge(const VisitLog *visit_log, uint32_t a, uint32_t b) {
    const Visit *earlier = &visit_log->visits[a < b ? a : b];
    const Visit *later = &visit_log->visits[a < b ? b : a];
    if (a == b || (a < b ? b : a) >= earlier->end)
        return false;
    const Agent first = {.key = visit_log->keys[a], .kind = visit_log->visits[a].kind};
    const Agent second = {.key = visit_log->keys[b], .kind = visit_log->visits[b].kind};
    for (size_t era = visit_log->era_count; era-- > 0;) {
        const double day = visit_log->eras[era].day;
        if (day <= earlier->until && day <= later->until &&
            Compatibility_holds(&visit_log->eras[era].compatibility, &first, &second))
            return true;
        if (day < later->since)
            break;
    }
    return false;
}
