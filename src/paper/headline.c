/* The paper's first figure: the three policies side by side, for H and for E. */
#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/paper/paper.h"

/* The place of the limit is as far left of its policy's as that of the simulation is right. */
#define OFFSET 0.22

static void add_value(Chart *chart, Series *series, double x, Estimate estimate, Measure measure) {
    const Point *point = Marks_add_estimate(series, x, estimate, measure);
    Chart_write(chart, (Inscription){x, point->y + 0.06 * chart->y.max, Number_grouped(point->y, 1),
                                     series->ink, 9.5, false});
}

static void add_chart(Figure *figure, const SweepPoint *point, Measure measure) {
    const Params *params = &point->scenario.params;
    const bool rate = measure == MEASURE_MATCH_RATE;
    Chart *chart =
        Figure_add(figure, Label_of("%s", rate ? "Match rate" : "Waiting time, matched or not"), "",
                   MEASURES[measure].unit);
    Chart_set_categories(chart, (const char *const[]){"greedy", "monthly", "patient"},
                         POLICY_COUNT);
    chart->x.min -= 0.25;
    chart->y.max = rate ? 112 : 1.15 * params->d;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        Series *limits = Chart_add(chart, SERIES_POINTS, Type_ink(type), Label_of("limit"));
        Series *simulated = Chart_add(chart, SERIES_POINTS, Type_ink(type), Label_of("simulation"));
        simulated->pattern = 1;
        limits->unlisted = simulated->unlisted = true;
        for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
            add_value(chart, limits, (double)policy - OFFSET,
                      (Estimate){Prediction_large_market(params, policy).of[type][measure], NAN},
                      measure);
            add_value(chart, simulated, (double)policy + OFFSET,
                      point->summaries[policy].estimates[type][measure], measure);
        }
        Chart_write(chart,
                    (Inscription){chart->x.min + 0.15, limits->points[0].y + 0.04 * chart->y.max,
                                  Label_of("%s", Type_name(type)), Type_ink(type), 14, true});
    }
}

void Paper_headline(Paper *paper) {
    const Params params = Params_default();
    SweepPoint point = {.scenario = Scenario_of(&params, paper->seed, 2000000)};
    if (!Paper_run(paper, &point, 1, 2, false))
        return;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        Paper_formula_rows(paper,
                           policy == POLICY_BATCHING ? Label_of("batching T=%g", params.period)
                                                     : Label_of("%s", Policy_name(policy)),
                           &point, &point.summaries[policy]);
    const Summary *patient = &point.summaries[POLICY_PATIENT];
    const Summary *batching = &point.summaries[POLICY_BATCHING];
    Paper_note(
        paper,
        "λ = %g and d = %g. The paper's column holds its limits, and for batching its bounds. Ours "
        "is a market of m = %g, in which patient E agents still wait %.1f days.",
        params.lambda, params.d, params.m,
        patient->estimates[GROUP_EASY][MEASURE_WAITING_TIME].value);
    Slide *slide = Paper_slide(paper,
                               "Waiting gains nothing: patient costs H %.0f days, and monthly "
                               "batching %.1f points of match rate",
                               patient->differences[GROUP_HARD][MEASURE_WAITING_TIME].value,
                               -100 * batching->differences[GROUP_HARD][MEASURE_MATCH_RATE].value);
    Paper_explain(
        slide,
        "Dots: limits, or monthly batching's bounds. Squares: simulated at m = %g. λ = %g, d = %g",
        params.m, params.lambda, params.d);
    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++)
        add_chart(&slide->figure, &point, measure);
    Deck_move_last_to_front(&paper->deck);
    SweepPoints_free(&point, 1);
}
