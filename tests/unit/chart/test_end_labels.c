/* Labels at the ends of lines. */
#include "matchtop/chart/end_labels.h"
#include "unit.h"

TEST(labels_keep_their_order_and_their_distance_within_the_chart) {
    EndLabel labels[] = {{.place = 9.5}, {.place = -1}, {.place = 9}, {.place = 4}, {.place = 4.2}};
    static const double PLACES[] = {0, 4, 5, 8, 9};
    EndLabels_spread(labels, COUNT_OF(labels), 1, 0, 9);
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        assert_true(labels[i].place == PLACES[i]);
}

TEST(centred_labels_give_way_to_both_sides_and_keep_within_bounds) {
    EndLabel labels[] = {{.place = 51}, {.place = 1}, {.place = 49}, {.place = 0}};
    const double expected[] = {0, 10, 45, 55};
    EndLabels_centre(labels, COUNT_OF(labels), 10, 0, 100);
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        assert_near(labels[i].place, expected[i], 1e-9);
}

TEST(close_labels_stand_in_the_order_of_their_figures) {
    const Series series[] = {
        {.quoted = 42.3}, {.quoted = 42.9}, {.quoted = 43.3}, {.quoted = 50}, {.quoted = NAN}};
    EndLabel labels[] = {{&series[0], NULL, 3},
                         {&series[1], NULL, 3.2},
                         {&series[2], NULL, 3.5},
                         {&series[3], NULL, 8},
                         {&series[4], NULL, 8.1}};
    static const size_t ORDER[] = {2, 1, 0, 3, 4};
    static const double PLACES[] = {3, 4, 5, 8, 9};
    EndLabels_spread(labels, COUNT_OF(labels), 1, 0, 9);
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        assert_true(labels[i].series == &series[ORDER[i]] && labels[i].place == PLACES[i]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(centred_labels_give_way_to_both_sides_and_keep_within_bounds),
        cmocka_unit_test(close_labels_stand_in_the_order_of_their_figures),
        cmocka_unit_test(labels_keep_their_order_and_their_distance_within_the_chart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
