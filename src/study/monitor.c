#include "matchtop/study/monitor.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/stats/mser.h"

/* A pool fills like 1 - exp(-t/d). In a small market noise hides that from MSER, so no warm-up is
 * taken to be shorter than this many times the market's memory. */
#define SHORTEST_WARMUP 3

static double memory_of(const Monitor *monitor) {
    return Params_memory(&monitor->simulation.params, monitor->simulation.params.policy);
}

bool Monitor_is_steady(const Monitor *monitor) {
    return !isnan(monitor->steady_day);
}

const Snapshot *Monitor_sample(const Monitor *monitor, size_t age) {
    if (age >= monitor->sample_count || age >= MONITOR_SAMPLES)
        return NULL;
    return &monitor->samples[(monitor->sample_count - 1 - age) % MONITOR_SAMPLES];
}

static void take_checkpoint(const Simulation *simulation, Checkpoint *checkpoint) {
    Simulation_snapshot(simulation, &checkpoint->snapshot);
    for (size_t i = 0; i < MOST_MARKETS; i++)
        checkpoint->waits[i] = *simulation->markets[i].waits;
}

static void count_sizes(Monitor *monitor, const Snapshot *sample) {
    for (Type type = 0; type < TYPE_COUNT; type++)
        Frequencies_add(&monitor->sizes[type],
                        (int64_t)Tally_waiting(&sample->markets[LIVE_MARKET], (Group)type));
}

static void open_window(Monitor *monitor) {
    memset(monitor->sizes, 0, sizeof monitor->sizes);
    for (size_t age = 0; Monitor_sample(monitor, age) &&
                         Monitor_sample(monitor, age)->day > monitor->from.snapshot.day;
         age++)
        count_sizes(monitor, Monitor_sample(monitor, age));
    for (Policy policy = 0; monitor->start.pool && policy < POLICY_COUNT; policy++)
        memcpy(monitor->pairs_before[policy], monitor->simulation.markets[policy].pairs,
               monitor->start.pool->count * sizeof(Ledger));
}

void Monitor_zero(Monitor *monitor) {
    take_checkpoint(&monitor->simulation, &monitor->from);
    monitor->zero_day = monitor->simulation.now;
    open_window(monitor);
}

static void take_sample(Monitor *monitor) {
    const Simulation *simulation = &monitor->simulation;
    Snapshot *sample = &monitor->samples[monitor->sample_count++ % MONITOR_SAMPLES];
    Simulation_snapshot(simulation, sample);
    count_sizes(monitor, sample);
    /* A step in tune with T would always catch the pool at the same point of a batch's cycle. */
    const double jitter =
        0.75 + 0.5 * fmod((double)(monitor->sample_count % 1000003) * 0.6180339887498949, 1);
    monitor->next_sample_day = nextafter(
        simulation->now + jitter * simulation->params.d / MONITOR_SAMPLES_PER_SOJOURN, INFINITY);
}

static void begin_epoch(Monitor *monitor) {
    const Simulation *simulation = &monitor->simulation;
    monitor->changes_seen = simulation->changes_made;
    monitor->steady_day = NAN;
    monitor->candidate_count = 0;
    monitor->next_sample_day =
        fmin(monitor->next_sample_day,
             simulation->now + simulation->params.d / MONITOR_SAMPLES_PER_SOJOURN);
    Record_start(&monitor->record, simulation, memory_of(monitor) / 4);
    take_checkpoint(simulation, &monitor->from);
    open_window(monitor);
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
    for (Policy policy = 0; monitor->start.pool && policy < POLICY_COUNT; policy++)
        monitor->pairs_before[policy] = Memory_zeroed(monitor->start.pool->count, sizeof(Ledger));
    take_sample(monitor);
    begin_epoch(monitor);
    return monitor;
}

void Monitor_free(Monitor *monitor) {
    if (!monitor)
        return;
    Simulation_free(&monitor->simulation);
    Changes_free(&monitor->changes);
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        free(monitor->pairs_before[policy]);
    free(monitor);
}

static double next_candidate_day(const Monitor *monitor) {
    if (Monitor_is_steady(monitor))
        return INFINITY;
    return monitor->record.marks[0].day +
           (double)(SHORTEST_WARMUP + monitor->candidate_count) * memory_of(monitor);
}

/* Days from the last change to the end of the warm-up, by the slower of the two pool sizes. */
static double warmup_days(const Monitor *monitor) {
    const Record *record = &monitor->record;
    double days = SHORTEST_WARMUP * memory_of(monitor);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        double means[RECORD_MARKS];
        for (size_t i = 1; i < record->count; i++) {
            const Tally span = Tally_since(&record->marks[i].markets[LIVE_MARKET],
                                           &record->marks[i - 1].markets[LIVE_MARKET]);
            means[i - 1] = Tally_measure(&span, (Group)type, MEASURE_POOL_SIZE);
        }
        days = fmax(days, (double)Mser_truncation(means, record->count - 1) * record->step);
    }
    return days;
}

static void test_steadiness(Monitor *monitor) {
    const double change_day = monitor->record.marks[0].day;
    const double warmup = warmup_days(monitor);
    if (2 * warmup > (double)(monitor->record.count - 1) * monitor->record.step)
        return;
    const Checkpoint *earliest = NULL;
    for (uint64_t i = 0; i < monitor->candidate_count && i < MONITOR_CHECKPOINTS; i++) {
        const Checkpoint *candidate = &monitor->candidates[i];
        if (candidate->snapshot.day >= change_day + warmup &&
            (!earliest || candidate->snapshot.day < earliest->snapshot.day))
            earliest = candidate;
    }
    if (!earliest)
        return;
    monitor->steady_day = earliest->snapshot.day;
    if (monitor->steady_day <= monitor->from.snapshot.day)
        return;
    monitor->from = *earliest;
    open_window(monitor);
}

static void observe(Monitor *monitor, Budget *budget) {
    enum { SAMPLE_COST = 300, CHECKPOINT_COST = 20000 };
    const Simulation *simulation = &monitor->simulation;
    *budget -= SAMPLE_COST;
    if (monitor->changes_seen != simulation->changes_made) {
        begin_epoch(monitor);
        *budget -= CHECKPOINT_COST;
    }
    if (simulation->now >= monitor->next_sample_day)
        take_sample(monitor);
    if (simulation->now >= next_candidate_day(monitor)) {
        take_checkpoint(simulation,
                        &monitor->candidates[monitor->candidate_count++ % MONITOR_CHECKPOINTS]);
        *budget -= CHECKPOINT_COST;
    }
    if (Record_update(&monitor->record, simulation) && !Monitor_is_steady(monitor))
        test_steadiness(monitor);
}

static double next_look(const Monitor *monitor) {
    const Simulation *simulation = &monitor->simulation;
    if (monitor->changes_seen != simulation->changes_made)
        return simulation->now;
    return fmin(fmin(monitor->next_sample_day, Record_next_day(&monitor->record)),
                fmin(next_candidate_day(monitor), Simulation_next_change_day(simulation)));
}

bool Monitor_advance(Monitor *monitor, double day, bool stop_when_steady, Budget *budget) {
    Simulation *simulation = &monitor->simulation;
    for (;;) {
        if (!Simulation_advance(simulation, fmin(day, next_look(monitor)), UINT64_MAX, budget))
            return false;
        observe(monitor, budget);
        if (simulation->now >= day || (stop_when_steady && Monitor_is_steady(monitor)))
            return true;
        if (*budget <= 0)
            return false;
    }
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
