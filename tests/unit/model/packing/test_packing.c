/* Packings against brute force. */
#include <pthread.h>
#include <time.h>

#include "brute_packing.h"
#include "matchtop/model/packing/ceiling.h"
#include "matchtop/model/packing/solver.h"
#include "random_arcs.h"
#include "unit.h"

static ArcGraph small_graph(Random *random) {
    const uint32_t donors = Random_below(random, 4);
    const uint32_t pairs = 1 + Random_below(random, MOST_VERTICES - donors);
    const double root = 0.25 + 0.55 * Random_uniform(random);
    return RandomArcs_draw(random, pairs, donors, root * root, 0.5 * Random_below(random, 3));
}

static PackingRules random_rules(Random *random) {
    PackingRules rules = {.cycles = 2 + (int)Random_below(random, 2)};
    rules.chains = (int)Random_below(random, LONGEST_CHAIN + 1);
    rules.transplants_only = Random_below(random, 5) == 0;
    rules.favours_earlier = Random_below(random, 2);
    return rules;
}

/* Each leaves out some short cuts, so that small graphs reach the steps behind them. */
static PackingLimits varied_limits(int variant) {
    PackingLimits limits = PACKING_LIMITS;
    limits.listed *= variant & 1;
    limits.cuts *= variant >> 1 & 1;
    limits.dives = variant >> 2 & 1;
    limits.seeks_ceiling = false;
    return limits;
}

static int proven_worth(const ArcGraph *graph, PackingRules rules, PackingLimits limits) {
    Packing packing = Packing_solve_within(graph, rules, limits, NULL);
    const int worth = BrutePacking_check(graph, rules, &packing);
    assert_true(packing.proven);
    assert_int_equal(packing.bound, packing.transplants);
    Packing_free(&packing);
    return worth;
}

static int transplants_in(int worth) {
    return (worth + PER_HARD) / PER_TRANSPLANT;
}

TEST(a_packing_is_the_best_in_all_three_criteria) {
    Random random = Random_seeded(1, STREAM_TIES);
    for (int trial = 0; trial < 1500; trial++) {
        ArcGraph graph = small_graph(&random);
        const PackingRules rules = random_rules(&random);
        const int best = BrutePacking_best(&graph, rules);
        for (int variant = trial % 4; variant < 8; variant += 4) {
            const int worth = proven_worth(&graph, rules, varied_limits(variant));
            assert_int_equal(transplants_in(worth), transplants_in(best));
            assert_true(rules.transplants_only || worth == best);
        }
        ArcGraph_free(&graph);
    }
}

TEST(the_ceiling_is_the_best_score_and_changes_no_packing) {
    Random random = Random_seeded(9, STREAM_TIES);
    int found = 0;
    for (int trial = 0; trial < 400; trial++) {
        const uint32_t pairs = 2 + Random_below(&random, 80);
        ArcGraph graph = RandomArcs_draw(&random, pairs, Random_below(&random, 4),
                                         (0.5 + 2 * Random_uniform(&random)) / pairs, 0.3);
        ArcGraph reversed = ArcGraph_reversed(&graph, NULL);
        const PackingRules rules = {.cycles = 2 + trial % 2, .chains = trial % 5};
        Packing quick = Packing_solve(&graph, rules, NULL);
        Packing full = Packing_solve_within(&graph, rules, varied_limits(7), NULL);
        assert_true(quick.proven && quick.bound == full.bound && quick.count == full.count);
        for (size_t i = 0; i < full.count; i++)
            assert_memory_equal(quick.items[i].members, full.items[i].members,
                                full.items[i].size * sizeof(uint32_t));
        const Score best = ExchangeList_score(&(ExchangeList){full.items, full.count, 0}, &graph);
        Catalogue catalogue = Catalogue_new(&graph, &reversed, rules, trial % 7 ? 1000 : 3, NULL);
        Score ceiling = {{0}};
        const bool known = Ceiling_find(&catalogue, &ceiling);
        assert_memory_equal(&ceiling, known ? &best : &(Score){{0}}, sizeof ceiling);
        found += known;
        Catalogue_free(&catalogue);
        Packing_free(&quick);
        Packing_free(&full);
        ArcGraph_free(&reversed);
        ArcGraph_free(&graph);
    }
    assert_in_range(found, 200, 399);
}

