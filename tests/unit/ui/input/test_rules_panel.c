/* The rules of exchange in the dashboard: their panel, their row, and a solve that takes long. */
#include <stdio.h>
#include <string.h>

#include "matchtop/formats/scenario_writer.h"
#include "matchtop/model/exchange/solver.h"
#include "matchtop/ui/input/input.h"
#include "matchtop/ui/jobs/playback.h"
#include "rig.h"
#include "unit.h"

static Rules rules_of(const Dashboard *dashboard) {
    return LiveRun_params(dashboard->live).rules;
}

static void press_keys(Dashboard *dashboard, Key key, int times) {
    while (times-- > 0)
        Rig_press_key(dashboard, key);
}

static bool header_shows(Dashboard *dashboard, const char *text) {
    char *screen = Rig_screen(dashboard, 80, 24);
    const char *at = strstr(screen, text);
    const bool shows = at && at < strstr(screen, "╭");
    free(screen);
    return shows;
}

TEST(each_rule_steps_in_the_panel_and_is_in_the_header_only_while_in_use) {
    static const char *const STEPPED[] = {"cycles=3",         "altruists=0.001", "chains=3",
                                          "chain-end=bridge", "failure=0.1",     "delay=1",
                                          "stay-cv=1.5",      "notice=0.9"};
    Dashboard *dashboard = Rig_open("-d 10");
    Rig_play(dashboard, 20);
    for (int rule = 0; rule < (int)COUNT_OF(STEPPED); rule++) {
        const bool down = PARAM_FIRST_RULE + rule == PARAM_NOTICE;
        const Label name = Label_of("%.*s", (int)strcspn(STEPPED[rule], "=") + 1, STEPPED[rule]);
        Rig_press(dashboard, "R");
        press_keys(dashboard, KEYS_DOWN, rule);
        assert_false(header_shows(dashboard, name.text));
        Rig_press_key(dashboard, down ? KEYS_LEFT : KEYS_RIGHT);
        assert_true(header_shows(dashboard, STEPPED[rule]));
        Rig_press_key(dashboard, down ? KEYS_RIGHT : KEYS_LEFT);
        Rig_press_key(dashboard, KEYS_ESCAPE);
        assert_false(header_shows(dashboard, name.text) ||
                     Rig_shows(dashboard, "Rules of exchange"));
        assert_int_equal(dashboard->selected, PARAM_LAMBDA);
    }
    Dashboard_free(dashboard);
}

TEST(a_value_is_typed_or_refused_and_other_keys_still_work) {
    Dashboard *dashboard = Rig_open("-d 10");
    Rig_press(dashboard, "R");
    press_keys(dashboard, KEYS_UP, 4);
    Rig_press(dashboard, "\n0.25\np\n7\n");
    assert_true(rules_of(dashboard).failure == 0.25 &&
                Rig_shows(dashboard, "failure must be from 0 to 1"));
    assert_true(dashboard->shows_rules && LiveRun_params(dashboard->live).policy == POLICY_PATIENT);
    Rig_press(dashboard, "5");
    assert_true(!dashboard->shows_rules && dashboard->selected == PARAM_FAILURE);
    Dashboard_free(dashboard);
}

TEST(every_rule_is_an_axis_of_what_if_which_says_why_one_is_idle) {
    Dashboard *dashboard = Rig_open("-d 3 -m 0.3 -T 3 --view what-if");
    for (Param rule = PARAM_COUNT - 1; rule >= PARAM_FIRST_RULE; rule--) {
        Rig_press_key(dashboard, KEYS_LEFT);
        assert_int_equal(dashboard->selected, rule);
        ResultCache_aim_what_if(&dashboard->cache, dashboard->live, rule);
        assert_true(dashboard->cache.what_if.count >= 2);
        assert_int_equal(Rig_shows(dashboard, "no effect without altruists"),
                         rule == PARAM_CHAINS || rule == PARAM_CHAIN_END);
    }
    Dashboard_free(dashboard);
}

TEST(a_pin_from_the_panel_keeps_the_rules_and_the_same_agents) {
    Dashboard *dashboard = Rig_open("-d 10");
    Rig_press(dashboard, "Ra");
    Rig_press_key(dashboard, KEYS_RIGHT);
    const GaugeSet *gauges = &dashboard->live->gauges;
    assert_true(gauges->live->params.rules.cycles == 3 &&
                gauges->baseline->params.rules.cycles == 2);
    assert_true(Variant_is_paired(Gauge_variant(gauges->live), Gauge_variant(gauges->baseline)));
    Dashboard_free(dashboard);
    dashboard = Rig_open("-d 10");
    Rig_press(dashboard, "aR");
    Rig_press_key(dashboard, KEYS_RIGHT);
    assert_true(Rig_shows(dashboard, "follows this change too"));
    Dashboard_free(dashboard);
}

