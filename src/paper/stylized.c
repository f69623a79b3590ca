/* The paper's simulations of the two-type model. */
#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/experiment/sweep.h"
#include "matchtop/figures/stays.h"
#include "matchtop/paper/paper.h"

enum { RATES = 2, IMBALANCES = 3, COLUMNS = 6, RUNS = 10 };

static const double LAMBDAS[IMBALANCES] = {0.222, 0.857, 2};
static const Policy POLICIES[] = {POLICY_GREEDY, POLICY_PATIENT};

static const struct {
    Group group;
    Measure measure;
} HEADINGS[COLUMNS] = {
    {GROUP_HARD, MEASURE_MATCHING_TIME}, {GROUP_HARD, MEASURE_WAITING_TIME},
    {GROUP_EASY, MEASURE_MATCHING_TIME}, {GROUP_EASY, MEASURE_WAITING_TIME},
    {GROUP_HARD, MEASURE_MATCH_RATE},    {GROUP_EASY, MEASURE_MATCH_RATE},
};

static const double TABLE[IMBALANCES][2][COLUMNS] = {
    {{36.31, 36.87, 0.28, 0.29, 0.82, 1}, {181.8, 182.4, 18.9, 18.9, 0.814, 0.99}},
    {{92.5, 92.7, 0, 0, 0.54, 1}, {188.9, 192.7, 10.43, 10.43, 0.54, 1}},
    {{132.6, 132.8, 0, 0, 0.33, 1}, {191.3, 196.3, 7.43, 7.43, 0.33, 1}},
};

/* The paper's run: 70,000 arrivals, the first 5,000 dropped. */
static Scenario stylized(const Paper *paper, double lambda, double arrivals_a_day) {
    Params params = Params_default();
    params.d = 200;
    params.lambda = lambda;
    Params_set(&params, PARAM_ARRIVAL_RATE, arrivals_a_day);
    Scenario scenario = Scenario_of(&params, paper->seed, 65000);
    scenario.variants = Variants_of_policies(POLICIES, COUNT_OF(POLICIES));
    scenario.warmup = 5000 / arrivals_a_day;
    return scenario;
}

static void add_chart(Figure *figure, const SweepPoint *points, size_t policy, int column) {
    Chart *chart =
        Curves_chart(figure, PARAM_LAMBDA, HEADINGS[column].group, HEADINGS[column].measure);
    chart->title = Label_of("%s: %.60s", Policy_name(POLICIES[policy]),
                            Marks_title(HEADINGS[column].group, HEADINGS[column].measure).text);
    chart->labels_at_ends = true;
    for (int rate = 0; rate < RATES; rate++) {
        Series *ours = Chart_add(chart, SERIES_LINE, rate ? INK_TEXT : INK_DIM,
                                 Label_of("%d a day", rate + 1));
        ours->pattern = rate;
        for (int i = 0; i < IMBALANCES; i++)
            Marks_add_estimate(ours, LAMBDAS[i],
                               points[rate * IMBALANCES + i]
                                   .summaries[policy]
                                   .estimates[HEADINGS[column].group][HEADINGS[column].measure],
                               HEADINGS[column].measure);
    }
    Series *theirs = Chart_add(chart, SERIES_POINTS, INK_WARNING, Label_of("the paper's table"));
    theirs->pattern = 2;
    for (int i = 0; i < IMBALANCES; i++)
        Series_add(theirs, LAMBDAS[i], TABLE[i][policy][column]);
    Curves_fit(chart, HEADINGS[column].measure);
}

/* A cell of the table is one run, and ours the mean of several, so its error is the larger. It may
 * also be cut short, not rounded, at its last digit. */
static size_t cells_met(Claim *claim, const SweepPoint points[IMBALANCES]) {
    for (int i = 0; i < IMBALANCES; i++) {
        for (size_t policy = 0; policy < COUNT_OF(POLICIES); policy++) {
            for (int column = 0; column < COLUMNS; column++) {
                const Estimate ours =
                    points[i].summaries[policy].estimates[HEADINGS[column].group]
                                                         [HEADINGS[column].measure];
                Claim_compare(claim, TABLE[i][policy][column],
                              (Estimate){ours.value, sqrt(RUNS + 1) * ours.ci95},
                              HEADINGS[column].measure == MEASURE_MATCH_RATE ? 0.01 : 0.1);
            }
        }
    }
    return claim->met;
}

static void add_verdict(Paper *paper, const SweepPoint points[RATES * IMBALANCES]) {
    Claim *claim = Paper_claim(
        paper, (Claim){"Its table, at 1 arrival a day (cells that fit)", .decimals = 0});
    claim->ours = (Estimate){(double)cells_met(claim, points), NAN};
    claim->theirs = (double)claim->checks;
    Slide *slide = Paper_slide(
        paper,
        "Of the %zu cells of the paper's table, %zu fit its one arrival a day, and %zu fit two",
        claim->checks, claim->met, cells_met(&(Claim){.checks = 0}, points + IMBALANCES));
    Paper_explain(slide, "Means of %d runs of its length; d = %g days", RUNS,
                  points->scenario.params.d);
    add_chart(&slide->figure, points, 0, 1);
    add_chart(&slide->figure, points, 1, 3);
}

