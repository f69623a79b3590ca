#include "matchtop/paper/registry_runs.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

const double REGISTRY_RATE[REGISTRY_RATES] = {0.01, 0.05, 0.1, 0.5, 1, 2, 4};

const RuleInfo RULES[RULE_COUNT] = {
    {POLICY_GREEDY, 30, "greedy", "greedy"},        {POLICY_PATIENT, 30, "patient", "patient"},
    {POLICY_BATCHING, 30, "batching T=30", "T=30"}, {POLICY_BATCHING, 7, "batching T=7", "T=7"},
    {POLICY_BATCHING, 60, "batching T=60", "T=60"},
};

/* Across draws, the interval is that of the draws, which scatter far more than one run does. */
static Estimate mean_of_draws(const SweepPoint *draws, size_t count, Group group, Measure measure) {
    double values[PAPER_MOST_DRAWS] = {0};
    for (size_t i = 0; i < count; i++)
        values[i] = draws[i].summaries[0].estimates[group][measure].value;
    return count == 1 ? draws->summaries[0].estimates[group][measure]
                      : Interval_mean(values, count);
}

/* A draw has the same arrivals under each rule, so its gaps are paired. One pool has no interval.
 */
static Estimate mean_gap(const SweepPoint *draws, const SweepPoint *greedy, size_t count,
                         Measure measure) {
    double values[PAPER_MOST_DRAWS] = {0};
    for (size_t i = 0; i < count; i++)
        values[i] = draws[i].summaries[0].estimates[GROUP_ALL][measure].value -
                    greedy[i].summaries[0].estimates[GROUP_ALL][measure].value;
    return Interval_mean(values, count);
}

static RegistryRuns *summarise(const SweepPoint *points, size_t draws) {
    RegistryRuns *runs = Memory_zeroed(1, sizeof *runs);
    for (size_t rate = 0; rate < REGISTRY_RATES; rate++) {
        const SweepPoint *greedy = points + rate * RULE_COUNT * draws;
        for (Rule rule = 0; rule < RULE_COUNT; rule++) {
            for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
                runs->gaps[rate][rule][measure] =
                    mean_gap(greedy + rule * draws, greedy, draws, measure);
                for (Group group = 0; group < GROUP_COUNT; group++)
                    runs->of[rate][rule][group][measure] =
                        mean_of_draws(greedy + rule * draws, draws, group, measure);
            }
        }
    }
    return runs;
}

const RegistryRuns *RegistryRuns_of(Paper *paper) {
    if (paper->registry)
        return paper->registry;
    const size_t draws = paper->pool_count;
    const size_t count = (size_t)REGISTRY_RATES * RULE_COUNT * draws;
    SweepPoint *points = Memory_zeroed(count, sizeof *points);
    for (size_t i = 0; i < count; i++) {
        const RuleInfo *rule = &RULES[i / draws % RULE_COUNT];
        Params params = Params_default();
        params.pool = paper->pools[i % draws];
        params.pool_rate = REGISTRY_RATE[i / draws / RULE_COUNT];
        params.period = rule->period;
        points[i].scenario = Scenario_of(&params, paper->seed + i % draws, 200000);
        points[i].scenario.variants = Variants_of_policy(rule->policy);
    }
    if (Paper_run(paper, points, count, 1, false)) {
        paper->registry = summarise(points, draws);
        SweepPoints_free(points, count);
    }
    free(points);
    return paper->registry;
}

Label RegistryRuns_case(int rate, Rule rule) {
    return Label_of("%s, %g a day", RULES[rule].name, REGISTRY_RATE[rate]);
}

Chart *RegistryRuns_chart(Slide *slide, Label title, const char *unit) {
    Chart *chart = Figure_add(&slide->figure, title, "pairs a day", unit);
    chart->labels_at_ends = true;
    chart->x.min = REGISTRY_RATE[0];
    chart->x.max = REGISTRY_RATE[LAST_RATE];
    chart->x.logarithmic = true;
    return chart;
}

Series *RegistryRuns_line(Chart *chart, Rule rule) {
    Series *series = Marks_policy_series(chart, SERIES_LINE, RULES[rule].policy);
    series->name = Label_of("%s", RULES[rule].label);
    series->pattern = rule < RULES_IN_TABLE ? 0 : (int)rule - RULE_MONTHLY;
    return series;
}

void RegistryRuns_trace(Series *series, const RegistryRuns *runs, Rule rule, Group group,
                        Measure measure) {
    for (int rate = 0; rate < REGISTRY_RATES; rate++)
        Marks_add_estimate(series, REGISTRY_RATE[rate], runs->of[rate][rule][group][measure],
                           measure);
}
