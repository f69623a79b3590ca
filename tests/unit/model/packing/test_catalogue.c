/* Hunting against trying every path. */
#include "matchtop/model/packing/catalogue.h"
#include "random_arcs.h"
#include "unit.h"

enum { PAIRS = 70, DONORS = 2, VERTICES = PAIRS + DONORS, CHAINS = 4 };

typedef struct {
    size_t count;
    double best;
} Tally;

static bool repeats_last(const Exchange *path) {
    for (int i = 0; i < path->size - 1; i++)
        if (path->members[i] == path->members[path->size - 1])
            return true;
    return false;
}

/* A cycle counts from its lowest member. */
static Tally every_exchange(const ArcGraph *graph, const Prices *prices, double threshold) {
    Tally tally = {0, -INFINITY};
    ExchangeList paths = {0};
    for (uint32_t first = 0; first < VERTICES; first++)
        ExchangeList_add(&paths, &(Exchange){{first}, 1, first >= PAIRS});
    while (paths.count > 0) {
        Exchange path = paths.items[--paths.count];
        if (path.size > 1 && Exchange_has_arcs(&path, graph)) {
            tally.count += Prices_profit(prices, &path) > threshold;
            tally.best = fmax(tally.best, Prices_profit(prices, &path));
        }
        if (path.size++ == (path.is_chain ? CHAINS + 1 : 3))
            continue;
        for (uint32_t next = path.is_chain ? 0 : path.members[0]; next < PAIRS; next++) {
            path.members[path.size - 1] = next;
            if (Bits_has(ArcGraph_row(graph, path.members[path.size - 2]), next) &&
                !repeats_last(&path))
                ExchangeList_add(&paths, &path);
        }
    }
    ExchangeList_free(&paths);
    return tally;
}

/* In quarters, so that there are ties. One odd set is large and one small. */
static void draw_prices(Random *random, Prices *prices, OddSets *sets) {
    for (uint32_t vertex = 0; vertex < VERTICES; vertex++) {
        prices->gains[vertex] = Random_below(random, 9) / 4.0 - 1;
        const bool in_large = Random_below(random, 4);
        const bool in_small = !Random_below(random, 4);
        sets->holding[vertex] = (uint64_t)(in_large | in_small << 1);
        sets->sizes[0] += in_large;
        sets->sizes[1] += in_small;
    }
    prices->toll = Random_below(random, 2);
    prices->charging = Random_below(random, 4);
    prices->charges[0] = prices->charges[1] = 0.5;
}

TEST(a_hunt_misses_nothing_that_is_profitable) {
    Random random = Random_seeded(1, STREAM_TIES);
    ExchangeList found = {0};
    for (size_t trial = 0; trial < 120; trial++) {
        ArcGraph graph = RandomArcs_draw(&random, PAIRS, DONORS, 0.06, 0.4);
        ArcGraph reversed = ArcGraph_reversed(&graph, NULL);
        Catalogue catalogue =
            Catalogue_new(&graph, &reversed, (PackingRules){.cycles = 3, .chains = CHAINS},
                          trial % 2 * 10000, NULL);
        assert_int_equal(catalogue.listed, trial % 2);
        OddSets sets = {.holding = (uint64_t[VERTICES]){0}, .count = 2};
        Prices prices = {.gains = (double[VERTICES]){0}, .sets = &sets};
        draw_prices(&random, &prices, &sets);
        Effort effort = {BUDGET_UNLIMITED, NULL};
        Wanted wanted = {&prices, catalogue.usable, 0.1 + Random_below(&random, 3), NO_QUOTA,
                         SIZE_MAX};
        const Tally tally = every_exchange(&graph, &prices, wanted.threshold);
        assert_true(Catalogue_find(&catalogue, wanted, &effort, &found));
        assert_int_equal(found.count, tally.count);

        wanted.quota = 1;
        wanted.threshold = tally.best - 0.1;
        assert_true(Catalogue_find(&catalogue, wanted, &effort, &found));
        assert_true(found.count > 0 && Exchange_has_arcs(&found.items[0], &graph));
        assert_false(Catalogue_find(&catalogue, wanted, &(Effort){100, NULL}, &found));
        Catalogue_free(&catalogue);
        ArcGraph_free(&graph);
        ArcGraph_free(&reversed);
    }
    ExchangeList_free(&found);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hunt_misses_nothing_that_is_profitable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
