/* Numbers to and from text. */
#include "matchtop/base/number.h"
#include "matchtop/stats/random.h"
#include "unit.h"

TEST(an_exact_number_reads_back_as_itself) {
    Random random = Random_seeded(1, STREAM_SUBSETS);
    for (int i = 0; i < 2000; i++) {
        const double value =
            (Random_uniform(&random) - 0.5) * pow(10, Random_below(&random, 30) - 15.0);
        double read = 0;
        Error error;
        assert_true(Number_parse(Number_exact(value).text, &read, &error) && read == value);
    }
}

TEST(thousands_are_grouped_after_rounding) {
    assert_string_equal(Number_grouped(999.96, 1).text, "1,000.0");
    assert_string_equal(Number_grouped(-1234567.4, 0).text, "-1,234,567");
    assert_string_equal(Number_grouped(NAN, 1).text, NUMBER_MISSING);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_exact_number_reads_back_as_itself),
        cmocka_unit_test(thousands_are_grouped_after_rounding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
