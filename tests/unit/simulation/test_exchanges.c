/* Markets with rules of exchange under random changes: nobody is lost, however the run is cut. */
#include <string.h>

#include "matchtop/measure/totals.h"
#include "matchtop/model/exchange/arcs.h"
#include "matchtop/model/exchange/broker.h"
#include "matchtop/model/exchange/offers.h"
#include "matchtop/model/pool/synthetic.h"
#include "matchtop/simulation/simulation_pack.h"
#include "unit.h"

enum { DAYS = 400, MARKETS = 4 };

static Changes random_changes(Random *random, const Pool *pool) {
    static const double VALUES[PARAM_COUNT][4] = {
        [PARAM_LAMBDA] = {-1, -0.5, 0, 2},
        [PARAM_M] = {0.1, 0.3, 0.5, 1},
        [PARAM_ARRIVAL_RATE] = {0.2, 1, 2, 3},
        [PARAM_T] = {1e-9, 2, 7, 40},
        [PARAM_D] = {2, 5, 10, 20},
        [PARAM_P] = {0, 0.02, 0.2, 1},
        [PARAM_Q] = {0, 0.02, 0.2, 1},
        [PARAM_POLICY] = {0, 1, 2, 0},
        [PARAM_TIES] = {0, 1, 0, 1},
        [PARAM_CYCLES] = {2, 2, 2, 3},
        [PARAM_ALTRUIST_RATE] = {0, 0, 0, 0.3},
        [PARAM_CHAINS] = {0, 1, 3, 4},
        [PARAM_CHAIN_END] = {0, 1, 0, 1},
        [PARAM_FAILURE] = {0, 0, 0.4, 1},
        [PARAM_DELAY] = {0, 0, 1, 7},
        [PARAM_STAY_CV] = {0, 1, 1, 2},
        [PARAM_NOTICE] = {0, 0.5, 1, 1},
    };
    Changes changes = {0};
    Error error;
    for (int i = 0; i < 70; i++) {
        const Param param = (Param)Random_below(random, PARAM_COUNT);
        const double day = Random_below(random, DAYS);
        if (Param_check_applies(param, pool, &error))
            Changes_add(&changes, (Change){day, param, VALUES[param][Random_below(random, 4)]},
                        &error);
    }
    return changes;
}

/* The three policies, and the market that follows every change. */
static Scenario scenario_of(const Pool *pool, const Changes *changes, uint64_t seed) {
    Params params = Params_default();
    params.d = 10;
    params.m = 0.5;
    params.pool = pool;
    Scenario scenario = Scenario_of(&params, seed, 0);
    scenario.changes = changes;
    scenario.variants.count = MARKETS;
    return scenario;
}

static Simulation *start(const Scenario *scenario) {
    Simulation *simulation = Memory_zeroed(1, sizeof *simulation);
    Simulation_init(simulation, scenario);
    return simulation;
}

static void run_to(Simulation *simulation, double day) {
    assert_true(Simulation_advance(simulation, day, UINT64_MAX, &(Budget){BUDGET_UNLIMITED}));
}

static void end(Simulation *simulation) {
    Simulation_free(simulation);
    free(simulation);
}

static void for_random_scenarios(void (*check)(const Scenario *, Random *)) {
    Random random = Random_seeded(1, STREAM_SUBSETS);
    Pool *saidman = Synthetic_draw("saidman", 100, 1);
    for (uint64_t seed = 0; seed < 30; seed++) {
        Changes changes = random_changes(&random, seed % 3 ? NULL : saidman);
        const Scenario scenario = scenario_of(seed % 3 ? NULL : saidman, &changes, seed);
        check(&scenario, &random);
        Changes_free(&changes);
    }
    Pool_free(saidman);
}

/* What the news says of each agent, by the day that it came. */
typedef struct {
    double gone[4000];
    size_t gone_count;
    uint64_t matched, failed, offers;
} Register;

static void note_gone(Register *seen, const Agent *agent) {
    if (Agent_is_donor(agent))
        return;
    for (size_t i = 0; i < seen->gone_count; i++)
        if (seen->gone[i] == agent->since)
            fail_msg("the agent of day %g left twice", agent->since);
    seen->gone[seen->gone_count++] = agent->since;
}

