/* The format of results. */
#include "matchtop/cli/deliver.h"
#include "unit.h"

TEST(the_outputs_extension_decides_unless_a_format_is_asked_for) {
    static const struct {
        const char *output;
        Format asked, given;
    } CASES[] = {
        {NULL, FORMAT_COUNT, FORMAT_TABLE},    {"a.csv", FORMAT_COUNT, FORMAT_CSV},
        {"A.JSON", FORMAT_COUNT, FORMAT_JSON}, {"csv.txt", FORMAT_COUNT, FORMAT_TABLE},
        {"a.csv", FORMAT_JSON, FORMAT_JSON},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_int_equal(
            Deliver_format(&(Request){.output = CASES[i].output, .format = CASES[i].asked}),
            CASES[i].given);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_outputs_extension_decides_unless_a_format_is_asked_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