TEST(a_scenario_names_only_the_rules_in_use_and_needs_version_5_only_for_those) {
    static const char *const CASES[][2] = {{"-d 9", "version = 1"},
                                           {"--at 5:delay=2", "version = 5"},
                                           {"--versus cycles=3", "version = 5"},
                                           {"--notice 0.5", "ties = random\nnotice = 0.5\n\n"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Dashboard *dashboard = Rig_open(CASES[i][0]);
        char text[1000] = "";
        FILE *stream = fmemopen(text, sizeof text, "w");
        ScenarioWriter_write(&dashboard->live->script, 0, stream);
        fclose(stream);
        assert_non_null(strstr(text, CASES[i][1]));
        Dashboard_free(dashboard);
    }
}

TEST(the_examples_open_with_their_caveat_and_other_markets_keep_the_rules) {
    Dashboard *dashboard = Rig_open("-d 10");
    Rig_press(dashboard, "oweekly-failures\n");
    assert_true(rules_of(dashboard).chain_end == CHAIN_END_BRIDGE &&
                Rig_shows(dashboard, "assumptions"));
    Rig_press(dashboard, "ouk-quarterly\n");
    assert_true(rules_of(dashboard).delay == 70 && Rig_shows(dashboard, "uk (synthetic)"));
    Rig_press(dashboard, "otwo-type\n");
    assert_true(rules_of(dashboard).cycles == 3 && rules_of(dashboard).altruist_rate == 0.035);
    Dashboard_free(dashboard);
}

TEST(the_division_is_shown_only_where_the_rules_allow_one_and_adds_up) {
    Dashboard *dashboard =
        Rig_open("-d 10 -p 0.02 --at 1:cycles=3 --at 1:altruist-rate=0.2 --at 1:failure=0.3");
    assert_false(Rig_shows(dashboard, "Matched by"));
    Rig_play(dashboard, 150);
    char *screen = Rig_screen(dashboard, 80, 24);
    const char *at = strstr(screen, "Matched by");
    double sum = 0;
    for (Measure measure = MEASURE_BY_SWAP; measure < MEASURE_END; measure++) {
        char *end = NULL;
        const double shown = strtod(at + strcspn(at, "0123456789"), &end);
        assert_true(shown > 0);
        assert_near(shown,
                    100 * Gauge_estimate(dashboard->live->gauges.live, GROUP_ALL, measure).value,
                    1.5);
        sum += measure == MEASURE_OFFERS_FAILED ? 0 : shown;
        at = end;
    }
    assert_true(sum == 100);
    free(screen);
    LiveRun *live = dashboard->live;
    live->simulation.markets[1].dealings.unproven = (Unproven){2, 3};
    assert_true(Rig_shows(dashboard, "not proven optimal: 2, gap ≤ 3 transplants"));
    Dashboard_free(dashboard);
}

static void work_until_solving(Dashboard *dashboard) {
    while (Dashboard_solving_seconds(dashboard) < LONG_SOLVE_SECONDS)
        assert_true(Playback_work(dashboard, &(Budget){BUDGET_SLICE}));
}

/* Its first batch has 3,000 pairs, and would take many seconds. */
TEST(a_long_solve_is_shown_and_can_be_stopped_tried_again_and_taken_back) {
    Dashboard *dashboard =
        Rig_open("--pool uk --arrival-rate 15 -d 700 -T 250 --chains 4 --altruist-rate 0.7");
    Rig_play(dashboard, 1);
    Rig_press(dashboard, "R");
    Rig_press_key(dashboard, KEYS_RIGHT);
    Rig_press(dashboard, "R");
    dashboard->pace.paused = false;
    dashboard->pace.speed = INFINITY;
    for (int attempt = 0; attempt < 2; attempt++) {
        work_until_solving(dashboard);
        assert_true(Rig_shows(dashboard, "Solving a batch"));
        Rig_press_key(dashboard, KEYS_ESCAPE);
        assert_true(Rig_shows(dashboard, "Stopped solving") && dashboard->pace.paused);
        assert_true(LiveRun_solver(dashboard->live)->started == 0);
        Input_handle(dashboard, (Input){attempt == 0 ? ' ' : 'u', 0, 0});
    }
    Rig_press_key(dashboard, KEYS_NONE);
    assert_true(rules_of(dashboard).cycles == 2 && dashboard->live->simulation.now == 1);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rule_steps_in_the_panel_and_is_in_the_header_only_while_in_use),
        cmocka_unit_test(a_value_is_typed_or_refused_and_other_keys_still_work),
        cmocka_unit_test(every_rule_is_an_axis_of_what_if_which_says_why_one_is_idle),
        cmocka_unit_test(a_pin_from_the_panel_keeps_the_rules_and_the_same_agents),
        cmocka_unit_test(a_scenario_names_only_the_rules_in_use_and_needs_version_5_only_for_those),
        cmocka_unit_test(the_examples_open_with_their_caveat_and_other_markets_keep_the_rules),
        cmocka_unit_test(the_division_is_shown_only_where_the_rules_allow_one_and_adds_up),
        cmocka_unit_test(a_long_solve_is_shown_and_can_be_stopped_tried_again_and_taken_back),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
