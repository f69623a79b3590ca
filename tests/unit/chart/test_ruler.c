/* Ticks on the axes. */
#include <string.h>

#include "matchtop/chart/ruler.h"
#include "matchtop/stats/random.h"
#include "unit.h"

static Axis draw_axis(Random *random, bool from_zero) {
    const double size = pow(10, (Random_below(random, 900) - 200.0) / 100);
    const double start = from_zero ? 0 : size * Random_below(random, 2000) / 100;
    return (Axis){.title = {"day"}, .min = start, .max = start + size};
}

static void assert_even_values(const Ticks *ticks) {
    for (int i = 2; i < ticks->count; i++)
        assert_true(
            fabs((ticks->values[i] - ticks->values[i - 1]) / (ticks->values[1] - ticks->values[0]) -
                 1) < 1e-6);
}

TEST(upright_ticks_are_the_same_number_of_rows_apart) {
    Random random = Random_seeded(1, STREAM_SUBSETS);
    for (int i = 0; i < 5000; i++) {
        const Axis axis = draw_axis(&random, i % 3);
        const int rows = 2 + (int)Random_below(&random, 60);
        const Ruler ruler = Ruler_upright(&axis, rows, i % 2 && axis.min == 0);
        const double slack = 1e-9 * axis.max;
        assert_true(ruler.axis.min <= axis.min + slack && ruler.axis.max >= axis.max - slack);
        assert_even_values(&ruler.ticks);
        for (int tick = 1; tick < ruler.ticks.count; tick++) {
            assert_in_range(ruler.cells[tick], ruler.cells[tick - 1] + 1, rows - 1);
            assert_int_equal(ruler.cells[tick] - ruler.cells[tick - 1],
                             ruler.cells[1] - ruler.cells[0]);
        }
    }
}

TEST(level_ticks_are_even_and_their_labels_never_touch) {
    Random random = Random_seeded(1, STREAM_SUBSETS);
    const Canvas canvas = {0};
    for (int i = 0; i < 5000; i++) {
        const Axis axis = draw_axis(&random, i % 2);
        const int width = 10 + (int)Random_below(&random, 200);
        const Ruler ruler =
            Ruler_level(&canvas, &axis, (Rect){5, 0, width, 1}, (Rect){0, 0, width + 5, 1});
        assert_even_values(&ruler.ticks);
        int free_from = 0;
        for (int tick = 0; tick < ruler.ticks.count; tick++) {
            assert_true(ruler.cells[tick] >= free_from);
            free_from = ruler.cells[tick] + (int)strlen(ruler.ticks.labels[tick].text) + 1;
        }
        assert_true(free_from <= width + 6);
    }
}

TEST(ticks_stay_distinct_after_a_billion_arrivals) {
    const Ticks ticks = Axis_ticks(&(Axis){.min = 300300100, .max = 300303700}, 4);
    assert_int_equal(ticks.count, 3);
    assert_string_equal(ticks.labels[0].text, "300,301,000");
    assert_string_equal(ticks.labels[2].text, "300,303,000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(upright_ticks_are_the_same_number_of_rows_apart),
        cmocka_unit_test(level_ticks_are_even_and_their_labels_never_touch),
        cmocka_unit_test(ticks_stay_distinct_after_a_billion_arrivals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