void Paper_stylized(Paper *paper) {
    SweepPoint points[RATES * IMBALANCES];
    for (int rate = 0; rate < RATES; rate++)
        for (int i = 0; i < IMBALANCES; i++)
            points[rate * IMBALANCES + i] =
                (SweepPoint){.scenario = stylized(paper, LAMBDAS[i], rate + 1)};
    if (!Paper_run(paper, points, COUNT_OF(points), RUNS, false))
        return;
    for (size_t i = 0; i < COUNT_OF(points); i++)
        for (size_t policy = 0; policy < COUNT_OF(POLICIES); policy++)
            for (int column = 0; column < COLUMNS; column++)
                Paper_row(paper,
                          Label_of("%s, λ=%g, %zu a day", Policy_name(POLICIES[policy]),
                                   LAMBDAS[i % IMBALANCES], i / IMBALANCES + 1),
                          Paper_quantity(HEADINGS[column].group, HEADINGS[column].measure),
                          TABLE[i % IMBALANCES][policy][column],
                          points[i].summaries[policy].estimates[HEADINGS[column].group]
                                                               [HEADINGS[column].measure],
                          i < IMBALANCES ? "the stated rate" : "the rate that fits");
    Paper_note(paper,
               "The paper says one arrival a day, but its table fits about two: at λ = 0.222, "
               "patient E agents wait %.1f days with one and %.1f with two, and it has %g. Ours "
               "are means of 10 runs of its length; its own are single runs.",
               points[0].summaries[1].estimates[GROUP_EASY][MEASURE_WAITING_TIME].value,
               points[IMBALANCES].summaries[1].estimates[GROUP_EASY][MEASURE_WAITING_TIME].value,
               TABLE[0][1][3]);
    add_verdict(paper, points);
    SweepPoints_free(points, COUNT_OF(points));
}

/* Returns its distance to the exponential, in points. `figure` may be NULL. */
static double add_distribution(Paper *paper, Figure *figure, const Scenario *scenario,
                               const RunResult *result, size_t index) {
    static const double MEANS[] = {64.63, 189.09};
    const Outcome *outcome = &result->outcomes[index];
    const double rate = Params_arrival_rate(&scenario->params);
    const Label setting =
        Label_of("%s, λ=0.5, %.0f a day", Policy_name(outcome->params.policy), rate);
    const Estimate wait = Batches_estimate(&outcome->batches, GROUP_HARD, MEASURE_WAITING_TIME);
    const Stays stays = {
        TYPE_HARD,
        {result->details[index].waits[TYPE_HARD][0], result->details[index].waits[TYPE_HARD][1]},
        wait.value};
    const Distribution all = Stays_all(&stays);
    Paper_row(paper, setting, Paper_quantity(GROUP_HARD, MEASURE_WAITING_TIME), MEANS[index], wait,
              NULL);
    Paper_row(paper, setting, Paper_quantity(GROUP_HARD, MEASURE_MATCH_RATE), 0.67,
              Batches_estimate(&outcome->batches, GROUP_HARD, MEASURE_MATCH_RATE), NULL);
    const double distance = Distribution_distance_to_exponential(&all, wait.value);
    Paper_row(paper, setting, Label_of("H distance to exponential"), 0, (Estimate){distance, NAN},
              "limit");
    if (!figure)
        return 100 * distance;
    Params params = scenario->params;
    params.policy = outcome->params.policy;
    const Prediction limit = Prediction_large_market(&params, outcome->params.policy);
    Chart *chart = Stays_histogram(figure, &stays, &params, &limit, 30);
    chart->title = Label_of("H waits under %s", Policy_name(params.policy));
    /* Too few are matched on arrival for a bar to show. */
    for (Series *series = chart->series; series < chart->series + chart->series_count; series++)
        if (series->at_zero && series->points->y < 0.5) {
            series->count = 0;
            chart->x.min = 0;
        }
    return 100 * distance;
}

void Paper_distributions(Paper *paper) {
    Figure figure = {.count = 0};
    double distances[COUNT_OF(POLICIES)];
    for (int rate = 1; rate <= RATES; rate++) {
        Scenario scenario = stylized(paper, 0.5, rate);
        scenario.arrivals *= 10;
        RunResult result;
        Run_play(&scenario, &(RunOptions){.details = true}, &result);
        for (size_t i = 0; i < COUNT_OF(TABLE[0]); i++)
            distances[i] =
                add_distribution(paper, rate == RATES ? &figure : NULL, &scenario, &result, i);
        RunResult_free(&result);
    }
    const double widest = fmax(distances[0], distances[1]);
    Claim *claim = Paper_claim(
        paper,
        (Claim){"H waits are exponential (CDF gap, points)", 0, {widest, NAN}, .decimals = 1});
    for (size_t i = 0; i < COUNT_OF(distances); i++)
        Claim_compare(claim, 0, (Estimate){distances[i], NAN}, 1);
    Slide *slide = Paper_slide(
        paper, "H waits are exponential under greedy and patient alike, to within %.1f points",
        ceil(10 * widest) / 10);
    Paper_explain(slide, "λ = 0.5, d = 200 days, two arrivals a day; note the two scales of days");
    slide->figure = figure;
    Paper_note(paper, "The distance is the largest gap between the CDF and an exponential of the "
                      "same mean. The paper's greedy mean is one run's, and lies below the limit "
                      "λd/(1+λ) = 66.7, which no policy beats in the long run. Its patient mean "
                      "fits two arrivals a day, as its table does.");
}
