/* The paper's rows. */
#include "matchtop/paper/paper.h"
#include "unit.h"

static double number_in(const Paper *paper, const char *column) {
    return Column_value(Table_find(&paper->report.results, column), 0).number;
}

TEST(a_row_has_their_value_ours_and_ours_less_theirs) {
    Paper paper = {.item = "test"};
    Paper_row(&paper, Label_of("case"), Label_of("quantity"), 155, (Estimate){152, 0.5}, NULL);
    assert_true(number_in(&paper, "paper") == 155 && number_in(&paper, "ours") == 152);
    assert_true(number_in(&paper, "ours_ci95") == 0.5 && number_in(&paper, "difference") == -3);
    Report_free(&paper.report);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_row_has_their_value_ours_and_ours_less_theirs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
