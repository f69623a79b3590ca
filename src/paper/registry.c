/* The paper's simulations on the National Kidney Registry's pairs, run on the pool at hand. */
#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/paper/registry_runs.h"

/* By rate, Measure and Rule. */
static const double TABLE[REGISTRY_RATES][3][RULES_IN_TABLE] = {
    {{.108, .108, .100}, {320.82, 329.90, 321.63}, {150.07, 301.50, 176.27}},
    {{.225, .231, .216}, {277.84, 318.33, 281.02}, {130.45, 253.41, 164.17}},
    {{.283, .286, .270}, {258.10, 306.44, 261.98}, {119.79, 233.50, 160.62}},
    {{.391, .392, .373}, {218.39, 285.20, 224.13}, {98.91, 204.53, 131.68}},
    {{.431, .439, .415}, {204.07, 279.23, 209.31}, {92.12, 198.36, 115.17}},
    {{.458, .468, .443}, {194.59, 272.53, 197.12}, {85.63, 192.00, 100.33}},
    {{.485, .489, .463}, {183.59, 268.62, 188.17}, {77.13, 183.51, 89.28}},
};

static bool is_fitted_pool(const Paper *paper) {
    return paper->pools[0]->synthetic && Text_same(paper->pools[0]->name, "registry");
}

static bool is_fitted(const Paper *paper, int rate, Rule rule, Measure measure) {
    const double arrivals = REGISTRY_RATE[rate];
    return is_fitted_pool(paper) && rule == RULE_GREEDY && measure == MEASURE_MATCH_RATE &&
           (arrivals == 0.01 || arrivals == 0.1 || arrivals == 1 || arrivals == 2);
}

static double their_gap(int rate, Rule rule, Measure measure) {
    return MEASURES[measure].scale *
           (TABLE[rate][measure][rule] - TABLE[rate][measure][RULE_GREEDY]);
}

static void add_rows(Paper *paper, const RegistryRuns *runs, Measure measure) {
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        for (int rate = 0; rate < REGISTRY_RATES; rate++)
            Paper_row(paper, RegistryRuns_case(rate, rule), Paper_quantity(GROUP_ALL, measure),
                      rule < RULES_IN_TABLE ? TABLE[rate][measure][rule] : (double)NAN,
                      runs->of[rate][rule][GROUP_ALL][measure],
                      is_fitted(paper, rate, rule, measure) ? "synthetic, fitted"
                      : paper->pools[0]->synthetic          ? "synthetic"
                                                            : NULL);
}

static void add_gap_chart(Slide *slide, const RegistryRuns *runs, Measure measure) {
    static const char *const TITLES[] = {"Match rate", "Wait", "Wait of the matched"};
    Chart *chart = RegistryRuns_chart(slide, Label_of("%s, less greedy's", TITLES[measure]),
                                      measure == MEASURE_MATCH_RATE ? "points" : "days");
    Chart_add_level(chart, INK_GREEDY, Label_of("greedy"), 0);
    for (Rule rule = RULE_PATIENT; rule < RULE_COUNT; rule++) {
        Series *ours = RegistryRuns_line(chart, rule);
        ours->unmarked = true;
        for (int rate = 0; rate < REGISTRY_RATES; rate++)
            Marks_add_estimate(ours, REGISTRY_RATE[rate], runs->gaps[rate][rule][measure], measure);
    }
    for (Rule rule = RULE_PATIENT; rule < RULES_IN_TABLE; rule++) {
        Series *theirs = Chart_add(chart, SERIES_POINTS, Policy_ink(RULES[rule].policy),
                                   Label_of("paper, %s", RULES[rule].label));
        theirs->pattern = (int)rule - RULE_PATIENT;
        for (int rate = 0; rate < REGISTRY_RATES; rate++)
            Series_add(theirs, REGISTRY_RATE[rate], their_gap(rate, rule, measure));
    }
    Chart_fit_y(chart, 0, 0);
}

static void add_level_chart(const Paper *paper, Slide *slide, const RegistryRuns *runs) {
    Chart *chart = RegistryRuns_chart(slide, Label_of("Greedy's own match rate"), "%");
    Series *ours = RegistryRuns_line(chart, RULE_GREEDY);
    Series *theirs = Chart_add(chart, SERIES_POINTS, INK_GREEDY, Label_of("paper"));
    Series *fitted = Chart_add(chart, SERIES_POINTS, INK_TEXT, Label_of("paper; we fitted to it"));
    ours->unmarked = true;
    fitted->pattern = 2;
    RegistryRuns_trace(ours, runs, RULE_GREEDY, GROUP_ALL, MEASURE_MATCH_RATE);
    for (int rate = 0; rate < REGISTRY_RATES; rate++)
        Series_add(is_fitted(paper, rate, RULE_GREEDY, MEASURE_MATCH_RATE) ? fitted : theirs,
                   REGISTRY_RATE[rate], 100 * TABLE[rate][MEASURE_MATCH_RATE][RULE_GREEDY]);
    Chart_fit_y(chart, 0, NAN);
}

