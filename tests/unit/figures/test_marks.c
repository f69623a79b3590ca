/* Each type and policy can be told apart. */
#include "matchtop/chart/plot.h"
#include "matchtop/figures/marks.h"
#include "matchtop/formats/theme_file.h"
#include "matchtop/io/embedded.h"
#include "unit.h"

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
        for (Ink ink = INK_HARD; ink <= INK_LAST_VARIANT; ink++) {
            for (Ink other = 0; other < ink; other++)
                assert_true(theme.colours[other] == COLOUR_DEFAULT ||
                            Colour_nearest(theme.colours[ink]) !=
                                Colour_nearest(theme.colours[other]));
            red |= ink >= INK_GREEDY && leans_to(theme.colours[ink], 0);
            green |= ink >= INK_GREEDY && leans_to(theme.colours[ink], 1);
        }
        assert_false(red && green);
        const Colour keys = theme.colours[INK_ACCENT];
        assert_true(keys == COLOUR_DEFAULT ||
                    keys == 0x010101 * Colour_channel(keys, 0)); /* no hue */
    }
}

TEST(seven_variants_differ_in_colour_and_in_tag_whatever_their_policies) {
    for (int mix = 0; mix < POLICY_COUNT * POLICY_COUNT; mix++) {
        Lineup lineup = {.count = MOST_VARIANTS, .has_base = mix % 2};
        for (size_t i = 0; i < lineup.count; i++)
            lineup.items[i] = (Entrant){Label_of("T=%zu", i), (Policy)(i == 0   ? mix % POLICY_COUNT
                                                                       : i == 5 ? mix / POLICY_COUNT
                                                                                : POLICY_BATCHING)};
        for (size_t i = 0; i < lineup.count; i++)
            for (size_t other = 0; other < i; other++)
                assert_true(Marks_look(&lineup, i).ink != Marks_look(&lineup, other).ink &&
                            Marks_look(&lineup, i).tag != Marks_look(&lineup, other).tag);
        assert_int_equal(Marks_look(&lineup, lineup.has_base).ink,
                         Policy_ink(lineup.items[lineup.has_base].policy));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_that_coincide_all_keep_their_colour_and_letter),
        cmocka_unit_test(each_type_and_policy_has_a_colour_of_its_own_and_none_are_red_and_green),
        cmocka_unit_test(seven_variants_differ_in_colour_and_in_tag_whatever_their_policies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
