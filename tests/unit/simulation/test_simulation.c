/* Invariants under random changes, and independence of how a run is cut. */
#include "matchtop/measure/totals.h"
#include "matchtop/model/policy.h"
#include "matchtop/model/pool/synthetic.h"
#include "matchtop/simulation/simulation.h"
#include "unit.h"

enum { DAYS = 600 };

static Changes random_changes(Random *random, const Pool *pool) {
    static const double VALUES[PARAM_COUNT][4] = {
        [PARAM_LAMBDA] = {-1, -0.5, 0, 2},     [PARAM_M] = {0.1, 0.5, 1, 3},
        [PARAM_ARRIVAL_RATE] = {0.2, 1, 3, 6}, [PARAM_T] = {1e-9, 1, 7, 90},
        [PARAM_D] = {2, 10, 30, 50},           [PARAM_P] = {0, 0.02, 0.2, 1},
        [PARAM_Q] = {0, 0.02, 0.2, 1},         [PARAM_POLICY] = {0, 1, 2, 0},
        [PARAM_TIES] = {0, 1, 0, 1},
    };
    Changes changes = {0};
    Error error;
    for (int i = 0; i < 40; i++) {
        const Param param = i % 4 ? (Param)Random_below(random, PARAM_FIRST_RULE) : PARAM_POLICY;
        const double day = Random_below(random, DAYS);
        if (Param_check_applies(param, pool, &error))
            Changes_add(&changes, (Change){day, param, VALUES[param][Random_below(random, 4)]},
                        &error);
    }
    return changes;
}

enum { MARKETS = 6 };

/* The three policies, the market that follows every change, and two with more rules pinned. */
static Variants some_variants(void) {
    Variants variants = Variants_all_policies();
    Variant *weekly = &variants.items[MARKETS - 2];
    Variant *picky = &variants.items[MARKETS - 1];
    variants.count = MARKETS;
    *weekly = Variant_of_policy(POLICY_BATCHING);
    Variant_pin(weekly, PARAM_T, 7);
    Variant_pin(picky, PARAM_TIES, TIES_LONGEST);
    Variant_pin(picky, PARAM_P, 0.05);
    return variants;
}

static Simulation *start(const Pool *pool, const Changes *changes, uint64_t seed,
                         Variants variants) {
    Params params = Params_default();
    params.d = 30;
    params.pool = pool;
    Scenario scenario = Scenario_of(&params, seed, 0);
    scenario.changes = changes;
    scenario.variants = variants;
    Simulation *simulation = Memory_zeroed(1, sizeof *simulation);
    Simulation_init(simulation, &scenario);
    return simulation;
}

static void run_to(Simulation *simulation, double day) {
    assert_true(Simulation_advance(simulation, day, UINT64_MAX, &(Budget){BUDGET_UNLIMITED}));
}

static void end(Simulation *simulation) {
    Simulation_free(simulation);
    free(simulation);
}

static void check_match(void *matches, const Market *market, const News *news, const Deal *deal) {
    assert_null(deal);
    if (news->kind == NEWS_WAITS || news->kind == NEWS_PERISHED || news->kind == NEWS_BATCH_DONE)
        return;
    assert_true(Compatibility_holds(&market->compatibility, &news->agent, &news->partner));
    assert_int_not_equal(news->agent.slot, news->partner.slot);
    ++*(uint64_t *)matches;
}

static void check_market(const Simulation *simulation, const Market *market, uint64_t matches) {
    const Totals totals = Totals_of(market, simulation->now);
    const GroupTotals all = Totals_group(&totals, GROUP_ALL);
    assert_true(all.arrived == (double)simulation->world.arrivals &&
                all.left[FATE_MATCHED] == 2 * (double)matches);
    assert_true(Totals_waiting(&totals, GROUP_ALL) == Room_count(&market->room));
    for (uint32_t slot = 0; market->policy == POLICY_GREEDY && slot < market->room.slot_count;
         slot++) {
        if (!Room_holds(&market->room, slot))
            continue;
        const Agent agent = Room_agent(&market->room, Room_seat(&market->room, slot));
        assert_int_equal(Search_count(&market->room, &market->compatibility, &agent, 1), 0);
    }
}

