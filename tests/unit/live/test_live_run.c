/* Many worlds, their windows, and when a market is steady. */
#include <string.h>

#include "matchtop/base/number.h"
#include "matchtop/experiment/run.h"
#include "matchtop/live/population.h"
#include "rig.h"
#include "unit.h"

static void assert_same_figures(const Gauge *a, const Gauge *b) {
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        const Estimate one = Gauge_estimate(a, GROUP_ALL, measure);
        const Estimate other = Gauge_estimate(b, GROUP_ALL, measure);
        assert_true(one.value == other.value && one.ci95 == other.ci95);
    }
}

TEST(figures_do_not_depend_on_how_the_work_was_sliced) {
    static const char OPTIONS[] = "-d 36 --at 50:policy=batching --at 70:m=0.2 --at 90:T=2";
    Dashboard *whole = Rig_open(OPTIONS);
    Dashboard *sliced = Rig_open(OPTIONS);
    Random random = Random_seeded(1, STREAM_SUBSETS);
    Rig_advance(whole, 500);
    while (
        !LiveRun_advance(sliced->live, 500, WATCH_NONE, &(Budget){1 + Random_below(&random, 9000)}))
        continue;
    for (size_t i = 0; i < whole->live->gauges.count; i++)
        assert_same_figures(&whole->live->gauges.items[i], &sliced->live->gauges.items[i]);
    Dashboard_free(whole);
    Dashboard_free(sliced);
}

TEST(switching_the_live_policy_leaves_the_compared_markets_alone) {
    Dashboard *plain = Rig_open("-d 36");
    Dashboard *switched = Rig_open("-d 36");
    Rig_advance(plain, 600);
    Rig_advance(switched, 550);
    Rig_press(switched, "pb");
    Rig_advance(switched, 600);
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        const Gauge *a = &plain->live->gauges.items[policy];
        const Gauge *b = &switched->live->gauges.items[policy];
        assert_true(Gauge_window(a).from == Gauge_window(b).from && Gauge_is_steady(b));
        assert_same_figures(a, b);
    }
    assert_false(LiveRun_is_steady(switched->live, WATCH_LIVE));
    Dashboard_free(plain);
    Dashboard_free(switched);
}

TEST(a_new_period_restarts_batching_alone_which_has_no_figures_until_it_ends) {
    Dashboard *plain = Rig_open("-d 36 -T 3");
    Dashboard *changed = Rig_open("-d 36 -T 3 --at 500:T=20");
    const Gauge *batching = &changed->live->gauges.items[POLICY_BATCHING];
    const Gauge *baseline = batching->baseline;
    Rig_advance(plain, 519);
    Rig_advance(changed, 519);
    for (Policy policy = POLICY_GREEDY; policy <= POLICY_PATIENT; policy += 2)
        assert_same_figures(&plain->live->gauges.items[policy],
                            &changed->live->gauges.items[policy]);
    assert_true(isnan(Gauge_estimate(batching, GROUP_EASY, MEASURE_MATCH_RATE).value));
    assert_true(isnan(Gauge_difference(batching, GROUP_ALL, MEASURE_TRANSPLANTS).value));
    assert_true(Gauge_trail(batching, 0)->to <= 500);
    Rig_advance(changed, 521);
    assert_true(Gauge_estimate(batching, GROUP_EASY, MEASURE_MATCH_RATE).value > 0.5);
    assert_true(Gauge_window(baseline).from == Gauge_window(batching).from &&
                Gauge_window(baseline).to == Gauge_window(batching).to);
    Dashboard_free(plain);
    Dashboard_free(changed);
}

TEST(each_market_is_steady_on_its_own_day) {
    Dashboard *dashboard = Rig_open("-d 36 -T 3600");
    const LiveRun *live = dashboard->live;
    Rig_press(dashboard, "f");
    Rig_advance(dashboard, 1000);
    assert_true(Gauge_is_steady(&live->gauges.items[POLICY_GREEDY]));
    assert_true(Gauge_is_steady(&live->gauges.items[POLICY_PATIENT]));
    assert_false(Gauge_is_steady(&live->gauges.items[POLICY_BATCHING]));
    assert_true(GaugeSet_steady_day(&live->gauges, WATCH_COMPARED) > 2 * 3600);
    Rig_press(dashboard, "t");
    assert_true(Gauge_is_steady(&live->gauges.items[POLICY_PATIENT]));
    assert_true(LiveRun_is_steady(live, WATCH_LIVE));
    Rig_press(dashboard, "z");
    assert_true(LiveRun_is_steady(live, WATCH_LIVE));
    Rig_press(dashboard, "L");
    assert_false(Gauge_is_steady(&live->gauges.items[POLICY_PATIENT]));
    assert_false(LiveRun_is_steady(live, WATCH_LIVE));
    Dashboard_free(dashboard);
}

