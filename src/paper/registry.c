/* The paper's simulations on the National Kidney Registry's pairs, run on the pool at hand. */
#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/experiment/sweep.h"
#include "matchtop/paper/paper.h"

static const double RATES[REGISTRY_RATES] = {0.01, 0.05, 0.1, 0.5, 1, 2, 4};

enum { TABLE_COLUMNS = 3 };

/* The paper's table has the first of these. */
static const struct {
    Policy policy;
    double period;
    const char *name;
} COLUMNS[REGISTRY_POLICIES] = {
    {POLICY_GREEDY, 30, "greedy"},          {POLICY_PATIENT, 30, "patient"},
    {POLICY_BATCHING, 30, "batching T=30"}, {POLICY_BATCHING, 7, "batching T=7"},
    {POLICY_BATCHING, 60, "batching T=60"},
};

/* By rate, Measure and column. */
static const double TABLE[REGISTRY_RATES][3][TABLE_COLUMNS] = {
    {{.108, .108, .100}, {320.82, 329.90, 321.63}, {150.07, 301.50, 176.27}},
    {{.225, .231, .216}, {277.84, 318.33, 281.02}, {130.45, 253.41, 164.17}},
    {{.283, .286, .270}, {258.10, 306.44, 261.98}, {119.79, 233.50, 160.62}},
    {{.391, .392, .373}, {218.39, 285.20, 224.13}, {98.91, 204.53, 131.68}},
    {{.431, .439, .415}, {204.07, 279.23, 209.31}, {92.12, 198.36, 115.17}},
    {{.458, .468, .443}, {194.59, 272.53, 197.12}, {85.63, 192.00, 100.33}},
    {{.485, .489, .463}, {183.59, 268.62, 188.17}, {77.13, 183.51, 89.28}},
};

/* Across draws, the interval is that of the draws, which scatter far more than one run does. */
static Estimate mean_of_draws(const SweepPoint *draws, size_t count, Group group, Measure measure) {
    double values[PAPER_MOST_DRAWS] = {0};
    for (size_t i = 0; i < count; i++)
        values[i] = draws[i].summaries[0].estimates[group][measure].value;
    return count == 1 ? draws->summaries[0].estimates[group][measure]
                      : Interval_mean(values, count);
}

static bool run_all(Paper *paper) {
    if (paper->registry)
        return true;
    const size_t draws = paper->pool_count;
    const size_t cells = (size_t)REGISTRY_RATES * REGISTRY_POLICIES;
    SweepPoint *points = Memory_zeroed(cells * draws, sizeof *points);
    for (size_t i = 0; i < cells * draws; i++) {
        const size_t column = i / draws % REGISTRY_POLICIES;
        Params params = Params_default();
        params.pool = paper->pools[i % draws];
        params.pool_rate = RATES[i / draws / REGISTRY_POLICIES];
        params.period = COLUMNS[column].period;
        points[i].scenario = Scenario_of(&params, paper->seed + i % draws, 200000);
        points[i].scenario.variants = Variants_of_policy(COLUMNS[column].policy);
    }
    if (Paper_run(paper, points, cells * draws, 1, false))
        paper->registry = Memory_zeroed(1, sizeof *paper->registry);
    for (size_t cell = 0; paper->registry && cell < cells; cell++)
        for (Group group = 0; group < GROUP_COUNT; group++)
            for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
                paper->registry
                    ->of[cell / REGISTRY_POLICIES][cell % REGISTRY_POLICIES][group][measure] =
                    mean_of_draws(points + cell * draws, draws, group, measure);
    if (paper->registry)
        SweepPoints_free(points, cells * draws);
    free(points);
    return paper->registry != NULL;
}

static Chart *add_chart(Paper *paper, Group group, Measure measure, size_t columns) {
    Chart *chart = Curves_chart(&paper->figure, PARAM_ARRIVAL_RATE, group, measure);
    chart->note = Sentence_of("%s", Paper_pool_title(paper).text);
    for (size_t column = 0; column < columns; column++) {
        Series *series = Marks_policy_series(chart, SERIES_LINE, COLUMNS[column].policy);
        series->name = Label_of("%s", COLUMNS[column].name);
        if (column >= TABLE_COLUMNS)
            series->pattern = (int)column - 1;
        for (int rate = 0; rate < REGISTRY_RATES; rate++)
            Marks_add_estimate(series, RATES[rate],
                               paper->registry->of[rate][column][group][measure], measure);
    }
    Curves_fit(chart, measure);
    return chart;
}

