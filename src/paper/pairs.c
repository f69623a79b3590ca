/* The paper's results on static pools and on single pairs. */
#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/workers.h"
#include "matchtop/figures/pool_charts.h"
#include "matchtop/paper/paper.h"

enum { CURVE_SIZES = 10 };

/* Draws the curve up to `largest`, and returns its last point. */
static StaticMatching add_curve(Paper *paper, const Params *params, uint32_t largest, Label title) {
    uint32_t sizes[CURVE_SIZES];
    StaticMatching curve[CURVE_SIZES];
    const size_t count = StaticMatching_curve_sizes(largest, sizes, CURVE_SIZES);
    for (size_t i = 0; i < count; i++)
        curve[i] = StaticMatching_measure(params, sizes[i], StaticMatching_usual_subsets(sizes[i]),
                                          paper->seed, NULL);
    PoolCharts_matchings(&paper->figure, params, curve, count)->title = title;
    return curve[count - 1];
}

void Paper_smm(Paper *paper) {
    Params params = Params_default();
    for (int types = 2; types >= 1; types--) {
        const Label setting = Label_of("%s, 2,000 pairs", types == 2 ? "two types" : "one type");
        const StaticMatching matching =
            add_curve(paper, &params, 2000,
                      Label_of("%s, λ = %g", types == 2 ? "Two types" : "One type", params.lambda));
        Paper_row(paper, setting, Label_of("smm"), StaticMatching_smm_limit(&params), matching.smm,
                  "limit");
        Paper_row(paper, setting, Label_of("fwp"), 0, matching.fwp, "limit");
        params.lambda = -1;
    }
    double smm[PAPER_MOST_DRAWS];
    double fwp[PAPER_MOST_DRAWS];
    for (size_t draw = 0; draw < paper->pool_count; draw++) {
        params.pool = paper->pools[draw];
        const StaticMatching matching =
            draw == 0 ? add_curve(paper, &params, params.pool->count, Pool_title(params.pool))
                      : StaticMatching_measure(&params, params.pool->count, 1, paper->seed, NULL);
        smm[draw] = matching.smm.value;
        fwp[draw] = matching.fwp.value;
    }
    Paper_row(paper, Pool_title(paper->pools[0]), Label_of("smm"), 0.60,
              Interval_mean(smm, paper->pool_count), "another pool");
    Paper_row(paper, Pool_title(paper->pools[0]), Label_of("fwp"), 0.08,
              Interval_mean(fwp, paper->pool_count), "another pool");
    Paper_note(
        paper,
        "Only with two types does FWP go to 0 while SMM stays below 1. The paper's 0.60 and 0.08 "
        "are for its merged US data, a larger pool, in which fewer pairs lack a partner. Ours: %s.",
        Paper_pool_title(paper).text);
}

enum { PAIR_ARRIVALS = 1000000 };

typedef struct {
    const Paper *paper;
    RunResult results[PAPER_MOST_DRAWS];
} PairRuns;

static void run_draw(void *context, size_t draw, const Cancel *cancel) {
    PairRuns *runs = context;
    Params params = Params_default();
    params.pool = runs->paper->pools[draw];
    Scenario scenario = Scenario_of(&params, runs->paper->seed + draw, PAIR_ARRIVALS);
    scenario.variants = Variants_of_policies((Policy[]){POLICY_GREEDY, POLICY_PATIENT}, 2);
    Run_play(&scenario, &(RunOptions){.details = true, .cancel = cancel}, &runs->results[draw]);
}

typedef enum { NO_LONGER, SHORTER, RATE_GAP, COMPARISONS } Comparison;

static double compare_pairs(const Pool *pool, const Details *details, Comparison comparison) {
    const Measure measure = comparison == RATE_GAP ? MEASURE_MATCH_RATE : MEASURE_WAITING_TIME;
    double total = 0;
    double count = 0;
    for (uint32_t pair = 0; pair < pool->count; pair++) {
        const double gap = Ledger_measure(&details[1].pairs[pair], measure) -
                           Ledger_measure(&details[0].pairs[pair], measure);
        if (isnan(gap) || (comparison == SHORTER && pool->pairs[pair].partners == 0))
            continue;
        total += comparison == RATE_GAP ? fabs(gap) : comparison == SHORTER ? gap > 0 : gap >= 0;
        count++;
    }
    return count > 0 ? total / count : (double)NAN;
}

void Paper_pairs(Paper *paper) {
    static const char *const QUANTITIES[COMPARISONS] = {"share waiting no longer under greedy",
                                                        "share with a partner waiting less",
                                                        "mean gap in match_rate"};
    enum { MOST_DRAWS = 4 };
    const size_t draws = paper->pool_count < MOST_DRAWS ? paper->pool_count : MOST_DRAWS;
    PairRuns runs = {.paper = paper};
    paper->interrupted |=
        !Workers_run(&(Tasks){.count = draws, .run = run_draw, .context = &runs}, paper->threads);
    for (Comparison comparison = 0; comparison < COMPARISONS && !paper->interrupted; comparison++) {
        double values[MOST_DRAWS];
        for (size_t draw = 0; draw < draws; draw++)
            values[draw] =
                compare_pairs(paper->pools[draw], runs.results[draw].details, comparison);
        Paper_row(paper, Pool_title(paper->pools[0]), Label_of("%s", QUANTITIES[comparison]),
                  comparison != RATE_GAP, Interval_mean(values, draws),
                  comparison == RATE_GAP ? "paper: about the same" : "paper: every pair");
    }
    for (Measure measure = MEASURE_MATCH_RATE;
         measure <= MEASURE_WAITING_TIME && !paper->interrupted; measure++) {
        const Details *details = runs.results[0].details;
        Chart *chart = PoolCharts_scatter(
            &paper->figure, paper->pools[0], (PairResults){"greedy", details[0].pairs},
            (PairResults){"patient", details[1].pairs}, measure, Params_default().d);
        chart->title =
            Label_of("%.40s: %.50s", chart->title.text, Pool_title(paper->pools[0]).text);
    }
    Paper_note(paper,
               "One arrival a day, on %zu pool%s. A pair that is hardly ever matched stays until "
               "it turns critical under both policies, so noise decides which wait is shorter.",
               draws, draws == 1 ? "" : "s");
    for (size_t draw = 0; draw < draws; draw++)
        RunResult_free(&runs.results[draw]);
}
