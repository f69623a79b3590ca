/* Batches against brute force. */
#include "matchtop/model/clearing/clearing.h"
#include "small_graph.h"
#include "unit.h"

enum { PAIR_WEIGHT = 1 << 20 };

/* Without blood types, H-H edges occur. */
static Pool *random_pool(Random *random) {
    const uint32_t count = 2 + Random_below(random, SMALL_GRAPH_MOST);
    PoolBuilder *builder = SmallGraph_builder(count);
    const double density = 0.3 + 0.5 * Random_uniform(random);
    for (uint32_t i = 0; i < count * count; i++)
        if (Random_uniform(random) < density)
            PoolBuilder_add_arc(builder, (Giver){i / count, false}, i % count);
    return PoolBuilder_finish(builder);
}

static void check_batch(Random *random, const Pool *pool, bool oldest_first) {
    const Compatibility compatibility = Compatibility_of(&(Params){
        .p = 0.6 * Random_uniform(random), .q = 0.6 * Random_uniform(random), .pool = pool});
    SmallGraph graph = {.count = 1 + Random_below(random, 12)};
    Agent agents[SMALL_GRAPH_MOST];
    Room room;
    Room_init(&room, pool);
    Room_reserve_slots(&room, SMALL_GRAPH_MOST);
    Room_keep_ages(&room, oldest_first);
    for (uint32_t i = 0; i < graph.count; i++) {
        agents[i] = (Agent){i, i, (uint32_t)Random_next(random), Random_below(random, room.kinds)};
        Room_enter(&room, &agents[i]);
        const bool hard = Compatibility_class(&compatibility, agents[i].kind) == CLASS_HARD;
        graph.weight[i] = PAIR_WEIGHT + hard * (1 << 14) + (oldest_first ? 1 << (12 - i) : 0);
        for (uint32_t j = 0; j < i; j++)
            graph.edge[i][j] = graph.edge[j][i] =
                Compatibility_holds(&compatibility, &agents[i], &agents[j]);
    }
    Clearing clearing = {0};
    Clearing_start(&clearing, &room, &compatibility, random);
    while (!Clearing_work(&clearing, &(Budget){150}))
        continue;
    int weight = 0;
    for (uint32_t vertex = 0; vertex < clearing.matcher.count; vertex++) {
        const uint32_t mate = clearing.matcher.vertices[vertex].mate;
        if (mate == NOBODY)
            continue;
        assert_int_equal(clearing.matcher.vertices[mate].mate, vertex);
        assert_true(graph.edge[clearing.slots[vertex]][clearing.slots[mate]]);
        weight += graph.weight[clearing.slots[vertex]];
    }
    assert_int_equal(weight, SmallGraph_best(&graph));
    Clearing_free(&clearing);
    Room_free(&room);
}

TEST(a_batch_has_the_most_pairs_then_the_most_hard_then_the_oldest) {
    Random random = Random_seeded(1, STREAM_TIES);
    for (int trial = 0; trial < 12000; trial++) {
        Pool *pool = trial % 2 ? random_pool(&random) : NULL;
        check_batch(&random, pool, trial % 4 >= 2);
        Pool_free(pool);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_batch_has_the_most_pairs_then_the_most_hard_then_the_oldest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