TEST(the_short_cuts_do_not_change_the_score_of_a_larger_graph) {
    Random random = Random_seeded(2, STREAM_TIES);
    for (int trial = 0; trial < 80; trial++) {
        const uint32_t pairs = 20 + Random_below(&random, 55);
        ArcGraph graph =
            RandomArcs_draw(&random, pairs, Random_below(&random, 4), 3.0 / pairs, 0.2);
        const PackingRules rules = {.cycles = 3, .chains = trial % 5};
        assert_int_equal(proven_worth(&graph, rules, PACKING_LIMITS),
                         proven_worth(&graph, rules, varied_limits(trial % 7)));
        ArcGraph_free(&graph);
    }
}

/* Nearly everyone can be covered, by few swaps, so the bounds are often out of reach. */
TEST(branching_alone_finds_the_same_score_in_a_tight_graph) {
    Random random = Random_seeded(8, STREAM_TIES);
    for (int trial = 0; trial < 150; trial++) {
        ArcGraph graph = RandomArcs_draw(&random, 30, 1, 0.15, 0);
        const PackingRules rules = {.cycles = 3, .chains = trial % 3};
        assert_int_equal(proven_worth(&graph, rules, PACKING_LIMITS),
                         proven_worth(&graph, rules, varied_limits(trial % 2)));
        ArcGraph_free(&graph);
    }
}

TEST(a_graph_without_pairs_or_arcs_has_an_empty_packing) {
    for (uint32_t i = 0; i < 9; i++) {
        ArcGraph graph = ArcGraph_new(64 * (i % 3), i / 3);
        assert_int_equal(proven_worth(&graph, (PackingRules){3, 2, false, true}, PACKING_LIMITS),
                         0);
        ArcGraph_free(&graph);
    }
}

static void assert_maximal(const ArcGraph *graph, PackingRules rules, const Packing *packing) {
    uint64_t *uncovered =
        ExchangeList_uncovered(&(ExchangeList){packing->items, packing->count, 0}, graph);
    ArcGraph rest = ArcGraph_new(graph->pairs, graph->donors);
    for (uint32_t vertex = 0; vertex < ArcGraph_vertices(graph); vertex++)
        for (uint32_t word = 0; Bits_has(uncovered, vertex) && word < graph->words; word++)
            ArcGraph_row(&rest, vertex)[word] = ArcGraph_row(graph, vertex)[word] & uncovered[word];
    assert_int_equal(proven_worth(&rest, rules, PACKING_LIMITS), 0);
    ArcGraph_free(&rest);
    free(uncovered);
}

/* Returns whether it was proven. */
static bool check_limited(const ArcGraph *graph, PackingRules rules, PackingLimits limits,
                          int best) {
    Packing packing = Packing_solve_within(graph, rules, limits, NULL);
    const bool proven = packing.proven;
    const int worth = BrutePacking_check(graph, rules, &packing);
    assert_true(!proven || worth == best);
    assert_in_range(transplants_in(best), packing.transplants, packing.bound);
    assert_maximal(graph, rules, &packing);
    Packing_free(&packing);
    return proven;
}

TEST(with_too_little_effort_it_is_maximal_and_its_bound_is_true) {
    Random random = Random_seeded(3, STREAM_TIES);
    int unproven = 0;
    for (int trial = 0; trial < 24; trial++) {
        ArcGraph graph = RandomArcs_draw(&random, 40, 2, 0.08, 0.2);
        const PackingRules rules = {.cycles = 3, .chains = trial % 5, .favours_earlier = true};
        const int best = proven_worth(&graph, rules, PACKING_LIMITS);
        PackingLimits limits = varied_limits(trial % 8);
        limits.branching = trial % 3 ? limits.branching : 0;
        for (limits.effort = 1000; limits.effort < 4000000; limits.effort *= 2)
            unproven += !check_limited(&graph, rules, limits, best);
        ArcGraph_free(&graph);
    }
    assert_in_range(unproven, 100, 280);
}

TEST(an_error_in_glpk_leaves_a_packing_and_does_not_harm_the_next) {
    Random random = Random_seeded(4, STREAM_TIES);
    ArcGraph graph = RandomArcs_draw(&random, 30, 2, 0.1, 0);
    const PackingRules rules = {.cycles = 3, .chains = 2};
    const int best = proven_worth(&graph, rules, PACKING_LIMITS);
    PackingLimits limits = PACKING_LIMITS;
    limits.megabytes = 0; /* which GLPK refuses */
    assert_false(check_limited(&graph, rules, limits, best));
    assert_true(check_limited(&graph, rules, PACKING_LIMITS, best));
    ArcGraph_free(&graph);
}

typedef struct {
    const ArcGraph *graph;
    Cancel cancel;
    Packing packing;
    pthread_t thread;
} Job;

