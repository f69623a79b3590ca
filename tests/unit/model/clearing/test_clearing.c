/* Batches against brute force. */
#include "matchtop/model/clearing/clearing.h"
#include "matchtop/model/search.h"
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
    Clearing_start(&clearing, &room, &compatibility, 0, random);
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

/* Before day `newcomers_since`, only those enter who fit nobody. */
static void fill(Room *room, const Compatibility *compatibility, uint32_t agents,
                 double newcomers_since, Random random) {
    Room_init(room, NULL);
    Room_reserve_slots(room, agents);
    Room_keep_ages(room, Random_below(&random, 2));
    const double easy_share = Random_uniform(&random);
    for (uint32_t slot = 0; slot < agents; slot++) {
        const Agent agent = {slot, slot, (uint32_t)Random_next(&random),
                             Random_uniform(&random) < easy_share};
        if (slot >= newcomers_since || Search_count(room, compatibility, &agent, 1) == 0)
            Room_enter(room, &agent);
    }
}

/* Empty chunks aside. */
static void assert_same_chunks(const Graph *hashed, const Graph *listed, uint32_t vertex) {
    uint32_t cursors[2] = {0, 0};
    for (uint32_t count = 1; count > 0;) {
        uint32_t found[2][GRAPH_CHUNK];
        for (count = 0; count == 0 && cursors[0] != NOBODY;) {
            uint32_t chunk[GRAPH_CHUNK];
            for (uint32_t i = 0,
                          all = hashed->neighbours(hashed->context, vertex, &cursors[0], chunk);
                 i < all; i++)
                if (chunk[i] != vertex)
                    found[0][count++] = chunk[i];
        }
        assert_int_equal(cursors[1] == NOBODY
                             ? 0
                             : listed->neighbours(listed->context, vertex, &cursors[1], found[1]),
                         count);
        assert_memory_equal(found[0], found[1], count * sizeof(uint32_t));
    }
}

TEST(listed_edges_give_the_very_same_batch) {
    static const ClearingOps *const GRAPHS[2] = {&TWO_TYPE_GRAPH, &SPARSE_GRAPH};
    Random random = Random_seeded(2, STREAM_TIES);
    Clearing clearings[2] = {{0}};
    uint32_t matched = 0;
    for (int trial = 0; trial < 400; trial++) {
        const uint32_t agents = 30 + Random_below(&random, 600);
        const Compatibility compatibility =
            Compatibility_of(&(Params){.p = Random_below(&random, 12) / (double)agents,
                                       .q = Random_below(&random, 12) / (double)agents});
        const double newcomers_since = Random_below(&random, agents);
        Room rooms[2];
        Random ties[2] = {random, random};
        for (int i = 0; i < 2; i++) {
            fill(&rooms[i], &compatibility, agents, newcomers_since, random);
            Clearing_start_as(&clearings[i], GRAPHS[i], &rooms[i], &compatibility, newcomers_since,
                              &ties[i]);
            while (!Clearing_work(&clearings[i], &(Budget){500}))
                continue;
            Room_free(&rooms[i]);
        }
        assert_int_equal(ties[0].state, ties[1].state);
        assert_int_equal(clearings[0].matcher.count, clearings[1].matcher.count);
        for (uint32_t vertex = 0; vertex < clearings[0].matcher.count; vertex++) {
            assert_int_equal(clearings[0].slots[vertex], clearings[1].slots[vertex]);
            assert_int_equal(clearings[0].matcher.vertices[vertex].mate,
                             clearings[1].matcher.vertices[vertex].mate);
            assert_same_chunks(&clearings[0].matcher.graph, &clearings[1].matcher.graph, vertex);
            matched += clearings[0].matcher.vertices[vertex].mate != NOBODY;
        }
    }
    assert_true(matched > 10000);
    Clearing_free(&clearings[0]);
    Clearing_free(&clearings[1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_batch_has_the_most_pairs_then_the_most_hard_then_the_oldest),
        cmocka_unit_test(listed_edges_give_the_very_same_batch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
