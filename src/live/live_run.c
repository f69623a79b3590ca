#include "matchtop/live/live_run.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

bool LiveRun_is_steady(const LiveRun *live, Watched watched) {
    return live->worlds.latest[0].day >= GaugeSet_steady_day(&live->gauges, watched);
}

const Market *LiveRun_market(const LiveRun *live) {
    return &live->simulation.markets[live->gauges.live->market];
}

static void restart_pairs(LiveRun *live) {
    const Pool *pool = live->start.pool;
    live->pairs_day = live->simulation.now;
    for (size_t i = 0; pool && i < live->variants.count; i++)
        memcpy(live->pairs_before + i * pool->count, Simulation_market(&live->simulation, i)->pairs,
               pool->count * sizeof(Ledger));
}

static void restart_windows(LiveRun *live) {
    Worlds_fit(&live->worlds);
    const Restarted restarted = GaugeSet_restart(&live->gauges, live->wants_zero);
    if (restarted.compared)
        restart_pairs(live);
    if (restarted.live)
        RecentPast_restart_sizes(&live->past, live->simulation.now);
    if (restarted.live_unsettled)
        RecentPast_restart_course(&live->past, live->simulation.now);
    live->measured = live->simulation.params;
    live->wants_zero = false;
}

static bool restart_is_due(const LiveRun *live) {
    return live->wants_zero || !Params_same(&live->measured, &live->simulation.params);
}

static void observe(LiveRun *live, Budget *budget) {
    if (restart_is_due(live))
        restart_windows(live);
    GaugeSet_update(&live->gauges, budget);
    RecentPast_update(&live->past, live->gauges.live, budget);
    const Cadence *shared = &live->gauges.baseline->cadence;
    const double anchor_day = Cadence_day(shared, shared->anchor);
    if (live->pairs_day < anchor_day && live->simulation.now >= anchor_day)
        restart_pairs(live);
}

void LiveRun_zero(LiveRun *live) {
    live->wants_zero = true;
}

LiveRun *LiveRun_new(const Scenario *scenario) {
    LiveRun *live = Memory_zeroed(1, sizeof *live);
    live->start = scenario->params;
    live->seed = scenario->seed;
    live->variants = scenario->variants;
    Error unreachable;
    for (size_t i = 0; scenario->changes && i < scenario->changes->count; i++)
        Changes_add(&live->changes, scenario->changes->items[i], &unreachable);
    Scenario watched = *scenario;
    watched.changes = &live->changes;
    Simulation_init(&live->simulation, &watched);
    Simulation_add_market(&live->simulation, &(Variant){.text = ""}, scenario->seed);
    Worlds_init(&live->worlds, &live->simulation, scenario->seed);
    GaugeSet_init(&live->gauges, &live->worlds, &live->variants);
    if (live->start.pool)
        live->pairs_before =
            Memory_zeroed(live->variants.count * live->start.pool->count, sizeof(Ledger));
    LiveRun_zero(live);
    observe(live, &(Budget){BUDGET_UNLIMITED});
    return live;
}

void LiveRun_free(LiveRun *live) {
    if (!live)
        return;
    Worlds_free(&live->worlds);
    Simulation_free(&live->simulation);
    Changes_free(&live->changes);
    GaugeSet_free(&live->gauges);
    free(live->pairs_before);
    free(live);
}

static double next_look(const LiveRun *live) {
    if (restart_is_due(live))
        return live->simulation.now;
    return fmin(fmin(live->past.next_day, Simulation_next_change_day(&live->simulation)),
                GaugeSet_next_day(&live->gauges));
}

/* The leader goes first, so that a change made now lies in every run's future. */
bool LiveRun_advance(LiveRun *live, double day, Watched until_steady, Budget *budget) {
    Simulation *simulation = &live->simulation;
    for (;;) {
        if (!live->others_behind &&
            !Simulation_advance(simulation, fmin(day, next_look(live)), UINT64_MAX, budget))
            return false;
        live->others_behind = !Worlds_catch_up(&live->worlds, budget);
        if (live->others_behind)
            return false;
        observe(live, budget);
        if (simulation->now >= day ||
            (LiveRun_is_steady(live, until_steady) && !LiveRun_has_change_pending(live)))
            return true;
        if (*budget <= 0)
            return false;
    }
}

size_t LiveRun_regimes(const LiveRun *live, double day, Regime *regimes, size_t most) {
    const Change *changes = live->changes.items;
    const size_t made = live->simulation.changes_made;
    Regime regime = {.params = live->start};
    size_t count = 0;
    for (size_t i = 0; i <= made; i++) {
        regime.to = i < made ? changes[i].day : (double)INFINITY;
        if (regime.to > fmax(day, regime.from) && made - i < most) {
            memmove(regimes + 1, regimes, count++ * sizeof regime);
            regimes[0] = regime;
        }
        if (i < made)
            Params_set(&regime.params, changes[i].param, changes[i].value);
        regime.from = regime.to;
    }
    return count;
}

bool LiveRun_has_change_pending(const LiveRun *live) {
    return Simulation_next_change_day(&live->simulation) <= LiveRun_change_day(live);
}

double LiveRun_change_day(const LiveRun *live) {
    const Simulation *simulation = &live->simulation;
    if (simulation->now == 0)
        return 0;
    /* A short decimal reads well in a saved scenario. */
    for (int decimals = 3; decimals < 12; decimals++) {
        const double scale = pow(10, decimals);
        double day = floor(simulation->now * scale) / scale;
        for (int step = 1; step <= 2 && day <= simulation->now; step++)
            day = (floor(simulation->now * scale) + step) / scale;
        if (day > simulation->now && day < simulation->world.next_day)
            return day;
    }
    return nextafter(simulation->now, INFINITY);
}

Params LiveRun_params(const LiveRun *live) {
    Params params = live->simulation.params;
    const size_t end = Changes_after(&live->changes, LiveRun_change_day(live));
    for (size_t i = live->simulation.changes_made; i < end; i++)
        Params_set(&params, live->changes.items[i].param, live->changes.items[i].value);
    return params;
}

bool LiveRun_change(LiveRun *live, Param param, double value, Error *error) {
    const Params before = LiveRun_params(live);
    Params after = before;
    if (!Params_change(&after, param, value, error))
        return false;
    if (Params_same(&before, &after))
        return true;
    const double day = LiveRun_change_day(live);
    const size_t index = Changes_after(&live->changes, day);
    const Changes later = {live->changes.items ? live->changes.items + index : NULL,
                           live->changes.count - index, 0};
    return Changes_check(&later, after, error) &&
           Changes_add(&live->changes, (Change){day, param, value}, error);
}