static Label setting_of(int rate, size_t column) {
    return Label_of("%s, %g a day", COLUMNS[column].name, RATES[rate]);
}

static bool is_fitted_pool(const Paper *paper) {
    return paper->pools[0]->synthetic && Text_same(paper->pools[0]->name, "registry");
}

static void add_measure(Paper *paper, Measure measure) {
    Chart *chart = add_chart(paper, GROUP_ALL, measure, REGISTRY_POLICIES);
    for (size_t column = 0; column < REGISTRY_POLICIES; column++) {
        Series *theirs = column < TABLE_COLUMNS
                             ? Marks_policy_series(chart, SERIES_POINTS, COLUMNS[column].policy)
                             : NULL;
        if (theirs) {
            theirs->name =
                Label_of("%s", column == 0 && measure == MEASURE_MATCH_RATE && is_fitted_pool(paper)
                                   ? "the paper (fitted at 0.01, 0.1, 1, 2)"
                                   : "the paper");
            theirs->unlisted = column > 0;
        }
        for (int rate = 0; rate < REGISTRY_RATES; rate++) {
            const bool fitted =
                is_fitted_pool(paper) && column == 0 && measure == MEASURE_MATCH_RATE &&
                (RATES[rate] == 0.01 || RATES[rate] == 0.1 || RATES[rate] == 1 || RATES[rate] == 2);
            Paper_row(paper, setting_of(rate, column), Paper_quantity(GROUP_ALL, measure),
                      theirs ? TABLE[rate][measure][column] : (double)NAN,
                      paper->registry->of[rate][column][GROUP_ALL][measure],
                      fitted                       ? "synthetic, fitted"
                      : paper->pools[0]->synthetic ? "synthetic"
                                                   : NULL);
            if (theirs)
                Series_add(theirs, RATES[rate],
                           MEASURES[measure].scale * TABLE[rate][measure][column]);
        }
    }
    Curves_fit(chart, measure);
}

void Paper_registry(Paper *paper) {
    if (!run_all(paper))
        return;
    for (Measure measure = 0; measure <= MEASURE_MATCHING_TIME; measure++)
        add_measure(paper, measure);
    Paper_note(
        paper,
        "The paper's 1,364 pairs are not public. Ours: %s. The paper only plots T = 7 and 60.",
        Paper_pool_title(paper).text);
    if (is_fitted_pool(paper))
        Paper_note(paper, "The pool's PRA shares were fitted to the four cells marked, so those "
                          "confirm nothing. Matching times come out too low: blood type and PRA "
                          "alone do not give the real pool's mix of quick and slow matches.");
}

void Paper_demand(Paper *paper) {
    static const struct {
        Group group;
        Measure measure;
        const char *claim;
    } CURVES[] = {
        {GROUP_OVER_DEMANDED, MEASURE_WAITING_TIME, "falls as arrivals grow"},
        {GROUP_HARD, MEASURE_WAITING_TIME, "hardly moves"},
        {GROUP_OVER_DEMANDED, MEASURE_MATCHING_TIME, "falls as arrivals grow"},
        {GROUP_HARD, MEASURE_MATCHING_TIME, "hardly moves"},
        {GROUP_OVER_DEMANDED_PRA95, MEASURE_MATCH_RATE, "nearly all match"},
    };
    if (!paper->pools[0]->has_blood_types) {
        Paper_note(paper, "This needs blood types, and %s has none.", Paper_pool_title(paper).text);
        return;
    }
    if (!run_all(paper))
        return;
    for (size_t i = 0; i < COUNT_OF(CURVES); i++) {
        Chart *chart = add_chart(paper, CURVES[i].group, CURVES[i].measure, TABLE_COLUMNS);
        if (CURVES[i].group == GROUP_HARD)
            chart->title = Label_of("under-demanded %s", MEASURES[CURVES[i].measure].title);
        for (size_t column = 0; column < TABLE_COLUMNS; column++)
            for (int rate = 0; rate < REGISTRY_RATES; rate++)
                Paper_row(paper, setting_of(rate, column),
                          Paper_quantity(CURVES[i].group, CURVES[i].measure), NAN,
                          paper->registry->of[rate][column][CURVES[i].group][CURVES[i].measure],
                          Label_of("paper: %s", CURVES[i].claim).text);
    }
    Paper_note(paper,
               "The paper plots these without numbers. H are the under-demanded pairs. Ours: %s.",
               Paper_pool_title(paper).text);
}