static void *run_job(void *context) {
    Job *job = context;
    job->packing =
        Packing_solve(job->graph, (PackingRules){.cycles = 3, .chains = 4}, &job->cancel);
    return NULL;
}

TEST(threads_at_once_get_the_same_packing) {
    Random random = Random_seeded(5, STREAM_TIES);
    ArcGraph graph = RandomArcs_draw(&random, 100, 3, 0.04, 0.1);
    Job jobs[] = {{.graph = &graph}, {.graph = &graph}, {.graph = &graph}};
    for (size_t i = 1; i < COUNT_OF(jobs); i++)
        assert_int_equal(pthread_create(&jobs[i].thread, NULL, run_job, &jobs[i]), 0);
    run_job(&jobs[0]);
    const Packing *first = &jobs[0].packing;
    for (size_t i = 1; i < COUNT_OF(jobs); i++) {
        pthread_join(jobs[i].thread, NULL);
        assert_int_equal(jobs[i].packing.count, first->count);
        for (size_t item = 0; item < first->count; item++)
            assert_memory_equal(jobs[i].packing.items[item].members, first->items[item].members,
                                sizeof first->items->members);
        Packing_free(&jobs[i].packing);
    }
    Packing_free(&jobs[0].packing);
    ArcGraph_free(&graph);
}

/* The graph would take many seconds. */
TEST(cancelling_stops_it_early) {
    Random random = Random_seeded(6, STREAM_TIES);
    ArcGraph graph = RandomArcs_draw(&random, 1500, 20, 0.014, 0);
    for (long pause = 1; pause < 100000000; pause *= 20) {
        Job job = {.graph = &graph};
        const clock_t start = clock();
        assert_int_equal(pthread_create(&job.thread, NULL, run_job, &job), 0);
        nanosleep(&(struct timespec){.tv_nsec = pause}, NULL);
        job.cancel = true;
        pthread_join(job.thread, NULL);
        assert_false(job.packing.proven);
        assert_true(clock() - start < 3 * CLOCKS_PER_SEC);
        Packing_free(&job.packing);
    }
    ArcGraph_free(&graph);
}

static bool could_replace(const ArcGraph *graph, Exchange exchange, int place, uint32_t pair) {
    const bool alike =
        Bits_has(graph->hard, pair) == Bits_has(graph->hard, exchange.members[place]);
    exchange.members[place] = pair;
    return alike && Exchange_has_arcs(&exchange, graph);
}

TEST(no_earlier_pair_is_left_out_that_could_take_a_place) {
    Random random = Random_seeded(7, STREAM_TIES);
    for (int trial = 0; trial < 40; trial++) {
        ArcGraph graph = RandomArcs_draw(&random, 90, 3, 0.2, 0);
        /* Every ninth pair gives freely and the rest only to those, so many are left out. */
        for (uint32_t pair = 0; pair < graph.pairs; pair++)
            for (uint32_t word = 0; pair % 9 && word < graph.words; word++)
                ArcGraph_row(&graph, pair)[word] &= UINT64_C(0x8040201008040201) << 8 * word;
        const PackingRules rules = {2 + trial % 2, trial % 3, false, true};
        Packing packing = Packing_solve(&graph, rules, NULL);
        uint64_t *uncovered =
            ExchangeList_uncovered(&(ExchangeList){packing.items, packing.count, 0}, &graph);
        for (const Exchange *item = packing.items; item < packing.items + packing.count; item++)
            for (int place = item->is_chain; place < item->size; place++)
                for (uint32_t pair = 0; pair < item->members[place]; pair++)
                    assert_false(Bits_has(uncovered, pair) &&
                                 could_replace(&graph, *item, place, pair));
        free(uncovered);
        Packing_free(&packing);
        ArcGraph_free(&graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_packing_is_the_best_in_all_three_criteria),
        cmocka_unit_test(the_ceiling_is_the_best_score_and_changes_no_packing),
        cmocka_unit_test(the_short_cuts_do_not_change_the_score_of_a_larger_graph),
        cmocka_unit_test(branching_alone_finds_the_same_score_in_a_tight_graph),
        cmocka_unit_test(a_graph_without_pairs_or_arcs_has_an_empty_packing),
        cmocka_unit_test(with_too_little_effort_it_is_maximal_and_its_bound_is_true),
        cmocka_unit_test(an_error_in_glpk_leaves_a_packing_and_does_not_harm_the_next),
        cmocka_unit_test(threads_at_once_get_the_same_packing),
        cmocka_unit_test(cancelling_stops_it_early),
        cmocka_unit_test(no_earlier_pair_is_left_out_that_could_take_a_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
