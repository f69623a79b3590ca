/* What the dashboard claims and draws, against the exact chain. */
#include "matchtop/base/number.h"
#include "matchtop/figures/timeline.h"
#include "matchtop/theory/chain.h"
#include "rig.h"
#include "unit.h"

typedef struct {
    int made, missed;
} Score;

/* A market, how many seeds to try, and the change that leads to it from another. */
typedef struct {
    double m, lambda, period;
    int seeds;
    Param changed; /* PARAM_COUNT to start empty */
    double from;
} Trial;

/* Small markets are cheap, and the hardest on an interval. With d = 36, m = 1 is as thin as
 * m = 0.1 is at the default d. */
static const Trial TRIALS[] = {
    {0.01, 1.33, 3, 24, PARAM_COUNT, 0},
    {0.1, 1.33, 3, 16, PARAM_COUNT, 0},
    {0.1, 1.33, 400, 8, PARAM_POLICY, POLICY_GREEDY},
    {0.3, -0.5, 3, 8, PARAM_COUNT, 0},
    {0.3, -1, 3, 8, PARAM_Q, 0.2},
    {0.5, 0.25, 3, 6, PARAM_LAMBDA, 2},
    {1, 1.33, 3, 10, PARAM_COUNT, 0},
    {1, 1.33, 3, 6, PARAM_M, 3},
    {10, 1.33, 3, 4, PARAM_COUNT, 0},
};

/* The time charts' samples would take most of the time, and no figure rests on them. */
static void advance_by(LiveRun *live, double days) {
    Budget budget = BUDGET_UNLIMITED;
    const double start = live->simulation.now;
    LiveRun_advance(live, start + days / 1000, WATCH_NONE, &budget);
    live->past.next_day = INFINITY;
    LiveRun_advance(live, start + days, WATCH_NONE, &budget);
}

static void score_claims(const Headline *headline, const Prediction *exact, Score *score) {
    for (const Finding *claim = headline->claims; claim < headline->claims + headline->claim_count;
         claim++) {
        if (claim->horizon != HORIZON_LONG_RUN || claim->policy == POLICY_BATCHING)
            continue;
        const double truth = exact[claim->policy].of[claim->group][claim->measure] -
                             exact[claim->against].of[claim->group][claim->measure];
        const double off = fabs(claim->difference.value - truth);
        if (claim->basis == BASIS_THEORY) {
            assert_true(off < 1e-6);
            continue;
        }
        score->made++;
        score->missed += off > claim->difference.ci95;
    }
}

static LiveRun *start_trial(const Trial *trial, const Params *params, uint64_t seed) {
    Params start = *params;
    if (trial->changed != PARAM_COUNT)
        Params_set(&start, trial->changed, trial->from);
    const Scenario scenario = Scenario_of(&start, seed, 0);
    LiveRun *live = LiveRun_new(Script_of(&scenario));
    if (trial->changed == PARAM_COUNT)
        return live;
    Error error;
    advance_by(live, 2 * params->d);
    assert_true(LiveRun_change(live, trial->changed, Params_get(params, trial->changed), &error));
    return live;
}

/* It looks once a sojourn, from the start: a claim made too early would count against it. */
static void play_trial(const Trial *trial, uint64_t *seed, Score *score) {
    enum { LOOKS_WHILE_STEADY = 3 };
    Params params = Params_default();
    params.policy = POLICY_PATIENT;
    params.d = 36;
    params.m = trial->m;
    params.lambda = trial->lambda;
    params.period = trial->period;
    Prediction exact[POLICY_COUNT + 1]; /* by market: the policies in order, then the live one */
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        Solution solution = Chain_solve(&params, policy, CHAIN_FULL_EFFORT, NULL);
        exact[policy] = solution.prediction;
        assert_true(policy == POLICY_BATCHING || exact[policy].kind == THEORY_EXACT);
        Solution_free(&solution);
    }
    exact[POLICY_COUNT] = exact[params.policy];
    for (int i = 0; i < trial->seeds; i++) {
        LiveRun *live = start_trial(trial, &params, ++*seed);
        for (int looks = 0; looks < LOOKS_WHILE_STEADY;
             looks += LiveRun_is_steady(live, WATCH_LIVE)) {
            advance_by(live, params.d);
            const Headline headline =
                i % 2 ? Headline_compared(live, exact) : Headline_live(live, exact, "");
            score_claims(&headline, exact, score);
        }
        LiveRun_free(live);
    }
}

TEST(at_most_one_long_run_claim_in_twenty_misses_the_exact_value) {
    Score score = {0, 0};
    uint64_t seed = 0;
    for (size_t i = 0; i < COUNT_OF(TRIALS); i++)
        play_trial(&TRIALS[i], &seed, &score);
    print_message("%d of %d long-run claims missed\n", score.missed, score.made);
    assert_true(score.made >= 4 * (int)seed);
    assert_true(20 * score.missed <= score.made);
}

static double chance_between(const SizeLaw *law, double low, double high) {
    double chance = 0;
    /* A size stands for the unit around it, as it does to the eye. */
    for (int i = 0; i < law->count; i++)
        chance += law->chance[i] *
                  fmax(0, fmin(high, law->first + i + 0.5) - fmax(low, law->first + i - 0.5));
    return chance;
}

static const Point *band_end(Figure *figure, const LiveRun *live) {
    const Chart *chart = Timeline_pool_size(figure, live, &(Timeline){.count = 0}, TYPE_HARD);
    assert_int_equal(chart->series[0].style, SERIES_BAND);
    return &chart->series[0].points[chart->series[0].count - 1];
}

TEST(the_band_holds_95_percent_of_the_exact_law_and_intervals_cover_its_means) {
    enum { LOOKS = 60, SOJOURNS_APART = 3 };
    for (Policy policy = POLICY_GREEDY; policy <= POLICY_PATIENT; policy += 2) {
        Dashboard *dashboard = Rig_open(Label_of("-d 36 --policy %s", Policy_name(policy)).text);
        LiveRun *live = dashboard->live;
        Solution exact = Chain_solve(&live->measured, policy, CHAIN_FULL_EFFORT, NULL);
        double held[LOOKS];
        int covered[MEASURE_COUNT] = {0};
        Rig_press(dashboard, "f");
        for (int look = 0; look < LOOKS; look++) {
            Figure figure = {.count = 0};
            assert_true(LiveRun_zero(live, &(Error){0}));
            advance_by(live, SOJOURNS_APART * 36);
            const Point *band = band_end(&figure, live);
            held[look] = chance_between(&exact.sizes[TYPE_HARD], band->low, band->high);
            Figure_free(&figure);
            for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
                const Estimate seen = Gauge_estimate(live->gauges.live, GROUP_HARD, measure);
                covered[measure] +=
                    fabs(seen.value - exact.prediction.of[GROUP_HARD][measure]) <= seen.ci95;
            }
        }
        const Estimate share = Interval_mean(held, LOOKS);
        print_message("%s: the band holds %.1f%%\n", Policy_name(policy), 100 * share.value);
        assert_true(fabs(share.value - 0.95) <= 2 * share.ci95);
        for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
            if (measure != MEASURE_MATCHING_TIME)
                assert_share(covered[measure], LOOKS, 0.95);
        Solution_free(&exact);
        Dashboard_free(dashboard);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(at_most_one_long_run_claim_in_twenty_misses_the_exact_value),
        cmocka_unit_test(the_band_holds_95_percent_of_the_exact_law_and_intervals_cover_its_means),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
