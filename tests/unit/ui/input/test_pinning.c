#include <string.h>

#include "matchtop/figures/marks.h"
#include "matchtop/narrate/finding.h"
#include "matchtop/report/figure_rows.h"
#include "matchtop/report/table.h"
#include "matchtop/ui/draw/screen.h"
#include "matchtop/ui/jobs/export.h"
#include "rig.h"
#include "unit.h"

static void assert_screen_has(Dashboard *dashboard, const char *text, bool has) {
    if (Rig_shows(dashboard, text) != has)
        fail_msg("%s \"%s\":\n%s", has ? "no" : "still", text, Rig_screen(dashboard, 80, 24));
}

TEST(a_pinned_variant_has_had_its_rules_from_day_0_and_gives_what_it_would_alone) {
    Dashboard *dashboard = Rig_open("-d 30");
    Dashboard *alone = Rig_open("-d 30 --policy batching -T 7");
    Rig_play(dashboard, 50);
    Rig_press(dashboard, "bttaTTap");
    Rig_advance(dashboard, 80);
    Rig_advance(alone, 80);
    const LiveRun *live = dashboard->live;
    assert_string_equal(live->script.variants.items[2].text, "policy=batching,T=30");
    assert_memory_equal(live->simulation.markets[1].classes, LiveRun_market(alone->live)->classes,
                        sizeof live->simulation.markets[1].classes);
    assert_int_equal(LiveRun_market(live)->policy, POLICY_PATIENT);
    Dashboard_free(dashboard);
    Dashboard_free(alone);
}

TEST(the_live_market_has_a_row_only_while_its_rules_are_not_pinned) {
    Dashboard *dashboard = Rig_open("-d 30 --view compare");
    Rig_press(dashboard, "a");
    assert_screen_has(dashboard, "▶G greedy live, baseline", true);
    assert_screen_has(dashboard, "The live market has the rules that are pinned", true);
    Rig_press(dashboard, "p");
    assert_screen_has(dashboard, " P patient live ", true);
    Rig_press(dashboard, "a");
    assert_int_equal(GaugeSet_shown_count(&dashboard->live->gauges), 2);
    Rig_press(dashboard, "g");
    assert_screen_has(dashboard, "patient live", false);
    Dashboard_free(dashboard);
}

TEST(a_typed_variant_differs_from_the_baseline_only_in_what_was_typed) {
    static const char *const CASES[][2] = {{"AT=3\n", "policy=batching,T=3"},
                                           {"Aλ=2\n", "policy=batching,lambda=2,T=30"},
                                           {"Apolicy=patient\n", "policy=patient"}};
    Dashboard *dashboard = Rig_open("--policy batching");
    Rig_press(dashboard, "ag");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Rig_press(dashboard, CASES[i][0]);
        assert_string_equal(dashboard->live->script.variants.items[2 + i].text, CASES[i][1]);
    }
    Dashboard_free(dashboard);
}

TEST(a_pin_keeps_the_ties_once_they_have_been_changed) {
    Dashboard *dashboard = Rig_open("-d 10 --at 1:ties=longest");
    Rig_play(dashboard, 2);
    Rig_press(dashboard, "a");
    assert_string_equal(dashboard->live->script.variants.items[1].text,
                        "policy=greedy,ties=longest");
    Dashboard_free(dashboard);
}

TEST(each_change_to_the_variants_is_taken_back_on_the_day_that_it_is) {
    static const char *const KEYS[] = {"a", "Am=2\n", "B", "x"};
    Dashboard *dashboard = Rig_open("-d 10 --view compare");
    Variants before[COUNT_OF(KEYS)];
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        before[i] = dashboard->live->script.variants;
        Rig_press(dashboard, KEYS[i]);
        assert_false(Variants_same(&before[i], &dashboard->live->script.variants));
        Rig_press(dashboard, "}");
    }
    for (size_t i = COUNT_OF(KEYS); i-- > 0;) {
        Rig_press(dashboard, "u");
        assert_true(Variants_same(&before[i], &dashboard->live->script.variants));
        assert_true(dashboard->live->simulation.now == 40);
    }
    Dashboard_free(dashboard);
}

TEST(what_cannot_be_pinned_or_changed_is_refused_and_nothing_is_lost) {
    static const char *const CASES[][2] = {{"Am=1e6\n", "the limit is"},
                                           {"AT=1\n", "T=1 already"},
                                           {"A\n", "not NAME=VALUE"},
                                           {"AT=5\na", "at most 6"},
                                           {"D", "Not changed: the variant m=1000"}};
    Dashboard *dashboard =
        Rig_open("-d 6000 --versus T=1 --versus T=2 --versus T=3 --versus T=4 --versus m=1000");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Rig_press(dashboard, CASES[i][0]);
        assert_true(dashboard->message_warns && strstr(dashboard->message.text, CASES[i][1]));
        assert_int_equal(dashboard->live->script.variants.count, i < 3 ? 6 : 7);
        assert_int_equal(dashboard->live->script.changes.count, 0);
    }
    Dashboard_free(dashboard);
}