static void hear(void *context, const Market *market, const News *news, const Deal *deal) {
    Register *seen = context;
    if (news->kind == NEWS_PERISHED)
        note_gone(seen, &news->agent);
    if (news->kind >= NEWS_MATCHED_ON_ARRIVAL && news->kind <= NEWS_MATCHED_IN_SWEEP) {
        note_gone(seen, &news->agent);
        note_gone(seen, &news->partner);
        seen->matched += 2;
        seen->offers++;
    }
    if (news->kind != NEWS_RESULT)
        return;
    seen->failed += deal->failed != 0;
    seen->offers++;
    for (int i = 0; i < Deal_arcs(deal); i++) {
        const Agent *to = &deal->agents[(i + 1) % deal->size];
        const bool doomed = Arcs_is_doomed(&deal->agents[i], to, market->broker->rules.failure);
        assert_int_equal(deal->failed >> i & 1, doomed);
        if (deal->is_chain ? deal->failed % (2 << i) == 0 : deal->failed == 0) {
            note_gone(seen, to);
            seen->matched++;
        }
    }
}

static uint32_t count_in_hall(Market *market) {
    Broker *broker = market->broker;
    uint32_t pairs = 0;
    size_t held = 0;
    for (uint32_t i = 0; i < broker->hall.member_count; i++) {
        const Member *member = &broker->hall.members[i];
        pairs += member->present && !Agent_is_donor(&member->agent);
        held += member->present && !Hall_is_free(&broker->hall, i);
        if (!Hall_is_free(&broker->hall, i))
            continue;
        assert_int_equal(*Broker_slot_of(broker, &member->agent), i);
        /* Greedy leaves no exchange. */
        Hall_unseat(&broker->hall, i);
        assert_true(
            market->policy != POLICY_GREEDY ||
            Finder_search(&broker->finder, &broker->hall, i, &market->ties, &(Budget){0}).size ==
                0);
        Hall_seat(&broker->hall, i);
    }
    for (size_t i = broker->first_offer; i < broker->offer_end; i++)
        held -= broker->offers[i].offer.size;
    assert_int_equal(held, 0);
    return pairs;
}

static void check_invariants(const Scenario *scenario, Random *random) {
    Simulation *simulation = start(scenario);
    Register *seen = Memory_zeroed(MARKETS, sizeof *seen);
    for (size_t i = 0; i < MARKETS; i++) {
        simulation->markets[i].listener = hear;
        simulation->markets[i].listener_context = &seen[i];
    }
    while (simulation->now < DAYS) {
        run_to(simulation, simulation->now + Random_below(random, 20));
        for (size_t i = 0; i < MARKETS; i++) {
            Market *market = &simulation->markets[i];
            const Totals totals = Totals_of(market, simulation->now);
            const GroupTotals all = Totals_group(&totals, GROUP_ALL);
            const uint32_t waiting =
                Room_count(&market->room) + (market->broker ? count_in_hall(market) : 0);
            assert_true(Totals_ratio(&totals, GROUP_ALL, MEASURE_OFFERS_FAILED).denominator ==
                        (double)seen[i].offers);
            assert_int_equal(simulation->world.arrivals, seen[i].gone_count + waiting);
            assert_true(Totals_waiting(&totals, GROUP_ALL) == waiting &&
                        all.left[FATE_MATCHED] == (double)seen[i].matched &&
                        totals.failed_offers == (double)seen[i].failed);
        }
    }
    free(seen);
    end(simulation);
}

TEST(nobody_is_lost_or_leaves_twice_and_greedy_leaves_no_exchange) {
    for_random_scenarios(check_invariants);
}

static Simulation *repacked(Simulation *simulation, const Scenario *scenario) {
    Simulation *copy = start(scenario);
    Pack pack = {.size = 0};
    SimulationPack_transfer(&pack, simulation);
    SimulationPack_transfer(&(Pack){pack.bytes, 0, pack.size, true}, copy);
    free(pack.bytes);
    end(simulation);
    return copy;
}

static void check_cuts(const Scenario *scenario, Random *random) {
    Simulation *together = start(scenario);
    while (together->now < DAYS) {
        const double day = fmin(DAYS, together->now + 6 * Random_uniform(random));
        const uint64_t arrivals = together->world.arrivals + 1 + Random_below(random, 9);
        /* How many slices a solve takes depends on the clock, so they draw from their own stream.
         */
        Random slices = Random_seeded(Random_next(random), STREAM_SUBSETS);
        while (!Simulation_advance(together, day, arrivals,
                                   &(Budget){1 + Random_below(&slices, 2000)}))
            continue;
        if (Random_below(random, 10) == 0)
            together = repacked(together, scenario);
    }
    for (size_t i = 0; i < MARKETS; i++) {
        const Scenario one = Scenario_alone(scenario, i);
        Simulation *alone = start(&one);
        run_to(alone, DAYS);
        assert_memory_equal(alone->markets[0].classes, together->markets[i].classes,
                            sizeof alone->markets[0].classes);
        assert_memory_equal(&alone->markets[0].dealings, &together->markets[i].dealings,
                            sizeof(Dealings));
        end(alone);
    }
    end(together);
}

