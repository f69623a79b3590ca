/* What the panes say, and in which colours. */
#include <string.h>

#include "matchtop/chart/plot.h"
#include "matchtop/figures/pool_charts.h"
#include "matchtop/live/population.h"
#include "matchtop/ui/draw/screen.h"
#include "rig.h"
#include "unit.h"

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
    assert_true(Rig_shows(dashboard, text));
    Dashboard_free(dashboard);
}

TEST(captions_hold_at_the_start_and_when_windows_differ) {
    assert_shows("", 6, "E pool: 4, until enough H are waiting");
    assert_shows("--view market", 6, "E: 4 waiting");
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
    ResultCache_aim_what_if(&dashboard->cache, dashboard->live, PARAM_LAMBDA);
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

TEST(an_export_is_titled_for_its_view_and_for_what_is_compared) {
    static const char *const TITLES[] = {"A market now under patient matching, day 20",
                                         "Three policies on the same arrivals, day 20",
                                         "A market now under patient matching, day 20",
                                         "A market now under patient matching, day 20",
                                         "Match rate and waiting time against λ",
                                         "The pool, day 20"};
    Dashboard *dashboard = Rig_open("-d 10 --at 5:policy=patient");
    Rig_play(dashboard, 20);
    assert_int_equal(VIEWS.count, COUNT_OF(TITLES));
    for (size_t i = 0; i < COUNT_OF(TITLES); i++)
        assert_string_equal(VIEWS.items[i]->export_title(dashboard).text, TITLES[i]);
    Rig_press(dashboard, "ra");
    assert_string_equal(VIEW_LIVE.export_title(dashboard).text,
                        "A market under patient matching, day 0");
    assert_string_equal(VIEW_COMPARE.export_title(dashboard).text,
                        "Variants on the same arrivals, day 0");
    Dashboard_free(dashboard);
}

TEST(pairs_are_plotted_against_another_variant_whichever_is_the_baseline) {
    for (size_t baseline = 0; baseline <= 3; baseline += 3) {
        Dashboard *dashboard = Rig_open("--view pool --pool saidman --pairs 20");
        Rig_compare(dashboard, Rig_variants(baseline));
        char *screen = Rig_screen(dashboard, 80, 24);
        assert_non_null(strstr(screen, baseline == 0 ? "wait: patient ↑" : "wait: T=6 ↑"));
        free(screen);
        Dashboard_free(dashboard);
    }
}

static uint32_t dots_of_a_point_repeated(int times) {
    Figure figure = {0};
    Chart *chart = Figure_add(&figure, Label_of("chart"), "x", "y");
    Series *series = Chart_add(chart, SERIES_POINTS, INK_HARD, Label_of("H"));
    chart->x.max = chart->y.max = 10;
    for (int i = 0; i < times; i++)
        Series_add(series, 5, 5);
    Canvas canvas = {0};
    Canvas_reset(&canvas, 30, 10);
    Plot_draw(&canvas, (PlotPlace){.rect = {0, 0, 30, 10}}, chart);
    uint32_t dots = 0;
    for (const Cell *cell = canvas.cells; cell < canvas.cells + 300; cell++)
        dots += cell->character >> 8 == 0x28 ? Bits_count(cell->character & 0xff) : 0;
    Canvas_free(&canvas);
    Figure_free(&figure);
    return dots;
}

TEST(few_points_are_squares_and_many_are_dots) {
    assert_int_equal(dots_of_a_point_repeated(40), 4);
    assert_int_equal(dots_of_a_point_repeated(41), 1);
}

TEST(a_figure_keeps_its_margin_on_its_row) {
    Canvas canvas = {0};
    for (int width = 10; width < 40; width++) {
        Canvas_reset(&canvas, width, 6);
        Canvas_paragraph(&canvas, (Rect){0, 0, width, 6}, "they wait 5.2 ± 0.8 days, not 7.1 ±0.3",
                         Style_plain(INK_TEXT));
        char *screen = Rig_text_of(&canvas);
        assert_true(strstr(screen, "5.2 ± 0.8") && strstr(screen, "7.1 ±0.3"));
        free(screen);
    }
    Canvas_free(&canvas);
}

TEST(the_pool_view_cuts_neither_a_notice_nor_its_matchable_share) {
    Dashboard *dashboard = Rig_open(
        Sentence_of("--view pool --pool %s", Rig_fixture("../../doc/pairs.csv").text).text);
    Rig_play(dashboard, 10);
    assert_true(Rig_shows_at(dashboard, 120, 36, "i shows 2 notices"));
    assert_true(Rig_shows_at(dashboard, 120, 40, "i shows 1 more notice "));
    assert_true(Rig_shows_at(dashboard, 160, 48, "picks the draw"));
    for (int height = 24; height < 50; height++)
        assert_int_equal(Rig_shows_at(dashboard, 120, height, "without both"),
                         Rig_shows_at(dashboard, 120, height, "the draw"));
    assert_true(Rig_shows_at(dashboard, 80, 24, "SMM 42.0%: like λ=2.76"));
    assert_true(Rig_shows_at(dashboard, 90, 24, "SMM 42.0% ─"));
    Dashboard_free(dashboard);
}

TEST(the_countdown_counts_one_day_in_the_singular) {
    Dashboard *dashboard = Rig_open("--policy batching -T 10 -d 36");
    Rig_play(dashboard, 8);
    assert_true(Rig_shows_at(dashboard, 160, 48, "next batch in  2 days"));
    Rig_play(dashboard, 9);
    assert_true(Rig_shows_at(dashboard, 160, 48, "next batch in  1 day\n"));
    Dashboard_free(dashboard);
}

TEST(quarterly_is_not_cut_beside_the_bars) {
    assert_shows("--view compare --policy batching -T 90 --cycles 3 -m 0.1 --versus T=30", 400,
                 "││ quarterly ");
}

TEST(the_scatter_says_how_many_pairs_and_arrivals_it_rests_on) {
    Dashboard *dashboard = Rig_open("--view pool --pool saidman --pairs 200 -d 36");
    Rig_play(dashboard, 30);
    assert_true(
        Rig_shows_at(dashboard, 260, 48, " of 200 pairs, 5 arrivals a dot, so partly chance"));
    Dashboard_free(dashboard);
}

TEST(the_scatter_is_marked_for_now_until_the_markets_are_steady) {
    Dashboard *dashboard = Rig_open("--view pool --pool saidman --pairs 50 -d 36");
    Rig_play(dashboard, 30);
    assert_true(Rig_shows_at(dashboard, 200, 48, "for now, greedy is no slower"));
    assert_true(Rig_shows_at(dashboard, 80, 24, "gains may be passing."));
    Rig_play(dashboard, 400);
    assert_false(Rig_shows_at(dashboard, 200, 48, "or now"));
    Dashboard_free(dashboard);
}

TEST(a_long_stay_is_shortened_where_it_would_touch_its_neighbour) {
    Dashboard *dashboard = Rig_open("--policy patient --view market");
    Rig_play(dashboard, 7200);
    assert_true(Rig_shows_at(dashboard, 80, 24, " 224 1k+ 68 "));
    assert_true(Rig_shows_at(dashboard, 160, 48, " 1346 "));
    Dashboard_free(dashboard);
}

TEST(stays_of_three_digits_do_not_run_together_when_most_have_two) {
    Dashboard *dashboard = Rig_open("--policy patient --view market -d 39 -m 0.25");
    for (int day = 200; day < 900; day += 7) {
        Rig_play(dashboard, day);
        char *screen = Rig_screen(dashboard, 80, 24);
        for (const char *at = screen; *at; at++)
            assert_true(strspn(at, "0123456789") < 4);
        free(screen);
    }
    Dashboard_free(dashboard);
}

TEST(pairs_that_are_never_matched_are_counted_and_do_not_pass_for_no_slower) {
    Ledger across[4];
    Ledger up[4];
    const double waits[] = {10, 50, 30, 30};
    for (size_t pair = 0; pair < 4; pair++) {
        const Fate fate = pair < 2 ? FATE_MATCHED : FATE_PERISHED;
        across[pair] = up[pair] = (Ledger){0};
        across[pair].left[fate] = up[pair].left[fate] = 10;
        across[pair].stay[fate] = 10 * waits[pair];
        up[pair].stay[fate] = 10 * 30;
    }
    Dashboard *dashboard = Rig_open("--pool saidman --pairs 4");
    Figure figure = {.count = 0};
    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++)
        PoolCharts_scatter(&figure, dashboard->live->measured.pool, (PairResults){"weekly", across},
                           (PairResults){"monthly", up}, measure, 360);
    assert_string_equal(figure.charts[0]->note.text,
                        "10 arrivals a dot, so partly chance; 2 never matched");
    assert_string_equal(figure.charts[1]->note.text, "weekly is no slower for 50.0% of 2 pairs");
    assert_int_equal(
        PoolCharts_matchings(&figure, &dashboard->live->measured, NULL, 0)->series_count, 2);
    Figure_free(&figure);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pairs_that_are_never_matched_are_counted_and_do_not_pass_for_no_slower),
        cmocka_unit_test(stays_of_three_digits_do_not_run_together_when_most_have_two),
        cmocka_unit_test(a_long_stay_is_shortened_where_it_would_touch_its_neighbour),
        cmocka_unit_test(the_scatter_is_marked_for_now_until_the_markets_are_steady),
        cmocka_unit_test(a_figure_keeps_its_margin_on_its_row),
        cmocka_unit_test(the_pool_view_cuts_neither_a_notice_nor_its_matchable_share),
        cmocka_unit_test(the_countdown_counts_one_day_in_the_singular),
        cmocka_unit_test(quarterly_is_not_cut_beside_the_bars),
        cmocka_unit_test(the_scatter_says_how_many_pairs_and_arrivals_it_rests_on),
        cmocka_unit_test(few_points_are_squares_and_many_are_dots),
        cmocka_unit_test(a_clipped_bar_is_marked_and_carries_its_value),
        cmocka_unit_test(an_idle_pane_keeps_its_one_line_and_no_h_means_no_h_panes),
        cmocka_unit_test(captions_hold_at_the_start_and_when_windows_differ),
        cmocka_unit_test(a_name_has_its_own_colour_in_every_view),
        cmocka_unit_test(an_export_is_titled_for_its_view_and_for_what_is_compared),
        cmocka_unit_test(pairs_are_plotted_against_another_variant_whichever_is_the_baseline),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
