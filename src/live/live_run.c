#include "matchtop/live/live_run.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/theory/settling.h"

double LiveRun_steady_day(const LiveRun *live, Watched watched) {
    if (watched != WATCH_POLICIES)
        return watched == WATCH_LIVE ? live->gauges[LIVE_MARKET].steady_day : (double)INFINITY;
    double day = 0;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        day = fmax(day, live->gauges[policy].steady_day);
    return day;
}

bool LiveRun_is_steady(const LiveRun *live, Watched watched) {
    return live->worlds.latest[0].day >= LiveRun_steady_day(live, watched);
}

const Gauge *LiveRun_baseline(const LiveRun *live, size_t market) {
    return &live->gauges[market == LIVE_MARKET       ? LIVE_BASELINE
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
static bool disturbs(const LiveRun *live, Params before, size_t market) {
    const Params *now = &live->simulation.params;
    if (market != LIVE_MARKET)
        before.policy = now->policy;
    if (live->simulation.markets[market].policy != POLICY_BATCHING)
        before.period = now->period;
    return live->simulation.now == 0 || !Params_same(&before, now);
}

static double settle_day_of(const LiveRun *live, size_t market) {
    const Simulation *simulation = &live->simulation;
    const Worlds *worlds = &live->worlds;
    const Gauge *gauge = &live->gauges[market];
    if (!disturbs(live, live->measured, market))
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

static void restart_pairs(LiveRun *live) {
    live->pairs_day = live->simulation.now;
    for (Policy policy = 0; live->start.pool && policy < POLICY_COUNT; policy++)
        memcpy(live->pairs_before[policy], live->simulation.markets[policy].pairs,
               live->start.pool->count * sizeof(Ledger));
}

/* Differences are sharpest over the same days, so the policies share a window, unless one would
 * hold the others up: by long batch periods, or by settling far more slowly. */
static void restart_policies(LiveRun *live) {
    enum { LONGEST_SHARED_WAIT = 10, FEWEST_SHARED_PERIODS = 4 };
    const Params *params = &live->simulation.params;
    const double now = live->simulation.now;
    double settle[POLICY_COUNT];
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        settle[policy] = settle_day_of(live, policy);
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
        Gauge_restart(&live->gauges[policy],
                      shares[policy]
                          ? shared
                          : Cadence_of(params, policy == POLICY_BATCHING, now, settle[policy]),
                      settle[policy]);
    Gauge_restart(&live->gauges[BATCHING_BASELINE], live->gauges[POLICY_BATCHING].cadence,
                  settle[POLICY_BATCHING]);
    restart_pairs(live);
}

/* Starts a market's window afresh together with its baseline's. */
static void restart_with_baseline(LiveRun *live, size_t market, size_t baseline) {
    const Simulation *simulation = &live->simulation;
    const double settle = fmax(settle_day_of(live, market), live->gauges[POLICY_GREEDY].settle_day);
    const Cadence cadence =
        Cadence_of(&simulation->params, simulation->markets[market].policy == POLICY_BATCHING,
                   simulation->now, settle);
    Gauge_restart(&live->gauges[market], cadence, settle);
    Gauge_restart(&live->gauges[baseline], cadence, settle);
}

static void restart_live(LiveRun *live) {
    restart_with_baseline(live, LIVE_MARKET, LIVE_BASELINE);
    RecentPast_restart_sizes(&live->past, live->simulation.now);
    if (disturbs(live, live->measured, LIVE_MARKET))
        RecentPast_restart_course(&live->past, live->simulation.now);
}

static void observe(LiveRun *live, Budget *budget) {
    const Params *params = &live->simulation.params;
    if (live->wants_zero || !Params_same(&live->measured, params)) {
        Worlds_fit(&live->worlds);
        if (live->wants_zero || disturbs(live, live->measured, POLICY_GREEDY))
            restart_policies(live);
        else if (disturbs(live, live->measured, POLICY_BATCHING))
            restart_with_baseline(live, POLICY_BATCHING, BATCHING_BASELINE);
        if (live->wants_zero || disturbs(live, live->measured, LIVE_MARKET))
            restart_live(live);
        live->measured = *params;
        live->wants_zero = false;
    }
    for (Gauge *gauge = live->gauges; gauge < live->gauges + LIVE_RUN_GAUGES; gauge++)
        Gauge_update(gauge, budget);
    RecentPast_update(&live->past, &live->gauges[LIVE_MARKET], budget);
    const Cadence *shared = &live->gauges[POLICY_GREEDY].cadence;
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
    Error unreachable;
    for (size_t i = 0; scenario->changes && i < scenario->changes->count; i++)
        Changes_add(&live->changes, scenario->changes->items[i], &unreachable);
    Scenario watched = *scenario;
    watched.variants = Variants_all_policies();
    watched.changes = &live->changes;
    Simulation_init(&live->simulation, &watched);
    Simulation_add_market(&live->simulation, &(Variant){.label = {""}}, scenario->seed);
    Worlds_init(&live->worlds, &live->simulation, scenario->seed);
    for (size_t i = 0; i < LIVE_RUN_GAUGES; i++) {
        live->gauges[i].worlds = &live->worlds;
        live->gauges[i].market = i >= (LIVE_MARKET + 1) ? POLICY_GREEDY : i;
        live->gauges[i].figures_only = i >= (LIVE_MARKET + 1);
    }
    for (Policy policy = 0; live->start.pool && policy < POLICY_COUNT; policy++)
        live->pairs_before[policy] = Memory_zeroed(live->start.pool->count, sizeof(Ledger));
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
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        free(live->pairs_before[policy]);
    free(live);
}

static double next_look(const LiveRun *live) {
    if (live->wants_zero || !Params_same(&live->measured, &live->simulation.params))
        return live->simulation.now;
    double day = fmin(live->past.next_day, Simulation_next_change_day(&live->simulation));
    for (size_t i = 0; i < LIVE_RUN_GAUGES; i++)
        day = fmin(day, Gauge_next_day(&live->gauges[i]));
    return day;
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