TEST(a_market_gives_the_same_alone_or_beside_others_however_it_is_cut_or_packed) {
    for_random_scenarios(check_cuts);
}

TEST(the_room_takes_everyone_back_once_nothing_is_left_of_the_rules) {
    Change items[] = {{20, PARAM_FAILURE, 0.5},
                      {20, PARAM_DELAY, 3},
                      {60, PARAM_FAILURE, 0},
                      {60, PARAM_DELAY, 0}};
    const Changes changes = {items, COUNT_OF(items), 0};
    const Scenario scenario = scenario_of(NULL, &changes, 1);
    Simulation *simulation = start(&scenario);
    const double days[] = {19, 60.5, DAYS};
    for (size_t i = 0; i < COUNT_OF(days); i++) {
        run_to(simulation, days[i]);
        assert_int_equal(simulation->markets[0].broker != NULL, i == 1);
    }
    end(simulation);
}

/* With a delay of T, those whose offer failed are in time for the next batch. */
TEST(a_result_that_is_due_with_a_batch_comes_first) {
    Scenario scenario = scenario_of(NULL, NULL, 1);
    scenario.params.period = scenario.params.rules.delay = 0.7;
    scenario.params.m = 5;
    Simulation *simulation = start(&scenario);
    int with_offers = 0;
    for (int batch = 1; batch < 300; batch++) {
        const Broker *broker = simulation->markets[POLICY_BATCHING].broker;
        run_to(simulation, batch * 0.7 - 0.001);
        with_offers += broker->offer_end > broker->first_offer;
        run_to(simulation, batch * 0.7);
        assert_int_equal(broker->offer_end, broker->first_offer);
    }
    assert_true(with_offers > 200);
    end(simulation);
}

TEST(altruists_leave_the_pairs_as_they_were_and_are_the_same_in_every_market) {
    Change items[] = {{0, PARAM_CHAINS, 0}, {30, PARAM_ALTRUIST_RATE, 1}};
    const Changes changes = {items, COUNT_OF(items), 0};
    Scenario scenario = scenario_of(NULL, NULL, 1);
    Simulation *without = start(&scenario);
    scenario.changes = &changes;
    Variant_pin(&scenario.variants.items[1], PARAM_CYCLES, 3);
    Simulation *with = start(&scenario);
    run_to(without, 100);
    run_to(with, 100);
    assert_true(with->world.next_day == without->world.next_day);
    const Hall *hall = &with->markets[0].broker->hall;
    assert_true(hall->donors > 0 && hall->donors == with->markets[1].broker->hall.donors);
    assert_true(Market_next_own_day(&with->markets[0]) == Market_next_own_day(&with->markets[1]));
    end(without);
    end(with);
}

static Simulation *play_changes(Change *items, size_t count, Changes *changes, double m) {
    *changes = (Changes){items, count, 0};
    Scenario scenario = scenario_of(NULL, changes, 1);
    scenario.params.m = m;
    return start(&scenario);
}

TEST(a_shorter_delay_overtakes_the_open_offers) {
    Change items[] = {{0, PARAM_DELAY, 50}, {20, PARAM_DELAY, 1}};
    Changes changes;
    Simulation *simulation = play_changes(items, COUNT_OF(items), &changes, 5);
    run_to(simulation, 40);
    const Ledger *easy = &simulation->markets[POLICY_GREEDY].classes[CLASS_EASY];
    assert_true(easy->left[FATE_MATCHED] > 50 &&
                easy->stay[FATE_MATCHED] < 5 * (double)easy->left[FATE_MATCHED]);
    end(simulation);
}

/* Greedy's sweep of day 3 has its results on day 10, when batching runs. */
TEST(a_result_is_not_put_off_by_a_batch_in_another_market) {
    Change items[] = {{0, PARAM_T, 10}, {0, PARAM_P, 0}, {0, PARAM_DELAY, 7}, {3, PARAM_P, 1}};
    Changes changes;
    Simulation *simulation = play_changes(items, COUNT_OF(items), &changes, 5);
    const Market *greedy = &simulation->markets[POLICY_GREEDY];
    run_to(simulation, 10);
    assert_true(Market_next_own_day(greedy) == 10);
    run_to(simulation, nextafter(10, INFINITY));
    assert_true(Market_next_own_day(greedy) > 10);
    end(simulation);
}

TEST(greedy_searches_again_when_chains_may_be_longer) {
    Change items[] = {{0, PARAM_CHAINS, 0}, {0, PARAM_ALTRUIST_RATE, 1}, {30, PARAM_CHAINS, 1}};
    Changes changes;
    Simulation *simulation = play_changes(items, COUNT_OF(items), &changes, 5);
    run_to(simulation, 30);
    assert_true(simulation->markets[POLICY_GREEDY].dealings.whole_chains > 0);
    end(simulation);
}

