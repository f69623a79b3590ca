/* How near finite markets come to the paper's formulas. */
#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/paper/paper.h"

enum { SENSITIVITY_POINTS = 7 };

/* Of the H match rate from its formula, in points. */
static double shortfall(const SweepPoint *point) {
    const Summary *summary = &point->summaries[0];
    return 100 * (Prediction_large_market(&point->scenario.params, summary->policy)
                      .of[GROUP_HARD][MEASURE_MATCH_RATE] -
                  summary->estimates[GROUP_HARD][MEASURE_MATCH_RATE].value);
}

static Slide *titled_slide(Paper *paper, const SweepPoint *points, Param param) {
    const SweepPoint *last = &points[SENSITIVITY_POINTS - 1];
    const SweepPoint *close = last;
    while (close > points && fabs(shortfall(close - 1)) < 1)
        close--;
    const double from = Params_get(&close->scenario.params, param);
    if (param == PARAM_T)
        return Paper_slide(paper,
                           "Long periods waste E agents: at T = %g days batching matches %.0f%% of "
                           "them, where its bound is %.0f%%",
                           last->scenario.params.period,
                           100 * last->summaries[0].estimates[GROUP_EASY][MEASURE_MATCH_RATE].value,
                           100 * Prediction_survival(&last->scenario.params));
    return Paper_slide(paper, "%s: greedy is within a point of its limit from %s = %g",
                       param == PARAM_M ? "A small market is large enough"
                                        : "A little imbalance is enough",
                       PARAMS[param].symbol, from);
}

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
        Paper_formula_rows(
            paper,
            Label_of("%s, %s, %s=%g", Policy_name(policy), held, PARAMS[param].symbol, values[i]),
            &points[i], &points[i].summaries[0]);
    Slide *slide = titled_slide(paper, points, param);
    Paper_explain(slide, "Simulated %s, %s, d = %g days; dotted: the paper's %ss",
                  Policy_name(policy), held, params.d,
                  policy == POLICY_BATCHING ? "bound" : "limit");
    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++) {
        Chart *chart = Curves_chart(&slide->figure, param, GROUP_HARD, measure);
        chart->title = Label_of(
            "%s", measure == MEASURE_MATCH_RATE ? "Match rate" : "Waiting time, matched or not");
        chart->labels_at_ends = true;
        for (Type type = 0; type < TYPE_COUNT; type++) {
            Series *simulated =
                Chart_add(chart, SERIES_LINE, Type_ink(type), Label_of("%s", Type_name(type)));
            Series *formula = Chart_add(
                chart, SERIES_DOTTED, Type_ink(type),
                Label_of("%s %s", Type_name(type), policy == POLICY_BATCHING ? "bound" : "limit"));
            formula->unlisted = true;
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
        Chart_fit_y(chart, 0, NAN);
        chart->y.max = measure == MEASURE_MATCH_RATE ? 100 : chart->y.max;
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
