#include "matchtop/live/gauge_set.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/theory/settling.h"

/* Whether its window can part from the baseline's: for its batches, for other agents, or by a
 * change that it follows and the baseline does not. */
static bool needs_own_baseline(const Variant *variant, const Variant *baseline) {
    for (Param rule = 0; rule < PARAM_COUNT; rule++)
        if (baseline->pinned[rule] && !variant->pinned[rule])
            return true;
    return !Variant_is_paired(variant, baseline) || !variant->pinned[PARAM_POLICY] ||
           variant->values[PARAM_POLICY] == POLICY_BATCHING;
}

static Gauge *add_gauge(GaugeSet *gauges, Worlds *worlds, size_t market) {
    Gauge *gauge = &gauges->items[gauges->count++];
    gauge->worlds = worlds;
    gauge->market = market;
    gauge->lineup = &gauges->lineup;
    gauge->baseline = gauges->baseline;
    gauge->params = Simulation_params(worlds->runs[0], market);
    return gauge;
}

void GaugeSet_init(GaugeSet *gauges, Worlds *worlds, const Variants *variants) {
    const Variant *all = worlds->runs[0]->variants;
    Gauge *items = Memory_zeroed(2 * variants->count + 1, sizeof *items);
    *gauges = (GaugeSet){.items = items,
                         .compared = variants->count,
                         .live = &items[variants->count],
                         .baseline = &items[variants->baseline],
                         .variants = variants};
    for (size_t market = 0; market <= variants->count; market++)
        add_gauge(gauges, worlds, market);
    for (Gauge *gauge = items; gauge <= gauges->live; gauge++) {
        if (gauge == gauges->baseline ||
            !needs_own_baseline(&all[gauge->market], &all[variants->baseline]))
            continue;
        Gauge *own = add_gauge(gauges, worlds, variants->baseline);
        own->figures_only = true;
        gauge->baseline = own;
    }
}

void GaugeSet_free(GaugeSet *gauges) {
    free(gauges->items);
}

static double today(const GaugeSet *gauges) {
    return gauges->live->worlds->runs[0]->now;
}

static bool batches(const Gauge *gauge) {
    return gauge->params.policy == POLICY_BATCHING;
}

