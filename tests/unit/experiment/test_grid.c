/* The values that a sweep varies. */
#include "matchtop/base/number.h"
#include "matchtop/experiment/grid.h"
#include "unit.h"

TEST(lists_and_ranges_give_round_values) {
    static const char *const CASES[][2] = {{"1,2.5, 7", "1 2.5 7 "},
                                           {"0.1:0.5:5", "0.1 0.2 0.3 0.4 0.5 "},
                                           {"0.01:10:4:log", "0.01 0.1 1 10 "},
                                           {"9:3:3", "9 6 3 "},
                                           {"4:8:1", "4 "}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Values values;
        Sentence listed = {""};
        Error error;
        assert_true(Values_parse(CASES[i][0], PARAM_T, &values, &error));
        for (size_t value = 0; value < values.count; value++)
            Sentence_add(&listed, "%s ", Number_exact(values.items[value]).text);
        assert_string_equal(listed.text, CASES[i][1]);
        free(values.items);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_and_ranges_give_round_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
