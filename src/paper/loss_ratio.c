/* What each policy loses against the omniscient matching. */
#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/paper/paper.h"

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
    const SweepPoint *last = &points[COUNT_OF(SIZES) - 1];
    Slide *slide =
        Paper_slide(paper,
                    "By m = %g greedy loses %.1f%% of what foresight could match, while monthly "
                    "batching still loses %.1f%%",
                    last->scenario.params.m, 100 * last->summaries[POLICY_GREEDY].loss_ratio,
                    100 * last->summaries[POLICY_BATCHING].loss_ratio);
    Paper_explain(slide,
                  "λ = %g, d = %g days; dotted: how fast the paper says that greedy's loss falls",
                  params.lambda, params.d);
    Chart *chart = Figure_add(&slide->figure, Label_of("Loss against the omniscient matching"),
                              "m (E arrivals a day)", "%");
    chart->labels_at_ends = true;
    Claim *claim = Paper_claim(
        paper, (Claim){"Greedy's loss is under exp(-pλmd/2) (%, m=0.1)", .decimals = 1});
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
            if (isnan(theirs))
                continue;
            const Estimate loss = {100 * points[i].summaries[variant].loss_ratio, NAN};
            Series_add(rate, SIZES[i], 100 * theirs);
            Claim_check(claim, loss.value <= 100 * theirs);
            if (SIZES[i] == 0.1) {
                claim->theirs = 100 * theirs;
                claim->ours = loss;
            }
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
