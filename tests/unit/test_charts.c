/* Axes, bars, lines and colours. */
#include <string.h>

#include "matchtop/chart/plot.h"
#include "matchtop/chart/ruler.h"
#include "matchtop/figures/marks.h"
#include "matchtop/io/embedded.h"
#include "matchtop/live/population.h"
#include "matchtop/ui/draw/screen.h"
#include "rig.h"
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

static Canvas plotted(const Chart *chart) {
    Canvas canvas = {0};
    Canvas_reset(&canvas, 40, 9);
    Plot_draw(&canvas, (PlotPlace){{0, 0, 40, 8}, 0, true}, chart);
    return canvas;
}

TEST(lines_that_coincide_all_keep_their_colour_and_letter) {
    Figure figure = {.count = 0};
    Chart *chart = Figure_add(&figure, Label_of("same"), "day", "%");
    chart->x.max = chart->y.max = 100;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        Series *series = Marks_policy_series(chart, SERIES_LINE, policy);
        Series_add(series, 0, 50);
        Series_add(series, 100, 50);
    }
    Canvas canvas = plotted(chart);
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        int cells = 0;
        int letters = 0;
        for (const Cell *cell = canvas.cells; cell < &canvas.cells[(size_t)canvas.width * 8];
             cell++) {
            cells += cell->style.ink == Policy_ink(policy) && cell->character != ' ';
            letters += cell->character == (uint32_t)chart->series[policy].tag;
        }
        assert_true(cells >= 8);
        assert_int_equal(letters, 1);
    }
    Canvas_free(&canvas);
    Figure_free(&figure);
}

TEST(a_clipped_bar_is_marked_and_carries_its_value) {
    Dashboard *dashboard = Rig_open("-l -1 -d 36");
    Rig_play(dashboard, 400);
    char *screen = Rig_screen(dashboard, 80, 24);
    assert_non_null(strstr(screen, "▲ on arrival 3"));
    free(screen);
    Dashboard_free(dashboard);
}

TEST(an_idle_pane_keeps_its_one_line_and_no_h_means_no_h_panes) {
    Dashboard *idle = Rig_open("-d 36 -m 10");
    Dashboard *one_type = Rig_open("-d 36 -l -1");
    for (int day = 1; day < 60; day += 3) {
        Rig_play(idle, day);
        char *screen = Rig_screen(idle, 80, 24);
        assert_non_null(strstr(screen, Population_waiting(idle->live, GROUP_EASY) > 0
                                           ? ", until enough H are waiting"
                                           : "E pool: 0; greedy matches E on arrival"));
        free(screen);
    }
    Rig_play(one_type, 100);
    for (const char *key = "1234"; *key; key++) {
        Rig_press_key(one_type, (Key)*key);
        char *screen = Rig_screen(one_type, 160, 48);
        assert_true(!strstr(screen, " H ") && !strstr(screen, " H:"));
        free(screen);
    }
    Dashboard_free(idle);
    Dashboard_free(one_type);
}

static void assert_shows(const char *options, double day, const char *text) {
    Dashboard *dashboard = Rig_open(options);
    Rig_play(dashboard, day);
    char *screen = Rig_screen(dashboard, 80, 24);
    assert_non_null(strstr(screen, text));
    free(screen);
    Dashboard_free(dashboard);
}

TEST(captions_hold_at_the_start_and_when_windows_differ) {
    assert_shows("", 6, "E pool: 4, until enough H are waiting");
    assert_shows("--view market", 6, "E: 4 waiting, until enough H are waiting");
    assert_shows("--view compare -d 36 -T 3 --at 40:T=6", 500, "(%)  days as in the table");
    assert_shows("--view converge -d 36 -l -1", 100, "pts off exponential");
}

/* Wherever the word has the colour of a type or a policy, it is this one. Returns how often. */
static int count_coloured(const Canvas *canvas, const char *word, Ink ink) {
    const int length = (int)strlen(word);
    int count = 0;
    for (int start = 0; start + length <= canvas->width * canvas->height; start++) {
        int same = 0;
        while (same < length && canvas->cells[start + same].character == (uint32_t)word[same])
            same++;
        if (same < length || canvas->cells[start].style.ink < INK_HARD)
            continue;
        assert_int_equal(canvas->cells[start].style.ink, ink);
        count++;
    }
    return count;
}

TEST(a_name_has_its_own_colour_in_every_view) {
    static const char *const WORDS[] = {"H ", "E ", "greedy", "batching", "patient"};
    static const Ink INKS[] = {INK_HARD, INK_EASY, INK_GREEDY, INK_BATCHING, INK_PATIENT};
    Dashboard *dashboard = Rig_open("-d 36 --policy patient");
    Canvas canvas = {0};
    int counts[COUNT_OF(WORDS)] = {0};
    Rig_play(dashboard, 50);
    Research_aim_what_if(&dashboard->research, dashboard->live, PARAM_LAMBDA);
    for (size_t view = 0; view < VIEWS.count; view++) {
        dashboard->view = VIEWS.items[view];
        Canvas_reset(&canvas, 160, 48);
        Screen_draw(&canvas, dashboard, &dashboard->shown);
        for (size_t i = 0; i < COUNT_OF(WORDS); i++)
            counts[i] += count_coloured(&canvas, WORDS[i], INKS[i]);
    }
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        assert_true(counts[i] >= 3);
    Canvas_free(&canvas);
    Dashboard_free(dashboard);
}

static bool leans_to(Colour colour, int channel) {
    return Colour_channel(colour, channel) > 1.5 * Colour_channel(colour, 1 - channel) &&
           Colour_channel(colour, channel) > 1.5 * Colour_channel(colour, 2);
}

TEST(each_type_and_policy_has_a_colour_of_its_own_and_none_are_red_and_green) {
    for (size_t i = 0; EMBEDDED_THEMES[i].name; i++) {
        const Theme theme = ThemeFile_built_in(EMBEDDED_THEMES[i].name);
        bool red = false;
        bool green = false;
        if (Text_same(EMBEDDED_THEMES[i].name, "monochrome"))
            continue;
        for (Ink ink = INK_HARD; ink <= INK_PATIENT; ink++) {
            for (Ink other = 0; other < ink; other++)
                assert_true(theme.colours[other] == COLOUR_DEFAULT ||
                            Colour_nearest(theme.colours[ink], 256) !=
                                Colour_nearest(theme.colours[other], 256));
            red |= ink >= INK_GREEDY && leans_to(theme.colours[ink], 0);
            green |= ink >= INK_GREEDY && leans_to(theme.colours[ink], 1);
        }
        assert_false(red && green);
        const Colour keys = theme.colours[INK_ACCENT];
        assert_true(keys == COLOUR_DEFAULT ||
                    keys == 0x010101 * Colour_channel(keys, 0)); /* no hue */
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(upright_ticks_are_the_same_number_of_rows_apart),
        cmocka_unit_test(level_ticks_are_even_and_their_labels_never_touch),
        cmocka_unit_test(ticks_stay_distinct_after_a_billion_arrivals),
        cmocka_unit_test(lines_that_coincide_all_keep_their_colour_and_letter),
        cmocka_unit_test(a_clipped_bar_is_marked_and_carries_its_value),
        cmocka_unit_test(an_idle_pane_keeps_its_one_line_and_no_h_means_no_h_panes),
        cmocka_unit_test(captions_hold_at_the_start_and_when_windows_differ),
        cmocka_unit_test(a_name_has_its_own_colour_in_every_view),
        cmocka_unit_test(each_type_and_policy_has_a_colour_of_its_own_and_none_are_red_and_green),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