TEST(there_is_an_interval_two_seconds_after_any_change) {
    Dashboard *dashboard = Rig_open("");
    const LiveRun *live = dashboard->live;
    for (const char *key = "zpLbTMgmmlDdz"; *key; key++) {
        Rig_press_key(dashboard, (Key)*key);
        Rig_advance(dashboard, live->simulation.now + 2 * dashboard->pace.speed);
        for (size_t i = 0; i < live->gauges.count; i++)
            for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
                assert_true(Gauge_estimate(&live->gauges.items[i], GROUP_HARD, measure).ci95 > 0);
    }
    Dashboard_free(dashboard);
}

TEST(runs_added_for_a_smaller_market_count_only_once_they_have_settled) {
    Dashboard *dashboard = Rig_open("-d 36 -m 10 --at 40:m=1");
    const Gauge *gauge = dashboard->live->gauges.live;
    const size_t before = Gauge_window(gauge).runs;
    Rig_advance(dashboard, 100);
    assert_true(dashboard->live->worlds.count > 2 * before);
    assert_int_equal(Gauge_window(gauge).runs, before);
    Rig_press(dashboard, "f");
    assert_int_equal(Gauge_window(gauge).runs, dashboard->live->worlds.count);
    Dashboard_free(dashboard);
}

TEST(an_analysts_units_follow_from_the_rates) {
    Dashboard *dashboard = Rig_open("-d 36 -m 10");
    const Gauge *greedy = &dashboard->live->gauges.items[POLICY_GREEDY];
    Rig_advance(dashboard, 600);
    /* Every E is matched to an H, and λmd wait. */
    const Estimate transplants = Gauge_estimate(greedy, GROUP_ALL, MEASURE_TRANSPLANTS);
    const Estimate years = Gauge_estimate(greedy, GROUP_ALL, MEASURE_PATIENT_YEARS);
    assert_true(fabs(transplants.value - 2 * 10 * 365) < 2 * transplants.ci95 &&
                transplants.ci95 < 100);
    assert_true(fabs(years.value - 1.33 * 10 * 36) < 2 * years.ci95 && years.ci95 < 10);
    Dashboard_free(dashboard);
}

static void assert_whole_periods(const Gauge *gauge) {
    const Window window = Gauge_window(gauge);
    const double periods = (window.to - window.from) / gauge->params.period;
    assert_true(window.long_run);
    assert_true(gauge->params.policy != POLICY_BATCHING || fabs(periods - round(periods)) < 1e-6);
}

TEST(with_any_baseline_each_window_holds_whole_periods_and_gaps_are_differences) {
    for (size_t baseline = 0; baseline < 4; baseline++) {
        Dashboard *dashboard = Rig_open("-d 36 -T 5 --at 10:policy=batching");
        Rig_compare(dashboard, Rig_variants(baseline));
        Rig_advance(dashboard, 451);
        const GaugeSet *gauges = &dashboard->live->gauges;
        for (const Gauge *gauge = gauges->items; gauge <= gauges->live; gauge++) {
            assert_int_equal(gauge->baseline->market, baseline);
            assert_whole_periods(gauge);
            assert_whole_periods(gauge->baseline);
            const double gap =
                Gauge_estimate(gauge, GROUP_EASY, MEASURE_WAITING_TIME).value -
                Gauge_estimate(gauge->baseline, GROUP_EASY, MEASURE_WAITING_TIME).value;
            assert_true(
                fabs(Gauge_difference(gauge, GROUP_EASY, MEASURE_WAITING_TIME).value - gap) < 1e-9);
        }
        Dashboard_free(dashboard);
    }
}

TEST(a_change_restarts_only_the_variants_that_follow_it_unless_the_baseline_does) {
    for (size_t baseline = 0; baseline <= 2; baseline += 2) {
        Dashboard *dashboard = Rig_open("-d 36 -m 0.3 -T 6 --at 600:T=3");
        Variants variants = Rig_variants(baseline);
        variants.items[2].pinned[PARAM_T] = false;
        Rig_compare(dashboard, variants);
        Rig_advance(dashboard, 610);
        const GaugeSet *gauges = &dashboard->live->gauges;
        for (const Gauge *gauge = gauges->items; gauge <= gauges->live; gauge++)
            assert_int_equal(Gauge_window(gauge).from >= 600, gauge->market == 2 || baseline == 2);
        assert_true(gauges->items[1].params.period == 2 && gauges->items[2].params.period == 3);
        Dashboard_free(dashboard);
    }
}

TEST(the_stays_are_of_those_who_left_within_the_window) {
    Dashboard *dashboard = Rig_open("-d 36 --policy batching -T 5 --at 300:policy=patient");
    for (int day = 203; day < 900; day += 200) {
        Rig_advance(dashboard, day);
        const Gauge *gauge = dashboard->live->gauges.live;
        const Totals totals = Gauge_total(gauge);
        for (int i = 0; i < TYPE_COUNT * FATE_COUNT; i++) {
            Distribution stays;
            Gauge_stays(gauge, (Type)(i / FATE_COUNT), (Fate)(i % FATE_COUNT), &stays);
            assert_true(Distribution_count(&stays) ==
                        Totals_group(&totals, (Group)(i / FATE_COUNT)).left[i % FATE_COUNT]);
        }
    }
    Dashboard_free(dashboard);
}

