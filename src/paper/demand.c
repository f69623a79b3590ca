/* Over- and under-demanded pairs as the market grows, on the pool at hand. */
#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/paper/registry_runs.h"

/* In percent, under greedy, from the least arrivals to the most. */
static double fall_of(const RegistryRuns *runs, Group group, Measure measure) {
    return 100 * (1 - runs->of[LAST_RATE][RULE_GREEDY][group][measure].value /
                          runs->of[0][RULE_GREEDY][group][measure].value);
}

static void add_rows(Paper *paper, const RegistryRuns *runs) {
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
    for (size_t i = 0; i < COUNT_OF(CURVES); i++)
        for (Rule rule = 0; rule < RULES_IN_TABLE; rule++)
            for (int rate = 0; rate < REGISTRY_RATES; rate++)
                Paper_row(paper, RegistryRuns_case(rate, rule),
                          Paper_quantity(CURVES[i].group, CURVES[i].measure), NAN,
                          runs->of[rate][rule][CURVES[i].group][CURVES[i].measure],
                          Label_of("paper: %s", CURVES[i].claim).text);
}

static void add_slides(Paper *paper, const RegistryRuns *runs) {
    Slide *slide = Paper_slide(
        paper,
        "A larger market cuts over-demanded pairs' wait by %s%%, and under-demanded pairs' by %s%%",
        Number_grouped(fall_of(runs, GROUP_OVER_DEMANDED, MEASURE_WAITING_TIME), 0).text,
        Number_grouped(fall_of(runs, GROUP_HARD, MEASURE_WAITING_TIME), 0).text);
    Paper_explain(slide, "From %g to %g pairs a day; greedy on %s", REGISTRY_RATE[0],
                  REGISTRY_RATE[LAST_RATE], Paper_pool_title(paper).text);
    for (Measure measure = MEASURE_WAITING_TIME; measure <= MEASURE_MATCHING_TIME; measure++) {
        Chart *chart = RegistryRuns_chart(slide,
                                          Label_of("%s", measure == MEASURE_WAITING_TIME
                                                             ? "Wait, matched or not"
                                                             : "Wait of the matched"),
                                          "days");
        RegistryRuns_trace(Chart_add(chart, SERIES_LINE, INK_HARD, Label_of("under")), runs,
                           RULE_GREEDY, GROUP_HARD, measure);
        RegistryRuns_trace(Chart_add(chart, SERIES_LINE, INK_EASY, Label_of("over")), runs,
                           RULE_GREEDY, GROUP_OVER_DEMANDED, measure);
        Chart_fit_y(chart, 0, Params_default().d);
    }
    slide = Paper_slide(
        paper, "At one pair a day, greedy matches %s of over-demanded pairs with a PRA up to 95",
        Number_percent(
            runs->of[RATE_OF_ONE][RULE_GREEDY][GROUP_OVER_DEMANDED_PRA95][MEASURE_MATCH_RATE].value)
            .text);
    Paper_explain(slide, "On %s", Paper_pool_title(paper).text);
    Chart *chart = RegistryRuns_chart(slide, Label_of("Their match rate"), "%");
    for (Rule rule = 0; rule < RULES_IN_TABLE; rule++)
        RegistryRuns_trace(RegistryRuns_line(chart, rule), runs, rule, GROUP_OVER_DEMANDED_PRA95,
                           MEASURE_MATCH_RATE);
    chart->y.max = 100;
}

/* "Hardly" is taken as within a tenth, and "nearly all" as 95 in 100. */
static void add_claims(Paper *paper, const RegistryRuns *runs) {
    Claim *claim =
        Paper_claim(paper, (Claim){"Size hardly cuts under-demanded times (%)",
                                   NAN,
                                   {fall_of(runs, GROUP_HARD, MEASURE_WAITING_TIME), NAN},
                                   0,
                                   .ground = GROUND_STAND_IN});
    for (Measure measure = MEASURE_WAITING_TIME; measure <= MEASURE_MATCHING_TIME; measure++)
        Claim_compare(claim, 0, (Estimate){fall_of(runs, GROUP_HARD, measure), NAN}, 10);
    const Estimate matched = Paper_in_unit(
        runs->of[RATE_OF_ONE][RULE_GREEDY][GROUP_OVER_DEMANDED_PRA95][MEASURE_MATCH_RATE],
        MEASURE_MATCH_RATE);
    Claim_compare_own(Paper_claim(paper, (Claim){"Over-demanded, PRA to 95, nearly all match (%)",
                                                 100, matched, 1, .ground = GROUND_STAND_IN}),
                      5);
}

void Paper_demand(Paper *paper) {
    if (!paper->pools[0]->has_blood_types) {
        Paper_note(paper, "This needs blood types, and %s has none.", Paper_pool_title(paper).text);
        return;
    }
    const RegistryRuns *runs = RegistryRuns_of(paper);
    if (!runs)
        return;
    add_rows(paper, runs);
    add_slides(paper, runs);
    add_claims(paper, runs);
    Paper_note(paper,
               "The paper plots these without numbers. H are the under-demanded pairs. Ours: %s.",
               Paper_pool_title(paper).text);
}
