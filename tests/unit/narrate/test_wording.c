/* Findings in words, and their rounding. */
#include "matchtop/narrate/wording.h"
#include "unit.h"

static Finding gap_of(Measure measure, Horizon horizon, double value, double ci95) {
    return (Finding){.policy = POLICY_PATIENT,
                     .against = POLICY_GREEDY,
                     .name = "patient",
                     .against_name = "greedy",
                     .group = GROUP_HARD,
                     .measure = measure,
                     .horizon = horizon,
                     .shown = {value, ci95, 1}};
}

static Finding theory_of(Measure measure, TheoryKind kind, double value) {
    Finding finding = gap_of(measure, HORIZON_LONG_RUN, value, 0);
    finding.basis = BASIS_THEORY;
    finding.kind = kind;
    return finding;
}

TEST(a_gap_has_a_direction_only_if_its_interval_excludes_zero) {
    static const struct {
        double wait, rate;
        const char *words;
    } CASES[] = {
        {1.1, 1.1,
         "H agents wait 1.1 ±1.0 days longer than under greedy; their match rate is 1.1 ±1.0 "
         "points higher"},
        {-1.1, -1.1,
         "H agents wait 1.1 ±1.0 days less than under greedy; their match rate is 1.1 ±1.0 points "
         "lower"},
        {5, 1,
         "H agents wait 5.0 ±1.0 days longer than under greedy, with no measurable gap in match "
         "rate (+1.0, within ±1.0 points)"},
        {-1, -0.2,
         "no measurable gap to greedy in H wait (-1.0, within ±1.0 days) or match rate (-0.2, "
         "within ±1.0 points)"},
    };
    const Verdict unknown = {theory_of(MEASURE_WAITING_TIME, THEORY_NONE, NAN),
                             theory_of(MEASURE_MATCH_RATE, THEORY_NONE, NAN)};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Verdict seen = {gap_of(MEASURE_WAITING_TIME, HORIZON_LONG_RUN, CASES[i].wait, 1),
                              gap_of(MEASURE_MATCH_RATE, HORIZON_LONG_RUN, CASES[i].rate, 1)};
        Headline headline = {.claim_count = 0};
        Wording_in_full(&headline, &seen, &unknown);
        assert_string_equal(headline.sentence.text, CASES[i].words);
        assert_int_equal(headline.claim_count, 2);
    }
}

TEST(a_gain_is_called_passing_or_chance_as_theory_has_it) {
    static const struct {
        Horizon horizon;
        TheoryKind kind;
        double seen, theory;
        const char *words;
    } CASES[] = {
        {HORIZON_NOW, THEORY_EXACT, 8, 0, "8.0 points higher, a passing gain"},
        {HORIZON_NOW, THEORY_EXACT, 8, 0.1, "8.0 points higher, a passing gain"},
        {HORIZON_NOW, THEORY_EXACT, 8, 4, "8.0 points higher, a partly passing gain"},
        {HORIZON_NOW, THEORY_EXACT, 8, 8, "8.0 points higher"},
        {HORIZON_NOW, THEORY_NONE, 8, NAN, "8.0 points higher, a gain that may be passing"},
        {HORIZON_NOW, THEORY_EXACT, -8, 0, "8.0 points lower, a passing loss"},
        {HORIZON_NOW, THEORY_EXACT, -8, -4, "8.0 points lower"},
        {HORIZON_NOW, THEORY_BOUND, -8, 0, "8.0 points lower"},
        {HORIZON_NOW, THEORY_NONE, -8, NAN, "8.0 points lower"},
        {HORIZON_LONG_RUN, THEORY_EXACT, 0.1, 0, "0.1 ±0.1 points higher, by chance alone"},
        {HORIZON_LONG_RUN, THEORY_LIMIT, 0.1, 0, "0.1 ±0.1 points higher"},
        {HORIZON_LONG_RUN, THEORY_LIMIT, 0.3, 0, "0.3 ±0.1 points higher, by chance alone"},
        {HORIZON_LONG_RUN, THEORY_EXACT, 4.4, 4.5, "4.4 ±0.1 points higher"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Finding seen = gap_of(MEASURE_MATCH_RATE, CASES[i].horizon, CASES[i].seen, 0.06);
        const Finding theory = theory_of(MEASURE_MATCH_RATE, CASES[i].kind, CASES[i].theory);
        Headline headline = {.claim_count = 0};
        Wording_gap(&headline, &seen, &theory);
        assert_string_equal(headline.sentence.text, CASES[i].words);
    }
}

TEST(a_rounded_interval_holds_the_one_that_it_came_from) {
    Random random = Random_seeded(1, STREAM_SUBSETS);
    const Params params = Params_default();
    for (int i = 0; i < 10000; i++) {
        const double size = pow(10, -(double)Random_below(&random, 6));
        const Estimate estimate = {size * (Random_below(&random, 20001) - 1e4) / 1e4,
                                   size * Random_below(&random, 10000) / 1e4};
        const Rounded shown = Rounded_difference(estimate, MEASURE_MATCH_RATE, &params);
        const double needed = 100 * estimate.ci95 + fabs(100 * estimate.value - shown.value);
        assert_true(shown.ci95 >= needed - 1e-9);
        assert_true(shown.ci95 <= needed + pow(10, -shown.decimals) + 1e-9);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_gap_has_a_direction_only_if_its_interval_excludes_zero),
        cmocka_unit_test(a_gain_is_called_passing_or_chance_as_theory_has_it),
        cmocka_unit_test(a_rounded_interval_holds_the_one_that_it_came_from),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