/* With the gauge's own window, so that they have the same agents. */
static void assert_pairs_add_up(const LiveRun *live) {
    assert_int_equal(live->pairs.runs, Gauge_window(live->gauges.baseline).runs);
    for (size_t variant = 0; variant < live->script.variants.count; variant++) {
        const Gauge *gauge = &live->gauges.items[variant];
        if (gauge->params.policy == POLICY_BATCHING)
            continue;
        const Totals totals = Gauge_total(gauge);
        const GroupTotals all = Totals_group(&totals, GROUP_ALL);
        const Ledger *pairs = PairTally_of(&live->pairs, variant);
        double matched = 0;
        double stay = 0;
        for (uint32_t pair = 0; pair < live->script.start.pool->count; pair++) {
            matched += (double)pairs[pair].left[FATE_MATCHED];
            stay += pairs[pair].stay[FATE_MATCHED];
        }
        assert_true(matched > 100 && matched == all.left[FATE_MATCHED]);
        assert_true(fabs(stay - all.stay[FATE_MATCHED]) <= matched / 8192);
    }
}

TEST(a_pairs_results_cover_all_runs_since_the_statistics_were_zeroed) {
    Dashboard *dashboard = Rig_open("--pool saidman --pairs 20 -d 36");
    Rig_advance(dashboard, 1000);
    Rig_press(dashboard, "z");
    Rig_advance(dashboard, 1100);
    assert_true(dashboard->live->pairs.runs > 10 && dashboard->live->pairs.since >= 1000);
    assert_pairs_add_up(dashboard->live);
    Dashboard_free(dashboard);
}

TEST(runs_that_are_added_or_dropped_count_for_the_pairs_as_for_the_gauges) {
    Dashboard *dashboard = Rig_open("--pool saidman --pairs 20 -d 36 --arrival-rate 20 "
                                    "--at 10:arrival-rate=1 --at 1000:arrival-rate=20");
    const LiveRun *live = dashboard->live;
    Rig_advance(dashboard, 20);
    assert_true(live->pairs.runs < live->worlds.count);
    assert_pairs_add_up(live);
    Rig_advance(dashboard, 999);
    assert_int_equal(live->pairs.runs, live->worlds.count);
    assert_pairs_add_up(live);
    Rig_advance(dashboard, 1010);
    assert_pairs_add_up(live);
    Dashboard_free(dashboard);
}

TEST(the_pairs_lose_the_runs_that_another_variant_crowds_out) {
    Dashboard *dashboard =
        Rig_open("--pool saidman --pairs 20 -d 36 --versus cycles=2 --at 10:cycles=3");
    Variants variants = dashboard->live->script.variants;
    variants.baseline = 1;
    Rig_compare(dashboard, variants);
    const size_t before = dashboard->live->pairs.runs;
    Rig_advance(dashboard, 11);
    assert_true(dashboard->live->pairs.since == 0 && dashboard->live->worlds.count < before);
    assert_int_equal(dashboard->live->pairs.runs, dashboard->live->worlds.count);
    Dashboard_free(dashboard);
}

TEST(the_pairs_sums_do_not_depend_on_where_the_runs_stopped) {
    Dashboard *whole = Rig_open("--pool saidman --pairs 20 -d 36");
    Dashboard *stopped = Rig_open("--pool saidman --pairs 20 -d 36");
    Rig_advance(whole, 100);
    for (int step = 1; step <= 400; step++)
        Rig_advance(stopped, step / 4.0);
    assert_memory_equal(PairTally_of(&whole->live->pairs, POLICY_PATIENT),
                        PairTally_of(&stopped->live->pairs, POLICY_PATIENT), 20 * sizeof(Ledger));
    Dashboard_free(whole);
    Dashboard_free(stopped);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figures_do_not_depend_on_how_the_work_was_sliced),
        cmocka_unit_test(switching_the_live_policy_leaves_the_compared_markets_alone),
        cmocka_unit_test(a_new_period_restarts_batching_alone_which_has_no_figures_until_it_ends),
        cmocka_unit_test(the_pairs_lose_the_runs_that_another_variant_crowds_out),
        cmocka_unit_test(the_pairs_sums_do_not_depend_on_where_the_runs_stopped),
        cmocka_unit_test(each_market_is_steady_on_its_own_day),
        cmocka_unit_test(there_is_an_interval_two_seconds_after_any_change),
        cmocka_unit_test(runs_added_for_a_smaller_market_count_only_once_they_have_settled),
        cmocka_unit_test(an_analysts_units_follow_from_the_rates),
        cmocka_unit_test(
            with_any_baseline_each_window_holds_whole_periods_and_gaps_are_differences),
        cmocka_unit_test(
            a_change_restarts_only_the_variants_that_follow_it_unless_the_baseline_does),
        cmocka_unit_test(the_stays_are_of_those_who_left_within_the_window),
        cmocka_unit_test(a_pairs_results_cover_all_runs_since_the_statistics_were_zeroed),
        cmocka_unit_test(runs_that_are_added_or_dropped_count_for_the_pairs_as_for_the_gauges),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