TEST(the_answer_at_the_cursor_comes_first_and_quotes_the_table) {
    Dashboard *dashboard = Rig_open("-d 36 --policy batching -T 1 --versus T=7 --versus m=2");
    Rig_advance(dashboard, 100);
    assert_screen_has(dashboard, "For now, m = 2 instead of 1:", true);
    Rig_advance(dashboard, 500);
    assert_screen_has(dashboard, "m=2 unpaired", true);
    Rig_press(dashboard, "[");
    const Headline headline = dashboard->view->headline(dashboard);
    const Rounded gap =
        Finding_measured(&dashboard->live->gauges.items[1], GROUP_ALL, MEASURE_TRANSPLANTS).shown;
    assert_true(Text_starts(
        headline.sentence.text,
        Sentence_of("Weekly instead of daily runs: %g ± %g fewer transplants", -gap.value, gap.ci95)
            .text));
    assert_screen_has(dashboard, Label_of("%g ±%g", gap.value, gap.ci95).text, true);
    /* Of an E's transplants, the share s that reaches a batch is left; each E brings two. */
    const double lost = 2 * 365 * (-36 * expm1(-1.0 / 36) + 36 / 7.0 * expm1(-7.0 / 36));
    assert_near(-gap.value, lost, 2 * gap.ci95);
    assert_int_equal(headline.claim_count, 4);
    Dashboard_free(dashboard);
}

TEST(a_passing_gain_over_a_pin_is_called_so_and_each_row_has_its_days) {
    Dashboard *dashboard = Rig_open("-d 36 -m 10 --view compare");
    Rig_press(dashboard, "a");
    Rig_advance(dashboard, 400);
    Rig_press(dashboard, "p");
    Rig_play(dashboard, 436);
    const Sentence words = dashboard->view->headline(dashboard).sentence;
    assert_non_null(strstr(words.text, "a passing gain"));
    assert_non_null(strstr(words.text, "days longer, same match rate."));
    assert_null(strstr(words.text, "more transplants"));
    assert_screen_has(dashboard, " 400–436 ", true);
    assert_screen_has(dashboard, "each gap on its row's days", true);
    Dashboard_free(dashboard);
}

TEST(the_header_has_the_colour_of_the_live_market_and_not_of_another_variant) {
    Dashboard *dashboard = Rig_open("-d 20 --policy batching -T 7 --versus T=30");
    const GaugeSet *gauges = &dashboard->live->gauges;
    Canvas canvas = {0};
    Canvas_reset(&canvas, 80, 24);
    Screen_draw(&canvas, dashboard, &dashboard->shown);
    const Cell *cell = canvas.cells;
    while (cell->character != U'▶')
        cell++;
    assert_int_equal(cell->style.ink, Marks_gauge_look(gauges->first_shown).ink);
    assert_int_not_equal(cell->style.ink, Marks_gauge_look(gauges->first_shown + 1).ink);
    Canvas_free(&canvas);
    Dashboard_free(dashboard);
}

TEST(a_gain_that_theory_cannot_judge_is_said_to_be_in_doubt) {
    Dashboard *dashboard = Rig_open("-d 20 --policy batching -T 7 --versus policy=patient");
    Rig_play(dashboard, 50);
    assert_screen_has(dashboard, "too soon", true);
    Rig_press(dashboard, "f");
    assert_screen_has(dashboard, "too soon", false);
    Dashboard_free(dashboard);
}

TEST(forward_goes_on_until_every_answer_is_for_the_long_run) {
    static const char *const PERIODS[] = {"-T 7 --versus T=30 --versus T=90", "-T 30 --versus T=7"};
    for (size_t i = 0; i < COUNT_OF(PERIODS); i++) {
        Dashboard *dashboard = Rig_open(Label_of("--policy batching %s", PERIODS[i]).text);
        Rig_press(dashboard, "f");
        const Headline headline = dashboard->view->headline(dashboard);
        assert_true(headline.claim_count >= 2);
        for (size_t claim = 0; claim < headline.claim_count; claim++)
            assert_int_equal(headline.claims[claim].horizon, HORIZON_LONG_RUN);
        Dashboard_free(dashboard);
    }
}

TEST(an_export_has_each_variants_own_settings) {
    Dashboard *dashboard = Rig_open("-d 10 --versus policy=batching,T=2,m=3");
    Export *export = Memory_zeroed(1, sizeof *export);
    Table table = {0};
    Rig_advance(dashboard, 30);
    Export_prepare(export, dashboard);
    export->backdrop.at_end = &export->report.parameters;
    FigureRows_add(&table, &export->figure, &export->backdrop);
    size_t varied = 0;
    for (size_t row = 0; row < table.rows; row++) {
        const bool is_base =
            Text_same(Column_value(Table_find(&table, "series"), row).text, "greedy");
        assert_int_equal(Text_same(Column_value(Table_find(&table, "variant"), row).text, "base"),
                         is_base);
        assert_true(Column_value(Table_find(&table, "m_then"), row).number == (is_base ? 1 : 3));
        varied += !is_base;
    }
    assert_true(varied > 0 && varied < table.rows);
    Table_free(&table);
    Export_free(export);
    free(export);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            a_pinned_variant_has_had_its_rules_from_day_0_and_gives_what_it_would_alone),
        cmocka_unit_test(the_live_market_has_a_row_only_while_its_rules_are_not_pinned),
        cmocka_unit_test(a_typed_variant_differs_from_the_baseline_only_in_what_was_typed),
        cmocka_unit_test(a_pin_keeps_the_ties_once_they_have_been_changed),
        cmocka_unit_test(each_change_to_the_variants_is_taken_back_on_the_day_that_it_is),
        cmocka_unit_test(what_cannot_be_pinned_or_changed_is_refused_and_nothing_is_lost),
        cmocka_unit_test(the_answer_at_the_cursor_comes_first_and_quotes_the_table),
        cmocka_unit_test(a_passing_gain_over_a_pin_is_called_so_and_each_row_has_its_days),
        cmocka_unit_test(the_header_has_the_colour_of_the_live_market_and_not_of_another_variant),
        cmocka_unit_test(a_gain_that_theory_cannot_judge_is_said_to_be_in_doubt),
        cmocka_unit_test(forward_goes_on_until_every_answer_is_for_the_long_run),
        cmocka_unit_test(an_export_has_each_variants_own_settings),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