static void for_random_scenarios(void (*check)(const Pool *, const Changes *, uint64_t, Random *)) {
    Random random = Random_seeded(1, STREAM_SUBSETS);
    Pool *saidman = Synthetic_draw("saidman", 100, 1);
    for (uint64_t seed = 0; seed < 120; seed++) {
        const Pool *pool = seed % 3 ? NULL : saidman;
        Changes changes = random_changes(&random, pool);
        check(pool, &changes, seed, &random);
        Changes_free(&changes);
    }
    Pool_free(saidman);
}

static void check_invariants(const Pool *pool, const Changes *changes, uint64_t seed,
                             Random *random) {
    Simulation *simulation = start(pool, changes, seed, some_variants());
    uint64_t matches[MARKETS] = {0};
    for (size_t i = 0; i < MARKETS; i++) {
        simulation->markets[i].listener = check_match;
        simulation->markets[i].listener_context = &matches[i];
    }
    while (simulation->now < DAYS) {
        run_to(simulation, simulation->now + Random_below(random, 20));
        for (size_t i = 0; i < MARKETS; i++)
            check_market(simulation, &simulation->markets[i], matches[i]);
    }
    end(simulation);
}

TEST(nobody_is_lost_no_match_is_incompatible_and_greedy_leaves_no_pair) {
    for_random_scenarios(check_invariants);
}

static void check_cuts(const Pool *pool, const Changes *changes, uint64_t seed, Random *random) {
    Simulation *together = start(pool, changes, seed, some_variants());
    while (!Simulation_advance(together, fmin(DAYS, together->now + 3 * Random_uniform(random)),
                               together->world.arrivals + 1 + Random_below(random, 9),
                               &(Budget){1 + Random_below(random, 2000)}) ||
           together->now < DAYS)
        continue;
    for (size_t i = 0; i < MARKETS; i++) {
        Simulation *alone = start(pool, changes, seed, (Variants){{together->variants[i]}, 1, 0});
        run_to(alone, DAYS);
        assert_memory_equal(alone->markets[0].classes, together->markets[i].classes,
                            sizeof alone->markets[0].classes);
        end(alone);
    }
    end(together);
}

TEST(a_variant_gives_the_same_alone_or_beside_others_however_it_is_cut) {
    for_random_scenarios(check_cuts);
}

static void check_leftovers(void *batches, const Market *market, const News *news,
                            const Deal *deal) {
    (void)deal;
    if (news->kind != NEWS_BATCH_DONE)
        return;
    *(int *)batches += market->clearing.ops == &SPARSE_GRAPH;
    for (uint32_t position = 0; position < market->room.lines[TYPE_EASY].count; position++) {
        const Agent agent = Room_agent(&market->room, (Seat){TYPE_EASY, position});
        assert_int_equal(Search_count(&market->room, &market->compatibility, &agent, 1), 0);
    }
}

TEST(a_sparse_batch_leaves_no_pair_whatever_went_before) {
    static const Change CHANGES[] = {{0, PARAM_M, 10},
                                     {0, PARAM_P, 2e-4},
                                     {0, PARAM_Q, 2e-4},
                                     {0, PARAM_T, 10},
                                     {0, PARAM_POLICY, POLICY_BATCHING},
                                     {95, PARAM_P, 1e-3},
                                     {125, PARAM_Q, 2e-3},
                                     {155, PARAM_POLICY, POLICY_PATIENT},
                                     {180, PARAM_POLICY, POLICY_BATCHING}};
    Changes changes = {0};
    Error error;
    for (size_t i = 0; i < COUNT_OF(CHANGES); i++)
        assert_true(Changes_add(&changes, CHANGES[i], &error));
    Simulation *simulation = start(NULL, &changes, 1, (Variants){.count = 1});
    int sparse_batches = 0;
    simulation->markets[0].listener = check_leftovers;
    simulation->markets[0].listener_context = &sparse_batches;
    run_to(simulation, 250);
    assert_true(sparse_batches >= 18);
    end(simulation);
    Changes_free(&changes);
}