/* "0.8 points more". */
static Label gap_in_words(const RegistryRuns *runs, Rule rule, Measure measure) {
    const double gap = MEASURES[measure].scale * runs->gaps[RATE_OF_ONE][rule][measure].value;
    const bool rate = measure == MEASURE_MATCH_RATE;
    return Label_of("%.30s %s", Number_grouped(fabs(gap), rate).text,
                    rate ? (gap < 0 ? "points fewer" : "points more")
                         : (gap < 0 ? "days less" : "days longer"));
}

static void add_slides(Paper *paper, const RegistryRuns *runs) {
    Slide *slide = Paper_slide(
        paper, "At one pair a day, patient matches %s than greedy, and its pairs wait %s",
        gap_in_words(runs, RULE_PATIENT, MEASURE_MATCH_RATE).text,
        gap_in_words(runs, RULE_PATIENT, MEASURE_WAITING_TIME).text);
    Paper_explain(slide, "Lines: %s. T: days between batches", Paper_pool_title(paper).text);
    add_gap_chart(slide, runs, MEASURE_MATCH_RATE);
    add_gap_chart(slide, runs, MEASURE_WAITING_TIME);
    slide = Paper_slide(
        paper, "At one pair a day, those whom patient matches have waited %s than under greedy",
        gap_in_words(runs, RULE_PATIENT, MEASURE_MATCHING_TIME).text);
    Paper_explain(slide, "Lines: %s. T: days between batches", Paper_pool_title(paper).text);
    add_gap_chart(slide, runs, MEASURE_MATCHING_TIME);
    add_level_chart(paper, slide, runs);
}

/* It holds if the gap has the paper's sign at every arrival rate. */
static void claim_gap(Paper *paper, const RegistryRuns *runs, const char *words, Rule rule,
                      Measure measure) {
    const Estimate gap = runs->gaps[RATE_OF_ONE][rule][measure];
    Claim *claim =
        Paper_claim(paper, (Claim){words, Number_round(their_gap(RATE_OF_ONE, rule, measure), 10),
                                   Paper_in_unit(gap, measure), 1, .ground = GROUND_STAND_IN});
    for (int rate = 0; rate < REGISTRY_RATES; rate++)
        Claim_check(claim,
                    runs->gaps[rate][rule][measure].value * their_gap(rate, rule, measure) > 0);
}

static void add_claims(Paper *paper, const RegistryRuns *runs) {
    Paper_claim(
        paper,
        (Claim){"Registry: greedy matches, at 1 a day (%)",
                100 * TABLE[RATE_OF_ONE][MEASURE_MATCH_RATE][RULE_GREEDY],
                Paper_in_unit(runs->of[RATE_OF_ONE][RULE_GREEDY][GROUP_ALL][MEASURE_MATCH_RATE],
                              MEASURE_MATCH_RATE),
                1, GROUND_PRIVATE,
                .fitted = is_fitted(paper, RATE_OF_ONE, RULE_GREEDY, MEASURE_MATCH_RATE)});
    claim_gap(paper, runs, "Registry: patient makes all wait longer (days)", RULE_PATIENT,
              MEASURE_WAITING_TIME);
    claim_gap(paper, runs, "Registry: monthly batches match fewer (points)", RULE_MONTHLY,
              MEASURE_MATCH_RATE);
}

void Paper_registry(Paper *paper) {
    const RegistryRuns *runs = RegistryRuns_of(paper);
    if (!runs)
        return;
    for (Measure measure = 0; measure <= MEASURE_MATCHING_TIME; measure++)
        add_rows(paper, runs, measure);
    add_slides(paper, runs);
    add_claims(paper, runs);
    Paper_note(
        paper,
        "The paper's 1,364 pairs are not public. Ours: %s. The paper only plots T = 7 and 60.",
        Paper_pool_title(paper).text);
    if (is_fitted_pool(paper))
        Paper_note(paper, "The pool's PRA shares were fitted to the four cells marked, so those "
                          "confirm nothing. Matching times come out too low: blood type and PRA "
                          "alone do not give the real pool's mix of quick and slow matches.");
}
