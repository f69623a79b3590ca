/* The paper's results on static pools and on single pairs. */
#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/base/workers.h"
#include "matchtop/figures/pool_charts.h"
#include "matchtop/paper/paper.h"

enum { CURVE_SIZES = 10 };

#define SMM_AND_FWP "SMM: in a maximum matching. FWP: without any partner"

/* Draws the curve up to `largest`, and returns its last point. */
static StaticMatching add_curve(const Paper *paper, Figure *figure, const Params *params,
                                uint32_t largest, Label title) {
    uint32_t sizes[CURVE_SIZES];
    StaticMatching curve[CURVE_SIZES];
    const size_t count = StaticMatching_curve_sizes(largest, sizes, CURVE_SIZES);
    for (size_t i = 0; i < count; i++)
        curve[i] = StaticMatching_measure(
            params, NULL, sizes[i], StaticMatching_usual_subsets(sizes[i]), paper->seed, NULL);
    Chart *chart = PoolCharts_matchings(figure, params, curve, count);
    chart->title = title;
    chart->labels_at_ends = true;
    chart->series[0].legend = Label_of("SMM");
    chart->series[1].legend = Label_of("FWP");
    chart->series[2].unlisted = true;
    return curve[count - 1];
}

void Paper_smm(Paper *paper) {
    Params params = Params_default();
    Slide *slide = Paper_slide(
        paper, "With two types everyone has a partner, yet only %s can be matched at once",
        Number_percent(StaticMatching_smm_limit(&params)).text);
    Paper_explain(slide, SMM_AND_FWP);
    Claim *claim =
        Paper_claim(paper, (Claim){"A static pool can match 2/(2+λ) of it (%)",
                                   100 * StaticMatching_smm_limit(&params), .decimals = 1});
    for (int types = 2; types >= 1; types--) {
        const Label setting = Label_of("%s, 2,000 pairs", types == 2 ? "two types" : "one type");
        const StaticMatching matching =
            add_curve(paper, &slide->figure, &params, 2000,
                      Label_of("%s, λ = %g", types == 2 ? "Two types" : "One type", params.lambda));
        Paper_row(paper, setting, Label_of("smm"), StaticMatching_smm_limit(&params), matching.smm,
                  "limit");
        Paper_row(paper, setting, Label_of("fwp"), 0, matching.fwp, "limit");
        /* One pair in 2,000 is as near as a whole number comes. */
        Claim_compare(claim, StaticMatching_smm_limit(&params), matching.smm, 0.001);
        Claim_compare(claim, 0, matching.fwp, 0.001);
        if (types == 2)
            claim->ours = Paper_in_unit(matching.smm, MEASURE_MATCH_RATE);
        params.lambda = -1;
    }
    Figure figure = {.count = 0};
    double smm[PAPER_MOST_DRAWS] = {0};
    double fwp[PAPER_MOST_DRAWS] = {0};
    for (size_t draw = 0; draw < paper->pool_count; draw++) {
        params.pool = paper->pools[draw];
        const StaticMatching matching =
            draw == 0
                ? add_curve(paper, &figure, &params, params.pool->count, Pool_title(params.pool))
                : StaticMatching_measure(&params, NULL, params.pool->count, 1, paper->seed, NULL);
        smm[draw] = matching.smm.value;
        fwp[draw] = matching.fwp.value;
    }
    slide = Paper_slide(paper,
                        "In this pool %s of pairs have no partner, and %s can be matched at once",
                        Number_percent(fwp[0]).text, Number_percent(smm[0]).text);
    Paper_explain(slide, SMM_AND_FWP ". The paper's US data: about 60%% and 8%%");
    slide->figure = figure;
    if (paper->pool_count > 1)
        Paper_explain(slide, "This is one draw; the mean of %zu can match %s", paper->pool_count,
                      Number_percent(Interval_mean(smm, paper->pool_count).value).text);
    Paper_claim(paper,
                (Claim){"Its US pool can match this share (%)", 60,
                        Paper_in_unit(Interval_mean(smm, paper->pool_count), MEASURE_MATCH_RATE), 1,
                        .ground = GROUND_PRIVATE});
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

static void add_pair_slide(Paper *paper, const Details *details) {
    const Pool *pool = paper->pools[0];
    Slide *slide =
        Paper_slide(paper,
                    "%s of pairs wait no longer under greedy; their chance of a match differs by "
                    "%s points on average",
                    Number_percent(compare_pairs(pool, details, NO_LONGER)).text,
                    Number_grouped(100 * compare_pairs(pool, details, RATE_GAP), 1).text);
    Paper_explain(slide, "A point for each pair of %s%s, at one arrival a day",
                  paper->pool_count > 1 ? "one draw of " : "", Pool_title(pool).text);
    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++) {
        Chart *chart = PoolCharts_scatter(
            &slide->figure, pool, (PairResults){"greedy", details[0].pairs},
            (PairResults){"patient", details[1].pairs}, measure, Params_default().d);
        chart->note.text[0] = '\0';
        chart->labels_at_ends = true;
    }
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
        /* Noise decides for a pair that is hardly ever matched, so one in 100 may miss. */
        if (comparison == NO_LONGER)
            Claim_compare_own(
                Paper_claim(paper,
                            (Claim){"Each pair waits no longer under greedy (%)", 100,
                                    Paper_in_unit(Interval_mean(values, draws), MEASURE_MATCH_RATE),
                                    1, .ground = GROUND_STAND_IN}),
                1);
    }
    if (!paper->interrupted)
        add_pair_slide(paper, runs.results[0].details);
    Paper_note(paper,
               "One arrival a day, on %zu pool%s. A pair that is hardly ever matched stays until "
               "it turns critical under both policies, so noise decides which wait is shorter.",
               draws, draws == 1 ? "" : "s");
    for (size_t draw = 0; draw < draws; draw++)
        RunResult_free(&runs.results[draw]);
}
