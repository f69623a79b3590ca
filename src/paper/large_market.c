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

/* Simulated H and E figures beside the paper's formulas. */
static void formula_rows(Paper *paper, Label setting, const SweepPoint *point,
                         const Summary *summary) {
    const Prediction formula = Prediction_large_market(&point->scenario.params, summary->policy);
    for (Group group = GROUP_HARD; group <= GROUP_EASY; group++)
        for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++)
            Paper_row(paper, setting, Paper_quantity(group, measure), formula.of[group][measure],
                      summary->estimates[group][measure], TheoryKind_name(formula.kind));
}

void Paper_limits(Paper *paper) {
    Params large = Params_default();
    large.m = 20;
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
        formula_rows(paper, Label_of("%s, m=20", Policy_name(points[0].summaries[i].policy)),
                     &points[0], &points[0].summaries[i]);
    Paper_row(paper, Label_of("patient, m=20, λ=-0.5"),
              Paper_quantity(GROUP_EASY, MEASURE_WAITING_TIME), few_hard.d / (1 - few_hard.lambda),
              points[1].summaries[0].estimates[GROUP_EASY][MEASURE_WAITING_TIME], "disagrees");
    SweepPoints_free(points, COUNT_OF(points));
    Paper_note(paper, "A finite market only nears the limits: under patient an E agent waits until "
                      "some H turns critical, which takes a time that falls like 1/m.");
    Paper_note(
        paper,
        "For λ < 0 the paper gives patient E agents a wait of d/(1-λ). The limit is d(2+λ)/2, here "
        "%g days.",
        Prediction_large_market(&few_hard, POLICY_PATIENT).of[GROUP_EASY][MEASURE_WAITING_TIME]);

    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++) {
        Chart *chart = Curves_chart(&paper->figure, PARAM_T, GROUP_HARD, measure);
        chart->note =
            Sentence_of("limits, and batching's bound; λ = %g, d = %g", large.lambda, large.d);
        for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
            Series *series = Marks_policy_series(chart, SERIES_LINE, policy);
            for (int step = 0; step <= 36; step++) {
                large.period = fmax(0.01, 5.0 * step);
                Series_add(series, 5 * step,
                           MEASURES[measure].scale *
                               Prediction_large_market(&large, policy).of[GROUP_HARD][measure]);
            }
        }
        Curves_fit(chart, measure);
    }
}

enum { SENSITIVITY_POINTS = 7 };

static void vary(Paper *paper, Params params, Policy policy, Param param,
                 const double values[SENSITIVITY_POINTS], const char *held) {
    SweepPoint points[SENSITIVITY_POINTS];
    for (int i = 0; i < SENSITIVITY_POINTS; i++) {
        Params_set(&params, param, values[i]);
        points[i] = (SweepPoint){.scenario = Scenario_of(&params, paper->seed, 500000)};
        points[i].scenario.variants = Variants_of_policy(policy);
    }
    if (paper->interrupted || !Paper_run(paper, points, SENSITIVITY_POINTS, 1, false))
        return;
    for (int i = 0; i < SENSITIVITY_POINTS; i++)
        formula_rows(
            paper,
            Label_of("%s, %s, %s=%g", Policy_name(policy), held, PARAMS[param].symbol, values[i]),
            &points[i], &points[i].summaries[0]);
    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++) {
        Chart *chart = Curves_chart(&paper->figure, param, GROUP_HARD, measure);
        chart->title = Label_of("%s: %s, %s", Policy_name(policy), MEASURES[measure].title, held);
        for (Type type = 0; type < TYPE_COUNT; type++) {
            Series *simulated =
                Chart_add(chart, SERIES_LINE, Type_ink(type), Label_of("%s", Type_name(type)));
            Series *formula = Chart_add(
                chart, SERIES_DOTTED, Type_ink(type),
                Label_of("%s %s", Type_name(type), policy == POLICY_BATCHING ? "bound" : "limit"));
            simulated->pattern = (int)type;
            for (int i = 0; i < SENSITIVITY_POINTS; i++) {
                Marks_add_estimate(simulated, values[i],
                                   points[i].summaries[0].estimates[type][measure], measure);
                Series_add(formula, values[i],
                           MEASURES[measure].scale *
                               Prediction_large_market(&points[i].scenario.params, policy)
                                   .of[type][measure]);
            }
        }
        Curves_fit(chart, measure);
    }
    SweepPoints_free(points, SENSITIVITY_POINTS);
}

void Paper_sensitivity(Paper *paper) {
    Params balanced = Params_default();
    Params small = Params_default();
    balanced.lambda = 1;
    small.m = 0.25;
    vary(paper, balanced, POLICY_GREEDY, PARAM_M, (double[]){0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1},
         "λ=1");
    vary(paper, small, POLICY_GREEDY, PARAM_LAMBDA, (double[]){0.05, 0.1, 0.25, 0.5, 1, 2, 3},
         "m=0.25");
    vary(paper, balanced, POLICY_BATCHING, PARAM_T, (double[]){7, 14, 30, 60, 90, 120, 180}, "λ=1");
    Paper_note(paper,
               "The paper plots these, so its column holds its formulas. They fit once pλmd, the "
               "number of H agents that an arriving E can expect to suit, is more than a few.");
}

void Paper_loss_ratio(Paper *paper) {
    static const double SIZES[] = {0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3};
    SweepPoint points[COUNT_OF(SIZES)];
    Params params = Params_default();
    for (size_t i = 0; i < COUNT_OF(SIZES); i++) {
        params.m = SIZES[i];
        points[i] = (SweepPoint){.scenario = Scenario_of(&params, paper->seed, 50000)};
    }
    if (!Paper_run(paper, points, COUNT_OF(SIZES), 1, true))
        return;
    Chart *chart = Figure_add(&paper->figure, Label_of("Loss against the omniscient matching"),
                              "m (E arrivals a day)", "loss ratio, %");
    Series *rate = Chart_add(chart, SERIES_DOTTED, INK_THEORY, Label_of("exp(-pλmd/2)"));
    rate->unscaled = true;
    for (size_t variant = 0; variant < points[0].scenario.variants.count; variant++) {
        const Policy policy = points[0].summaries[variant].policy;
        Series *series = Marks_policy_series(chart, SERIES_LINE, policy);
        for (size_t i = 0; i < COUNT_OF(SIZES); i++) {
            const double theirs = policy == POLICY_GREEDY
                                      ? exp(-params.p * params.lambda * SIZES[i] * params.d / 2)
                                      : (double)NAN;
            Paper_row(paper, Label_of("%s, m=%g", Policy_name(policy), SIZES[i]),
                      Label_of("loss_ratio"), theirs,
                      (Estimate){points[i].summaries[variant].loss_ratio, NAN},
                      isnan(theirs) ? NULL : "order of decline");
            Series_add(series, SIZES[i], 100 * points[i].summaries[variant].loss_ratio);
            if (!isnan(theirs))
                Series_add(rate, SIZES[i], 100 * theirs);
        }
    }
    SweepPoints_free(points, COUNT_OF(SIZES));
    Chart_fit_x(chart);
    Chart_fit_y(chart, 0, NAN);
    Paper_note(
        paper,
        "exp(-pλmd/2) says how fast greedy's loss falls, not what it is. The paper writes it with "
        "d = 1. Batching's loss stays, since some E agents turn critical between batches.");
}