TEST(a_failed_arc_stays_failed_when_failures_end_and_seniority_outlasts_the_broker) {
    Change items[] = {{0, PARAM_TIES, TIES_LONGEST}, {0, PARAM_FAILURE, 1}, {30, PARAM_FAILURE, 0}};
    Changes changes;
    Simulation *simulation = play_changes(items, COUNT_OF(items), &changes, 2);
    const Market *market = &simulation->markets[POLICY_GREEDY];
    run_to(simulation, 31);
    assert_true(market->broker && market->broker->hall.failures > 0);
    run_to(simulation, DAYS);
    assert_true(!market->broker && market->room.ages);
    end(simulation);
}

/* Each E fits every H, so a batch takes just as many H, and they must be the oldest. */
TEST(a_batch_with_cycles_heeds_seniority) {
    Change items[] = {
        {0, PARAM_TIES, TIES_LONGEST}, {0, PARAM_CYCLES, 3}, {0, PARAM_P, 1}, {0, PARAM_D, 1e6}};
    Changes changes;
    Simulation *simulation = play_changes(items, COUNT_OF(items), &changes, 1);
    run_to(simulation, 30.001);
    const Market *market = &simulation->markets[POLICY_BATCHING];
    const Ledger *hard = &market->classes[CLASS_HARD];
    const Bench *bench = &market->broker->hall.benches[BENCH_HARD];
    double earliest = INFINITY;
    for (uint32_t i = 0; i < bench->count; i++)
        earliest = fmin(earliest, market->broker->hall.members[bench->members[i]].agent.since);
    assert_true(bench->count > 20 &&
                earliest > 30 - hard->stay[FATE_MATCHED] / (double)hard->left[FATE_MATCHED]);
    end(simulation);
}

TEST(those_present_keep_their_exponential_stays_when_stays_become_fixed) {
    Change items[] = {
        {0, PARAM_P, 0}, {0, PARAM_Q, 0}, {100, PARAM_STAY_CV, 0}, {100, PARAM_D, 50}};
    Changes changes;
    Simulation *simulation = play_changes(items, COUNT_OF(items), &changes, 100);
    const Ledger *hard = &simulation->markets[POLICY_GREEDY].classes[CLASS_HARD];
    run_to(simulation, 100);
    const uint64_t perished = hard->left[FATE_PERISHED];
    const double present = (double)(hard->arrived - perished);
    run_to(simulation, 110);
    assert_share(hard->left[FATE_PERISHED] - perished, present, 1 - exp(-1));
    end(simulation);
}

TEST(those_who_search_again_do_so_in_a_random_order) {
    enum { TRIALS = 600 };
    Change items[] = {{0, PARAM_DELAY, 1}};
    Changes changes;
    Simulation *simulation = play_changes(items, COUNT_OF(items), &changes, 1);
    run_to(simulation, 0);
    Market *market = &simulation->markets[POLICY_GREEDY];
    int firsts[3] = {0};
    for (int trial = 0; trial < TRIALS; trial++) {
        for (uint32_t member = 0; member < COUNT_OF(firsts); member++)
            Offers_queue_search(market, member, 0);
        firsts[market->broker->searchers[2]]++;
        market->broker->searcher_count = 0;
    }
    for (size_t i = 0; i < COUNT_OF(firsts); i++)
        assert_share(firsts[i], TRIALS, 1 / 3.0);
    end(simulation);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nobody_is_lost_or_leaves_twice_and_greedy_leaves_no_exchange),
        cmocka_unit_test(
            a_market_gives_the_same_alone_or_beside_others_however_it_is_cut_or_packed),
        cmocka_unit_test(the_room_takes_everyone_back_once_nothing_is_left_of_the_rules),
        cmocka_unit_test(a_result_that_is_due_with_a_batch_comes_first),
        cmocka_unit_test(altruists_leave_the_pairs_as_they_were_and_are_the_same_in_every_market),
        cmocka_unit_test(a_shorter_delay_overtakes_the_open_offers),
        cmocka_unit_test(a_result_is_not_put_off_by_a_batch_in_another_market),
        cmocka_unit_test(greedy_searches_again_when_chains_may_be_longer),
        cmocka_unit_test(
            a_failed_arc_stays_failed_when_failures_end_and_seniority_outlasts_the_broker),
        cmocka_unit_test(a_batch_with_cycles_heeds_seniority),
        cmocka_unit_test(those_present_keep_their_exponential_stays_when_stays_become_fixed),
        cmocka_unit_test(those_who_search_again_do_so_in_a_random_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
