/* The formulas, and that their numbers give their values. */
#include "matchtop/narrate/formula.h"
#include "unit.h"

TEST(each_formula_is_written_out_filled_in_and_worked_out) {
    static const struct {
        Policy policy;
        double lambda;
        Type type;
        Measure measure;
        const char *written;
    } CASES[] = {
        {POLICY_GREEDY, 1, TYPE_HARD, MEASURE_MATCH_RATE, "1/(1+λ) = 1/2 = 50.0%"},
        {POLICY_GREEDY, 2, TYPE_HARD, MEASURE_WAITING_TIME, "λd/(1+λ) = 720/3 = 240.0"},
        {POLICY_PATIENT, -0.5, TYPE_EASY, MEASURE_WAITING_TIME, "d(2+λ)/2 = 360×1.5/2 = 270.0"},
        {POLICY_BATCHING, 1, TYPE_HARD, MEASURE_MATCH_RATE, "≤s/(1+λ) = 0.9595/2 = 48.0%"},
        {POLICY_BATCHING, 1, TYPE_HARD, MEASURE_WAITING_TIME,
         "≥d(1-s/(1+λ)) = 360(1-0.9595/2) = 187.3"},
        {POLICY_BATCHING, 1, TYPE_EASY, MEASURE_WAITING_TIME, "≥d(1-s) = 360(1-0.9595) = 14.6"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Params params = Params_default();
        params.policy = CASES[i].policy;
        params.lambda = CASES[i].lambda;
        const Formula formula = Formula_of(&params, CASES[i].type, CASES[i].measure);
        assert_string_equal(Sentence_of("%s%s = %s = %s", formula.relation, formula.symbols.text,
                                        formula.filled.text, formula.value.text)
                                .text,
                            CASES[i].written);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_formula_is_written_out_filled_in_and_worked_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
