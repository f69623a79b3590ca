#include "matchtop/live/live_run.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/theory/settling.h"

double Monitor_steady_day(const Monitor *monitor, Watched watched) {
    if (watched != WATCH_POLICIES)
        return watched == WATCH_LIVE ? monitor->gauges[LIVE_MARKET].steady_day : (double)INFINITY;
    double day = 0;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        day = fmax(day, monitor->gauges[policy].steady_day);
    return day;
}

bool Monitor_is_steady(const Monitor *monitor, Watched watched) {
    return monitor->worlds.latest[0].day >= Monitor_steady_day(monitor, watched);
}

const Gauge *Monitor_baseline(const Monitor *monitor, size_t market) {
    return &monitor->gauges[market == LIVE_MARKET       ? LIVE_BASELINE
                            : market == POLICY_BATCHING ? BATCHING_BASELINE
                                                        : POLICY_GREEDY];
}

static Backlog backlog_of(const Worlds *worlds, size_t market, size_t runs) {
    Backlog backlog = {.days_waited = 0};
    for (size_t i = 0; i < runs; i++) {
        const Totals *totals = &worlds->latest[i].markets[market];
        const GroupTotals all = Totals_group(totals, GROUP_ALL);
        backlog.days_waited +=
            (all.agent_days - all.stay[FATE_MATCHED] - all.stay[FATE_PERISHED]) / (double)runs;
        for (Type type = 0; type < TYPE_COUNT; type++)
            backlog.waiting[type] += Totals_waiting(totals, (Group)type) / (double)runs;
    }
    return backlog;
}

/* Whether going from these parameters to the present ones unsettles a market. */
static bool disturbs(const Monitor *monitor, Params before, size_t market) {
    const Params *now = &monitor->simulation.params;
    if (market != LIVE_MARKET)
        before.policy = now->policy;
    if (monitor->simulation.markets[market].policy != POLICY_BATCHING)
        before.period = now->period;
    return monitor->simulation.now == 0 || !Params_same(&before, now);
}

static double settle_day_of(const Monitor *monitor, size_t market) {
    const Simulation *simulation = &monitor->simulation;
    const Worlds *worlds = &monitor->worlds;
    const Gauge *gauge = &monitor->gauges[market];
    if (!disturbs(monitor, monitor->measured, market))
        return gauge->settle_day;
    const Policy policy = simulation->markets[market].policy;
    const size_t counted = gauge->runs < worlds->count ? gauge->runs : worlds->count;
    double days = Settling_days(&simulation->params, policy, backlog_of(worlds, market, counted),
                                worlds->count);
    if (counted < worlds->count)
        days = fmax(days, Settling_days(&simulation->params, policy, (Backlog){.days_waited = 0},
                                        worlds->count));
    return simulation->now + days;
}

static void restart_pairs(Monitor *monitor) {
    monitor->pairs_day = monitor->simulation.now;
    for (Policy policy = 0; monitor->start.pool && policy < POLICY_COUNT; policy++)
        memcpy(monitor->pairs_before[policy], monitor->simulation.markets[policy].pairs,
               monitor->start.pool->count * sizeof(Ledger));
}

/* Differences are sharpest over the same days, so the policies share a window, unless one would
 * hold the others up: by long batch periods, or by settling far more slowly. */
static void restart_policies(Monitor *monitor) {
    enum { LONGEST_SHARED_WAIT = 10, FEWEST_SHARED_PERIODS = 4 };
    const Params *params = &monitor->simulation.params;
    const double now = monitor->simulation.now;
    double settle[POLICY_COUNT];
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        settle[policy] = settle_day_of(monitor, policy);
    settle[POLICY_BATCHING] = fmax(settle[POLICY_BATCHING], settle[POLICY_GREEDY]);
    const bool shares[POLICY_COUNT] = {
        [POLICY_GREEDY] = true,
        [POLICY_BATCHING] = FEWEST_SHARED_PERIODS * params->period <= params->d,
        [POLICY_PATIENT] = settle[POLICY_PATIENT] <=
                           fmax(now, settle[POLICY_GREEDY]) + LONGEST_SHARED_WAIT * params->d};
    double last = now;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        last = shares[policy] ? fmax(last, settle[policy]) : last;
    const Cadence shared = Cadence_of(params, shares[POLICY_BATCHING], now, last);
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        Gauge_restart(&monitor->gauges[policy],
                      shares[policy]
                          ? shared
                          : Cadence_of(params, policy == POLICY_BATCHING, now, settle[policy]),
                      settle[policy]);
    Gauge_restart(&monitor->gauges[BATCHING_BASELINE], monitor->gauges[POLICY_BATCHING].cadence,
                  settle[POLICY_BATCHING]);
    restart_pairs(monitor);
}

/* Starts a market's window afresh together with its baseline's. */
static void restart_with_baseline(Monitor *monitor, size_t market, size_t baseline) {
    const Simulation *simulation = &monitor->simulation;
    const double settle =
        fmax(settle_day_of(monitor, market), monitor->gauges[POLICY_GREEDY].settle_day);
    const Cadence cadence =
        Cadence_of(&simulation->params, simulation->markets[market].policy == POLICY_BATCHING,
                   simulation->now, settle);
    Gauge_restart(&monitor->gauges[market], cadence, settle);
    Gauge_restart(&monitor->gauges[baseline], cadence, settle);
}

static void restart_live(Monitor *monitor) {
    restart_with_baseline(monitor, LIVE_MARKET, LIVE_BASELINE);
    Past_restart_sizes(&monitor->past, monitor->simulation.now);
    if (disturbs(monitor, monitor->measured, LIVE_MARKET))
        Past_restart_course(&monitor->past, monitor->simulation.now);
}

