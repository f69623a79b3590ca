/* The paper's results on large two-type markets. */
#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/experiment/sweep.h"
#include "matchtop/paper/paper.h"

static void cost_row(Paper *paper, Policy policy, Group group, Measure measure, double theirs) {
    const Params params = Params_default();
    const double gap = Prediction_large_market(&params, policy).of[group][measure] -
                       Prediction_large_market(&params, POLICY_GREEDY).of[group][measure];
    Paper_row(paper, Label_of("%s less greedy, limit", Policy_name(policy)),
              Paper_quantity(group, measure), theirs, (Estimate){gap, NAN}, "the paper rounds");
}

static void claim_level(Paper *paper, const char *words, const SweepPoint *point, Measure measure) {
    const double scale = MEASURES[measure].scale;
    const Estimate ours = point->summaries[POLICY_GREEDY].estimates[GROUP_HARD][measure];
    const double theirs =
        Prediction_large_market(&point->scenario.params, POLICY_GREEDY).of[GROUP_HARD][measure];
    Claim_compare_own(Paper_claim(paper, (Claim){words, scale * theirs,
                                                 Paper_in_unit(ours, measure), .decimals = 1}),
                      0);
}

static void add_limit_claims(Paper *paper, const SweepPoint points[2]) {
    static const struct {
        const char *words;
        Policy policy;
        Group group;
        Measure measure;
        double theirs, rounding;
    } COSTS[] = {
        {"Patient matches no more H than greedy (points)", POLICY_PATIENT, GROUP_HARD,
         MEASURE_MATCH_RATE, 0, 0.05},
        {"Patient makes H wait longer (days)", POLICY_PATIENT, GROUP_HARD, MEASURE_WAITING_TIME,
         155, 0.5},
        {"Monthly batching matches fewer H (points)", POLICY_BATCHING, GROUP_HARD,
         MEASURE_MATCH_RATE, -1.7, 0.05},
        {"Monthly batching makes H wait longer (days)", POLICY_BATCHING, GROUP_HARD,
         MEASURE_WAITING_TIME, 6, 0.5},
        {"Monthly batching matches fewer E (points)", POLICY_BATCHING, GROUP_EASY,
         MEASURE_MATCH_RATE, -4, 0.5},
    };
    claim_level(paper, "Greedy matches 1/(1+λ) of H (%)", points, MEASURE_MATCH_RATE);
    claim_level(paper, "Under greedy H wait λd/(1+λ) (days)", points, MEASURE_WAITING_TIME);
    for (size_t i = 0; i < COUNT_OF(COSTS); i++) {
        const Estimate gap =
            points->summaries[COSTS[i].policy].differences[COSTS[i].group][COSTS[i].measure];
        Claim_compare_own(
            Paper_claim(paper, (Claim){COSTS[i].words, COSTS[i].theirs,
                                       Paper_in_unit(gap, COSTS[i].measure), .decimals = 1}),
            COSTS[i].rounding);
    }
    const Params *few_hard = &points[1].scenario.params;
    Claim_compare_own(
        Paper_claim(paper,
                    (Claim){"For λ<0 patient E wait d/(1-λ) (days)",
                            few_hard->d / (1 - few_hard->lambda),
                            points[1].summaries[0].estimates[GROUP_EASY][MEASURE_WAITING_TIME],
                            .decimals = 1}),
        0);
}

static void add_limit_slide(Paper *paper, Params params) {
    const double greedy =
        Prediction_large_market(&params, POLICY_GREEDY).of[GROUP_HARD][MEASURE_MATCH_RATE];
    params.period = 90;
    Slide *slide = Paper_slide(paper,
                               "The longer the period, the more batching loses: quarterly runs "
                               "cost H at least %.1f points of match rate",
                               100 * (greedy - Prediction_large_market(&params, POLICY_BATCHING)
                                                   .of[GROUP_HARD][MEASURE_MATCH_RATE]));
    Paper_explain(slide,
                  "Large-market limits, and the best that batching can do; λ = %g, d = %g days",
                  params.lambda, params.d);
    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++) {
        Chart *chart = Curves_chart(&slide->figure, PARAM_T, GROUP_HARD, measure);
        chart->labels_at_ends = true;
        for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
            Series *series = Marks_policy_series(chart, SERIES_LINE, policy);
            for (int step = 0; step <= 36; step++) {
                params.period = fmax(0.01, 5.0 * step);
                Series_add(series, 5 * step,
                           MEASURES[measure].scale *
                               Prediction_large_market(&params, policy).of[GROUP_HARD][measure]);
            }
        }
        Chart_fit_x(chart);
        Chart_fit_y(chart, 0, NAN);
    }
}

void Paper_limits(Paper *paper) {
    Params large = Params_default();
    large.m = PAPER_LARGE_M;
    Params few_hard = large;
    few_hard.lambda = -0.5;
    SweepPoint points[] = {{.scenario = Scenario_of(&large, paper->seed, 2000000)},
                           {.scenario = Scenario_of(&few_hard, paper->seed, 2000000)}};
    points[1].scenario.variants = Variants_of_policy(POLICY_PATIENT);
    if (!Paper_run(paper, points, COUNT_OF(points), 2, false))
        return;

    cost_row(paper, POLICY_BATCHING, GROUP_HARD, MEASURE_WAITING_TIME, 6);
    cost_row(paper, POLICY_BATCHING, GROUP_HARD, MEASURE_MATCH_RATE, -0.017);
    cost_row(paper, POLICY_BATCHING, GROUP_EASY, MEASURE_WAITING_TIME, 15);
    cost_row(paper, POLICY_BATCHING, GROUP_EASY, MEASURE_MATCH_RATE, -0.04);
    cost_row(paper, POLICY_PATIENT, GROUP_HARD, MEASURE_WAITING_TIME, 155);
    for (size_t i = 0; i < points[0].scenario.variants.count; i++)
        Paper_formula_rows(
            paper, Label_of("%s, m=%d", Policy_name(points[0].summaries[i].policy), PAPER_LARGE_M),
            &points[0], &points[0].summaries[i]);
    Paper_row(paper, Label_of("patient, m=%d, λ=-0.5", PAPER_LARGE_M),
              Paper_quantity(GROUP_EASY, MEASURE_WAITING_TIME), few_hard.d / (1 - few_hard.lambda),
              points[1].summaries[0].estimates[GROUP_EASY][MEASURE_WAITING_TIME], "disagrees");
    add_limit_claims(paper, points);
    add_limit_slide(paper, large);
    SweepPoints_free(points, COUNT_OF(points));
    Paper_note(paper, "A finite market only nears the limits: under patient an E agent waits until "
                      "some H turns critical, which takes a time that falls like 1/m.");
    Paper_note(
        paper,
        "For λ < 0 the paper gives patient E agents a wait of d/(1-λ). The limit is d(2+λ)/2, here "
        "%g days.",
        Prediction_large_market(&few_hard, POLICY_PATIENT).of[GROUP_EASY][MEASURE_WAITING_TIME]);
}
