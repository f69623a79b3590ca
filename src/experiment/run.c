#include "matchtop/experiment/run.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/experiment/omniscient.h"

typedef struct {
    const RunOptions *options;
    RunResult *result;
    Simulation simulation;
    TotalsSeries series;
    VisitLog visit_log;
    Waits waits_before[MOST_VARIANTS];
} Run;

/* Stops at the marks of `record`, which may be NULL, and of the path. */
static bool play(Run *run, double day, uint64_t arrivals, TotalsSeries *series) {
    Simulation *simulation = &run->simulation;
    TotalsSeries *path = run->result->path;
    while (!Cancel_requested(run->options->cancel)) {
        double stop = series ? fmin(day, TotalsSeries_next_day(series)) : day;
        if (path)
            stop = fmin(stop, TotalsSeries_next_day(path));
        const uint64_t arrived = simulation->world.arrivals;
        Budget budget = 10 * BUDGET_SLICE;
        const bool there = Simulation_advance(simulation, stop, arrivals, &budget);
        if (run->options->progress)
            atomic_fetch_add(run->options->progress, simulation->world.arrivals - arrived);
        if (!there)
            continue;
        if (series)
            TotalsSeries_update(series, simulation);
        if (path)
            TotalsSeries_update(path, simulation);
        if (simulation->now >= day || simulation->world.arrivals >= arrivals)
            return true;
    }
    return false;
}

static void open_details(Run *run) {
    const Pool *pool = run->simulation.params.pool;
    run->result->details = Memory_zeroed(MOST_VARIANTS, sizeof(Details));
    for (size_t i = 0; i < run->simulation.market_count; i++) {
        const Market *market = &run->simulation.markets[i];
        run->waits_before[i] = *market->waits;
        if (pool)
            run->result->details[i].pairs = memcpy(Memory_zeroed(pool->count, sizeof(Ledger)),
                                                   market->pairs, pool->count * sizeof(Ledger));
    }
}

static void close_details(Details *details, const Market *market, const Waits *before) {
    for (Type type = 0; type < TYPE_COUNT; type++)
        for (Fate fate = 0; fate < FATE_COUNT; fate++)
            Distribution_add(&details->waits[type][fate], &market->waits->of[type][fate],
                             &before->of[type][fate]);
    for (uint32_t pair = 0; details->pairs && pair < market->room.kinds; pair++) {
        Ledger ledger = market->pairs[pair];
        Ledger_subtract(&ledger, &details->pairs[pair]);
        details->pairs[pair] = ledger;
    }
}

static double memory_of(const Variant *variant, const Params *common) {
    const Params params = Variant_params(variant, common);
    return Params_memory(&params, params.policy);
}

/* The longest that a market remembered at any time in the run. */
static double longest_memory(const Scenario *scenario, const Simulation *simulation,
                             size_t market) {
    const Variant *variant = &scenario->variants.items[market];
    Params params = scenario->params;
    double memory = 0;
    for (size_t i = 0; i < simulation->changes_made; i++) {
        const Change *change = &scenario->changes->items[i];
        if (change->day > scenario->warmup)
            memory = fmax(memory, memory_of(variant, &params));
        Params_set(&params, change->param, change->value);
    }
    return fmax(memory, memory_of(variant, &params));
}

static void conclude(Run *run, const Scenario *scenario) {
    const Simulation *simulation = &run->simulation;
    double omniscient_matched = NAN;
    if (run->options->omniscient) {
        VisitLog_catch_up(&run->visit_log, simulation);
        omniscient_matched = (double)Omniscient_matched(&run->visit_log, run->options->cancel);
    }
    DayTotals end;
    DayTotals_take(&end, simulation);
    run->result->count = simulation->market_count;
    for (size_t i = 0; i < simulation->market_count; i++) {
        Outcome *outcome = &run->result->outcomes[i];
        outcome->policy = simulation->markets[i].policy;
        outcome->total = end.markets[i];
        outcome->omniscient_matched = omniscient_matched;
        TotalsSeries_batches(&run->series, &run->series.marks[0], &end, i,
                             longest_memory(scenario, simulation, i), &outcome->batches);
        if (run->result->details)
            close_details(&run->result->details[i], &simulation->markets[i], &run->waits_before[i]);
    }
}

bool Run_play(const Scenario *scenario, const RunOptions *options, RunResult *result) {
    *result = (RunResult){.count = 0};
    Run *run = Memory_zeroed(1, sizeof *run);
    Simulation *simulation = &run->simulation;
    run->options = options;
    run->result = result;
    Simulation_init(simulation, scenario);
    if (options->omniscient)
        VisitLog_attach(&run->visit_log, simulation);
    if (options->details) {
        result->path = Memory_zeroed(1, sizeof *result->path);
        TotalsSeries_start(result->path, simulation,
                           Scenario_expected_end(scenario) / (TOTALS_SERIES_MARKS - 32));
    }
    if (play(run, scenario->warmup, UINT64_MAX, NULL)) {
        const bool by_days = !isnan(scenario->days);
        TotalsSeries_start(&run->series, simulation, simulation->params.d / 4);
        if (options->details)
            open_details(run);
        if (play(run, by_days ? scenario->warmup + scenario->days : (double)INFINITY,
                 by_days ? UINT64_MAX : simulation->world.arrivals + scenario->arrivals,
                 &run->series))
            conclude(run, scenario);
    }
    VisitLog_free(&run->visit_log);
    Simulation_free(simulation);
    free(run);
    return !Cancel_requested(options->cancel);
}

bool Run_check(const Scenario *scenario, bool omniscient, Error *error) {
    if (omniscient && Scenario_expected_arrivals(scenario) > VISIT_LOG_MOST_AGENTS)
        return Error_input(
            error,
            "--omniscient keeps every agent, so it is limited to %s arrivals, warm-up included",
            Number_grouped(VISIT_LOG_MOST_AGENTS, 0).text);
    return Scenario_check_length(scenario, error);
}

void RunResult_free(RunResult *result) {
    for (size_t i = 0; result->details && i < MOST_VARIANTS; i++)
        free(result->details[i].pairs);
    free(result->details);
    free(result->path);
    result->details = NULL;
    result->path = NULL;
}

void RunResult_join(RunResult *result, const RunResult *other, size_t joined_before) {
    result->count = other->count;
    for (size_t i = 0; i < other->count; i++) {
        Outcome *outcome = &result->outcomes[i];
        outcome->policy = other->outcomes[i].policy;
        outcome->omniscient_matched += other->outcomes[i].omniscient_matched;
        Totals_add(&outcome->total, &other->outcomes[i].total, 1);
        Batches_join(&outcome->batches, &other->outcomes[i].batches, joined_before);
    }
}

double Outcome_loss_ratio(const Outcome *outcome) {
    if (!(outcome->omniscient_matched > 0))
        return NAN;
    return 1 - Totals_group(&outcome->total, GROUP_ALL).left[FATE_MATCHED] /
                   outcome->omniscient_matched;
}
