/* Packings against brute force. */
#include "matchtop/model/packing/packing.h"
#include "matchtop/stats/random.h"
#include "unit.h"

enum { MOST_VERTICES = 12, PER_TRANSPLANT = 1 << 20, PER_HARD = 1 << 10 };

static bool gives(const ArcGraph *graph, uint32_t from, uint32_t to) {
    return to < graph->pairs && Bits_has(ArcGraph_row(graph, from), to);
}

/* With the chance `mutual`, an arc brings its reverse: odd cycles of swaps make the relaxation
 * fractional. */
static ArcGraph random_graph(Random *random, uint32_t pairs, uint32_t donors, double density,
                             double mutual) {
    ArcGraph graph = ArcGraph_new(pairs, donors);
    for (uint32_t to = 0; to < pairs; to++) {
        if (Random_below(random, 2))
            Bits_add(graph.hard, to);
        for (uint32_t from = 0; from < pairs + donors; from++) {
            if (from == to || Random_uniform(random) >= density)
                continue;
            Bits_add(ArcGraph_row(&graph, from), to);
            if (from < pairs && Random_uniform(random) < mutual)
                Bits_add(ArcGraph_row(&graph, to), from);
        }
    }
    return graph;
}

static int pair_worth(const ArcGraph *graph, uint32_t pair) {
    return PER_TRANSPLANT + PER_HARD * Bits_has(graph->hard, pair);
}

/* The worth of one exchange of exactly these vertices, or 0. `ends` are those at which a path from
 * the highest through them all can end. */
static int set_worth(const ArcGraph *graph, PackingRules rules, uint32_t set, uint32_t ends) {
    const uint32_t highest = 31 - (uint32_t)__builtin_clz(set);
    const bool is_chain = highest >= graph->pairs;
    const int size = (int)Bits_count(set);
    bool possible = is_chain && ends && size > 1;
    int worth = is_chain || size == 3 ? -1 : 0;
    for (uint32_t pair = 0; pair < graph->pairs; pair++) {
        possible |= (ends >> pair & 1) && gives(graph, pair, highest);
        worth += set >> pair & 1 ? pair_worth(graph, pair) : 0;
    }
    return possible && size <= (is_chain ? rules.chains + 1 : rules.cycles) ? worth : 0;
}

static int best_worth(const ArcGraph *graph, PackingRules rules) {
    const uint32_t sets = 1U << (graph->pairs + graph->donors);
    uint32_t ends[1 << MOST_VERTICES] = {0};
    int worth[1 << MOST_VERTICES] = {0};
    int best[1 << MOST_VERTICES] = {0};
    for (uint32_t set = 1; set < sets; set++) {
        const uint32_t top = 1U << (31 - __builtin_clz(set));
        const uint32_t rest = set ^ top;
        ends[set] |= rest ? 0 : top;
        for (uint32_t from = ends[set]; from; from &= from - 1)
            for (uint64_t to = *ArcGraph_row(graph, Bits_lowest(from)) & (top - 1) & ~set; to;
                 to &= to - 1)
                ends[set | 1U << Bits_lowest(to)] |= 1U << Bits_lowest(to);
        worth[set] = set_worth(graph, rules, set, ends[set]);
        best[set] = best[rest];
        for (uint32_t others = rest; others; others = (others - 1) & rest)
            if (worth[top | others] + best[rest ^ others] > best[set])
                best[set] = worth[top | others] + best[rest ^ others];
    }
    return best[sets - 1];
}

/* Also checks that the packing is allowed. */
static int checked_worth(const ArcGraph *graph, PackingRules rules, const Packing *packing) {
    bool *used = Memory_zeroed(graph->pairs + graph->donors, sizeof *used);
    uint32_t transplants = 0;
    int worth = 0;
    for (size_t i = 0; i < packing->count; i++) {
        const Exchange *item = &packing->items[i];
        assert_in_range(item->size, 2, item->is_chain ? rules.chains + 1 : rules.cycles);
        assert_int_equal(item->is_chain, item->members[0] >= graph->pairs);
        worth -= item->is_chain || item->size == 3;
        for (int place = 0; place < item->size; place++) {
            const uint32_t member = item->members[place];
            assert_true(member < graph->pairs + graph->donors && !used[member]);
            used[member] = true;
            if (item->is_chain && place == 0)
                continue;
            assert_true(gives(graph, item->members[(place ? place : item->size) - 1], member));
            worth += pair_worth(graph, member);
            transplants++;
        }
    }
    assert_int_equal(packing->transplants, transplants);
    free(used);
    return worth;
}

static ArcGraph small_graph(Random *random) {
    const uint32_t donors = Random_below(random, 4);
    const uint32_t pairs = 1 + Random_below(random, MOST_VERTICES - donors);
    const double root = 0.25 + 0.55 * Random_uniform(random);
    return random_graph(random, pairs, donors, root * root, 0.5 * Random_below(random, 3));
}

static PackingRules random_rules(Random *random) {
    PackingRules rules = {.cycles = 2 + (int)Random_below(random, 2)};
    rules.chains = (int)Random_below(random, LONGEST_CHAIN + 1);
    rules.transplants_only = Random_below(random, 5) == 0;
    rules.favours_earlier = Random_below(random, 2);
    return rules;
}

TEST(a_packing_is_the_best_in_all_three_criteria) {
    Random random = Random_seeded(1, STREAM_TIES);
    for (int trial = 0; trial < 500; trial++) {
        ArcGraph graph = small_graph(&random);
        const PackingRules rules = random_rules(&random);
        Packing packing = Packing_solve(&graph, rules, NULL);
        const int worth = checked_worth(&graph, rules, &packing);
        const int best = best_worth(&graph, rules);
        assert_true(packing.proven);
        assert_int_equal(packing.bound, packing.transplants);
        assert_int_equal(packing.transplants, (best + PER_HARD) / PER_TRANSPLANT);
        assert_true(rules.transplants_only || worth == best);
        Packing_free(&packing);
        ArcGraph_free(&graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_packing_is_the_best_in_all_three_criteria),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