static void observe(Monitor *monitor, Budget *budget) {
    const Params *params = &monitor->simulation.params;
    if (monitor->wants_zero || !Params_same(&monitor->measured, params)) {
        Worlds_fit(&monitor->worlds);
        if (monitor->wants_zero || disturbs(monitor, monitor->measured, POLICY_GREEDY))
            restart_policies(monitor);
        else if (disturbs(monitor, monitor->measured, POLICY_BATCHING))
            restart_with_baseline(monitor, POLICY_BATCHING, BATCHING_BASELINE);
        if (monitor->wants_zero || disturbs(monitor, monitor->measured, LIVE_MARKET))
            restart_live(monitor);
        monitor->measured = *params;
        monitor->wants_zero = false;
    }
    for (Gauge *gauge = monitor->gauges; gauge < monitor->gauges + MONITOR_GAUGES; gauge++)
        Gauge_update(gauge, budget);
    Past_update(&monitor->past, &monitor->gauges[LIVE_MARKET], budget);
    const Cadence *shared = &monitor->gauges[POLICY_GREEDY].cadence;
    const double anchor_day = Cadence_day(shared, shared->anchor);
    if (monitor->pairs_day < anchor_day && monitor->simulation.now >= anchor_day)
        restart_pairs(monitor);
}

void Monitor_zero(Monitor *monitor) {
    monitor->wants_zero = true;
}

Monitor *Monitor_new(const Scenario *scenario) {
    Monitor *monitor = Memory_zeroed(1, sizeof *monitor);
    monitor->start = scenario->params;
    monitor->seed = scenario->seed;
    Error unreachable;
    for (size_t i = 0; scenario->changes && i < scenario->changes->count; i++)
        Changes_add(&monitor->changes, scenario->changes->items[i], &unreachable);
    Scenario watched = *scenario;
    watched.policies = ALL_POLICIES;
    watched.changes = &monitor->changes;
    Simulation_init(&monitor->simulation, &watched);
    Simulation_add_switching_market(&monitor->simulation, scenario->seed);
    Worlds_init(&monitor->worlds, &monitor->simulation, scenario->seed);
    for (size_t i = 0; i < MONITOR_GAUGES; i++) {
        monitor->gauges[i].worlds = &monitor->worlds;
        monitor->gauges[i].market = i >= MOST_MARKETS ? POLICY_GREEDY : i;
        monitor->gauges[i].figures_only = i >= MOST_MARKETS;
    }
    for (Policy policy = 0; monitor->start.pool && policy < POLICY_COUNT; policy++)
        monitor->pairs_before[policy] = Memory_zeroed(monitor->start.pool->count, sizeof(Ledger));
    Monitor_zero(monitor);
    observe(monitor, &(Budget){BUDGET_UNLIMITED});
    return monitor;
}

void Monitor_free(Monitor *monitor) {
    if (!monitor)
        return;
    Worlds_free(&monitor->worlds);
    Simulation_free(&monitor->simulation);
    Changes_free(&monitor->changes);
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        free(monitor->pairs_before[policy]);
    free(monitor);
}

static double next_look(const Monitor *monitor) {
    if (monitor->wants_zero || !Params_same(&monitor->measured, &monitor->simulation.params))
        return monitor->simulation.now;
    double day = fmin(monitor->past.next_day, Simulation_next_change_day(&monitor->simulation));
    for (size_t i = 0; i < MONITOR_GAUGES; i++)
        day = fmin(day, Gauge_next_day(&monitor->gauges[i]));
    return day;
}

/* The leader goes first, so that a change made now lies in every run's future. */
bool Monitor_advance(Monitor *monitor, double day, Watched until_steady, Budget *budget) {
    Simulation *simulation = &monitor->simulation;
    for (;;) {
        if (!monitor->others_behind &&
            !Simulation_advance(simulation, fmin(day, next_look(monitor)), UINT64_MAX, budget))
            return false;
        monitor->others_behind = !Worlds_catch_up(&monitor->worlds, budget);
        if (monitor->others_behind)
            return false;
        observe(monitor, budget);
        if (simulation->now >= day ||
            (Monitor_is_steady(monitor, until_steady) && !Monitor_has_change_pending(monitor)))
            return true;
        if (*budget <= 0)
            return false;
    }
}

size_t Monitor_regimes(const Monitor *monitor, double day, Regime *regimes, size_t most) {
    const Change *changes = monitor->changes.items;
    const size_t made = monitor->simulation.changes_made;
    Regime regime = {.params = monitor->start};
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

bool Monitor_has_change_pending(const Monitor *monitor) {
    return Simulation_next_change_day(&monitor->simulation) <= Monitor_change_day(monitor);
}

double Monitor_change_day(const Monitor *monitor) {
    const Simulation *simulation = &monitor->simulation;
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

Params Monitor_params(const Monitor *monitor) {
    Params params = monitor->simulation.params;
    const size_t end = Changes_after(&monitor->changes, Monitor_change_day(monitor));
    for (size_t i = monitor->simulation.changes_made; i < end; i++)
        Params_set(&params, monitor->changes.items[i].param, monitor->changes.items[i].value);
    return params;
}

bool Monitor_change(Monitor *monitor, Param param, double value, Error *error) {
    const Params before = Monitor_params(monitor);
    Params after = before;
    if (!Params_change(&after, param, value, error))
        return false;
    if (Params_same(&before, &after))
        return true;
    const double day = Monitor_change_day(monitor);
    const size_t index = Changes_after(&monitor->changes, day);
    const Changes later = {monitor->changes.items ? monitor->changes.items + index : NULL,
                           monitor->changes.count - index, 0};
    return Changes_check(&later, after, error) &&
           Changes_add(&monitor->changes, (Change){day, param, value}, error);
}