/* Only batching heeds the period. */
static bool same_market(Params a, const Params *b) {
    if (b->policy != POLICY_BATCHING)
        a.period = b->period;
    return Params_same(&a, b);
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

static double settle_day_from_now(const Gauge *gauge) {
    const Worlds *worlds = gauge->worlds;
    const Params *params = &gauge->params;
    const size_t counted = gauge->runs < worlds->count ? gauge->runs : worlds->count;
    double days = Settling_days(params, params->policy, backlog_of(worlds, gauge->market, counted),
                                worlds->count);
    if (counted < worlds->count)
        days = fmax(days, Settling_days(params, params->policy, (Backlog){.days_waited = 0},
                                        worlds->count));
    return worlds->runs[0]->now + days;
}

/* Opens a gauge's window, and that of its own copy of the baseline. A baseline that batches keeps
 * to whole periods of its own. */
static void open_window(GaugeSet *gauges, Gauge *gauge, Cadence cadence, double settle_day) {
    Gauge_restart(gauge, cadence, settle_day);
    if (gauge->baseline == gauges->baseline)
        return;
    Gauge *own = &gauges->items[gauge->baseline - gauges->items];
    if (batches(own) && batches(gauge) && own->params.period != gauge->params.period)
        cadence = Cadence_of(&own->params, true, today(gauges), settle_day);
    Gauge_restart(own, cadence, settle_day);
    /* Its gap is steady only once both sides are. */
    gauge->steady_day = fmax(gauge->steady_day, own->steady_day);
}

static void restart_alone(GaugeSet *gauges, Gauge *gauge, double settle_day) {
    const Gauge *pacer = batches(gauge) ? gauge : gauge->baseline;
    Params pace = pacer->params;
    pace.d = gauge->params.d;
    open_window(gauges, gauge, Cadence_of(&pace, batches(pacer), today(gauges), settle_day),
                settle_day);
}

/* Differences are sharpest over the same days, so the variants share a window, unless one would
 * hold the others up: by long batch periods, or by settling far more slowly. A window can hold
 * whole periods of only one length. */
static void restart_compared(GaugeSet *gauges, const double *settle) {
    enum { LONGEST_SHARED_WAIT = 10, FEWEST_SHARED_PERIODS = 4 };
    const Gauge *pacer = gauges->baseline;
    const double d = pacer->params.d;
    const double earliest = fmax(today(gauges), settle[pacer->market]);
    bool shares[MOST_VARIANTS];
    double last = earliest;
    for (size_t i = 0; i < gauges->compared; i++) {
        const Gauge *gauge = &gauges->items[i];
        if (gauge->params.d != d)
            shares[i] = false;
        else if (!batches(gauge))
            shares[i] = settle[i] <= earliest + LONGEST_SHARED_WAIT * d;
        else if (batches(pacer))
            shares[i] = gauge->params.period == pacer->params.period;
        else
            shares[i] = FEWEST_SHARED_PERIODS * gauge->params.period <= d;
        if (shares[i] && batches(gauge))
            pacer = gauge;
        last = shares[i] ? fmax(last, settle[i]) : last;
    }
    const Cadence shared = Cadence_of(&pacer->params, batches(pacer), today(gauges), last);
    for (size_t i = 0; i < gauges->compared; i++) {
        if (shares[i])
            open_window(gauges, &gauges->items[i], shared, settle[i]);
        else
            restart_alone(gauges, &gauges->items[i], settle[i]);
    }
}

static const Gauge *pinned_twin(const GaugeSet *gauges) {
    for (const Gauge *gauge = gauges->items + Variants_are_versus(gauges->variants);
         gauge < gauges->live; gauge++)
        if (same_market(gauge->params, &gauges->live->params))
            return gauge;
    return NULL;
}

void GaugeSet_line_up(GaugeSet *gauges) {
    const bool hides_base = Variants_are_versus(gauges->variants) &&
                            gauges->baseline != gauges->items && pinned_twin(gauges);
    gauges->lineup = Lineup_of(gauges->variants, &gauges->live->params);
    gauges->first_shown = gauges->items + hides_base;
    gauges->lineup.first_shown = hides_base;
}

Restarted GaugeSet_restart(GaugeSet *gauges, bool all) {
    const size_t live = gauges->live->market;
    const size_t baseline = gauges->baseline->market;
    bool disturbed[MOST_MARKETS] = {false};
    double settle[MOST_MARKETS] = {0};
    for (size_t i = 0; i < gauges->count; i++) {
        Gauge *gauge = &gauges->items[i];
        const Params before = gauge->params;
        gauge->params = Simulation_params(gauge->worlds->runs[0], gauge->market);
        if (i > live)
            continue;
        disturbed[i] = today(gauges) == 0 || !same_market(before, &gauge->params);
        settle[i] = disturbed[i] ? settle_day_from_now(gauge) : gauge->settle_day;
    }
    GaugeSet_line_up(gauges);
    /* A window that its baseline is measured over must wait for both. */
    for (size_t i = 0; i <= live; i++)
        if (gauges->items[i].baseline != gauges->baseline)
            settle[i] = fmax(settle[i], settle[baseline]);
    all |= disturbed[baseline];
    if (all)
        restart_compared(gauges, settle);
    for (size_t i = 0; i <= live; i++)
        if (all ? i == live : disturbed[i])
            restart_alone(gauges, &gauges->items[i], settle[i]);
    return (Restarted){all, all || disturbed[live], disturbed[live]};
}

int GaugeSet_shown_count(const GaugeSet *gauges) {
    return (int)(gauges->live - gauges->first_shown);
}

double GaugeSet_next_day(const GaugeSet *gauges) {
    double day = INFINITY;
    for (size_t i = 0; i < gauges->count; i++)
        day = fmin(day, Gauge_next_day(&gauges->items[i]));
    return day;
}

void GaugeSet_update(GaugeSet *gauges, Budget *budget) {
    for (size_t i = 0; i < gauges->count; i++)
        Gauge_update(&gauges->items[i], budget);
}

double GaugeSet_steady_day(const GaugeSet *gauges, Watched watched) {
    if (watched != WATCH_COMPARED)
        return watched == WATCH_LIVE ? gauges->live->steady_day : (double)INFINITY;
    double day = 0;
    for (const Gauge *gauge = gauges->first_shown; gauge < gauges->live; gauge++)
        day = fmax(day, gauge->steady_day);
    return day;
}

const Gauge *GaugeSet_twin(const GaugeSet *gauges) {
    if (same_market(gauges->baseline->params, &gauges->live->params))
        return gauges->baseline;
    return pinned_twin(gauges);
}