TEST(batches_follow_a_switch_and_a_new_period) {
    Change items[] = {{100, PARAM_POLICY, POLICY_BATCHING}, {140, PARAM_T, 50}, {200, PARAM_T, 10}};
    const Changes changes = {items, COUNT_OF(items), 0};
    const double expected[][2] = {{100, 130}, {139, 160}, {140, 180}, {200, 200}, {201, 210}};
    Simulation *simulation = start(NULL, &changes, 1, (Variants){.count = 1});
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        run_to(simulation, expected[i][0]);
        assert_true(Batching_next_day(&simulation->markets[0]) == expected[i][1]);
    }
    end(simulation);
}

TEST(a_pinned_rule_is_as_if_it_were_set_and_never_changed) {
    Change items[] = {{0, PARAM_T, 7},
                      {0, PARAM_POLICY, POLICY_BATCHING},
                      {90, PARAM_M, 2},
                      {100, PARAM_T, 50},
                      {200, PARAM_POLICY, POLICY_PATIENT}};
    const Changes as_if = {items, 3, 0};
    const Changes later = {items + 2, 3, 0};
    Simulation *set = start(NULL, &as_if, 1, (Variants){.count = 1});
    Simulation *pinned = start(NULL, &later, 1, some_variants());
    run_to(set, DAYS);
    run_to(pinned, DAYS);
    assert_memory_equal(set->markets[0].classes, pinned->markets[MARKETS - 2].classes,
                        sizeof set->markets[0].classes);
    assert_int_equal(pinned->markets[MARKETS - 1].policy, POLICY_PATIENT);
    end(set);
    end(pinned);
}

TEST(a_variant_with_other_agents_plays_as_it_would_alone_however_it_is_sliced) {
    Changes changes = {0};
    Variants variants = {.count = 1};
    Variant crowded;
    Error error;
    assert_true(Changes_add(&changes, (Change){90, PARAM_D, 20}, &error) &&
                Changes_add(&changes, (Change){120, PARAM_M, 2}, &error));
    assert_true(Variant_parse("m=9,policy=batching,T=7", &crowded, &error) &&
                Variants_add(&variants, &crowded, &error));
    Simulation *together = start(NULL, &changes, 4, variants);
    Simulation *base = start(NULL, &changes, 4, (Variants){.count = 1});
    Simulation *alone = start(NULL, &changes, 4, (Variants){{crowded}, 1, 0});
    while (!Simulation_advance(together, 200, UINT64_MAX, &(Budget){5000}))
        continue;
    Simulation *const singles[] = {base, alone};
    for (size_t i = 0; i < COUNT_OF(singles); i++) {
        Simulation_advance(singles[i], 200, UINT64_MAX, &(Budget){BUDGET_UNLIMITED});
        assert_memory_equal(Simulation_market(together, i)->classes, singles[i]->markets[0].classes,
                            sizeof base->markets[0].classes);
    }
    assert_near((double)alone->markets[0].classes[CLASS_EASY].arrived, 9 * 200, 4 * sqrt(9 * 200));
    for (size_t i = 0; i < COUNT_OF(singles); i++) {
        Simulation_free(singles[i]);
        free(singles[i]);
    }
    Simulation_free(together);
    free(together);
    Changes_free(&changes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nobody_is_lost_no_match_is_incompatible_and_greedy_leaves_no_pair),
        cmocka_unit_test(a_variant_gives_the_same_alone_or_beside_others_however_it_is_cut),
        cmocka_unit_test(a_sparse_batch_leaves_no_pair_whatever_went_before),
        cmocka_unit_test(batches_follow_a_switch_and_a_new_period),
        cmocka_unit_test(a_pinned_rule_is_as_if_it_were_set_and_never_changed),
        cmocka_unit_test(a_variant_with_other_agents_plays_as_it_would_alone_however_it_is_sliced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
