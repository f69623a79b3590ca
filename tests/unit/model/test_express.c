/* The express lane against greedy's own loop, which a listener brings back. */
#include "matchtop/model/express.h"
#include "unit.h"

static void ignore(void *context, const Market *market, const News *news, const Deal *deal) {
    (void)context;
    (void)market;
    (void)news;
    (void)deal;
}

static void assert_same(const Market *fast, const Market *slow) {
    assert_memory_equal(fast->classes, slow->classes, sizeof fast->classes);
    assert_memory_equal(fast->waits, slow->waits, sizeof *fast->waits);
    assert_int_equal(fast->ties.state, slow->ties.state);
    assert_memory_equal(fast->room.seats, slow->room.seats,
                        fast->room.slot_count * sizeof *fast->room.seats);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const Line *a = &fast->room.lines[type];
        const Line *b = &slow->room.lines[type];
        assert_int_equal(a->count, b->count);
        if (a->count == 0)
            continue;
        assert_memory_equal(a->keys, b->keys, a->count * sizeof *a->keys);
        assert_memory_equal(a->waiters, b->waiters, a->count * sizeof *a->waiters);
    }
}

/* Returns the most slots with which the lane was open. */
static uint32_t race(double m, double lambda, double p, uint64_t arrivals) {
    Params params = Params_default();
    params.m = m;
    params.lambda = lambda;
    params.p = p;
    World *world = Memory_zeroed(1, sizeof *world);
    Market fast, slow;
    World_init(world, &params, 1, 0);
    Market_init(&fast, &params, 1, 0);
    Market_init(&slow, &params, 1, 0);
    slow.listener = ignore;
    assert_false(Express_is_open(&slow));
    Random cuts = Random_seeded(1, STREAM_SUBSETS);
    uint32_t slots = 0;
    while (world->arrivals < arrivals) {
        const size_t count =
            World_advance(world, INFINITY, 1 + Random_below(&cuts, 2 * WORLD_BLOCK));
        if (Express_is_open(&fast))
            slots = world->slot_count;
        Market_consume(&fast, world, count, world->next_day);
        Market_consume(&slow, world, count, world->next_day);
    }
    assert_same(&fast, &slow);
    Market_free(&fast);
    Market_free(&slow);
    World_free(world);
    free(world);
    return slots;
}

TEST(the_default_market_runs_the_same) {
    assert_true(race(1, 1.33, 0.1, 30000) > 0);
}

TEST(so_does_one_where_the_lane_keeps_closing) {
    assert_true(race(0.13, 1.33, 0.1, 30000) > 0); /* plenty comes and goes */
    assert_true(race(0.03, 1.33, 0.5, 30000) > 0); /* all probes fail now and then */
    assert_true(race(10, 0.02, 0.1, 30000) > 0);   /* and E wait */
}

TEST(so_does_a_large_one_with_its_backlog) {
    assert_true(race(200, 1.33, 0.1, 500000) >= EXPRESS_LARGE);
    assert_true(race(400, 0.3, 0.1, 500000) >= EXPRESS_LARGE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_default_market_runs_the_same),
        cmocka_unit_test(so_does_one_where_the_lane_keeps_closing),
        cmocka_unit_test(so_does_a_large_one_with_its_backlog),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
