/* Batches and the omniscient matching against brute force, and the fairness of ties. */
#include "matchtop/experiment/omniscient.h"
#include "matchtop/measure/totals.h"
#include "matchtop/model/pool/builder.h"
#include "unit.h"

enum { MOST = 14, PAIR_WEIGHT = 1 << 20 };

typedef struct {
    uint32_t count;
    bool edge[MOST][MOST];
    int weight[MOST];
} Small;

/* The greatest total weight of the agents that one matching covers. */
static int brute_force(const Small *graph) {
    int *best = Memory_zeroed(1U << graph->count, sizeof *best);
    for (uint32_t set = 1; set < 1U << graph->count; set++) {
        const uint32_t first = Bits_lowest(set);
        const uint32_t rest = set & (set - 1);
        best[set] = best[rest];
        for (uint32_t other = first + 1; other < graph->count; other++) {
            if (!(rest >> other & 1) || !graph->edge[first][other])
                continue;
            const int weight =
                graph->weight[first] + graph->weight[other] + best[rest ^ 1U << other];
            if (weight > best[set])
                best[set] = weight;
        }
    }
    const int answer = best[(1U << graph->count) - 1];
    free(best);
    return answer;
}

static PoolBuilder *builder_of(uint32_t pairs) {
    PoolBuilder *builder = PoolBuilder_new("test", false);
    for (uint32_t i = 0; i < pairs; i++)
        PoolBuilder_add_pair(builder, "");
    return builder;
}

/* Without blood types, H-H edges occur. */
static Pool *random_pool(Random *random) {
    const uint32_t count = 2 + Random_below(random, MOST);
    PoolBuilder *builder = builder_of(count);
    const double density = 0.3 + 0.5 * Random_uniform(random);
    for (uint32_t i = 0; i < count * count; i++)
        if (Random_uniform(random) < density)
            PoolBuilder_add_arc(builder, (Giver){i / count, false}, i % count);
    return PoolBuilder_finish(builder);
}

static void check_batch(Random *random, const Pool *pool, bool oldest_first) {
    const Compatibility compatibility = Compatibility_of(&(Params){
        .p = 0.6 * Random_uniform(random), .q = 0.6 * Random_uniform(random), .pool = pool});
    Small graph = {.count = 1 + Random_below(random, 12)};
    Agent agents[MOST];
    Room room;
    Room_init(&room, pool);
    Room_reserve_slots(&room, MOST);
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
    assert_int_equal(weight, brute_force(&graph));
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

static uint64_t omniscient_checked(const VisitLog *visit_log) {
    const uint64_t matched = Omniscient_matched(visit_log, NULL);
    if (visit_log->count > MOST)
        return matched;
    Small graph = {.count = visit_log->count};
    for (uint32_t i = 0; i < graph.count; i++) {
        const Visit *a = &visit_log->visits[i];
        graph.weight[i] = 1;
        for (uint32_t j = i + 1; j < graph.count; j++)
            graph.edge[i][j] =
                visit_log->visits[j].since < a->until &&
                Compatibility_holds(&visit_log->eras[0].compatibility,
                                    &(Agent){0, 0, visit_log->keys[i], a->kind},
                                    &(Agent){0, 0, visit_log->keys[j], visit_log->visits[j].kind});
    }
    assert_int_equal(matched, brute_force(&graph));
    return matched;
}

/* The same graph with every edge tried, as a check on the index of overlaps. */
static uint32_t all_neighbours(void *context, uint32_t vertex, uint32_t *cursor, uint32_t *found) {
    const VisitLog *visit_log = context;
    uint32_t count = 0;
    for (; *cursor < visit_log->count && count < GRAPH_CHUNK; ++*cursor)
        if (VisitLog_has_edge(visit_log, vertex, *cursor))
            found[count++] = *cursor;
    if (*cursor == visit_log->count)
        *cursor = NOBODY;
    return count;
}

static uint64_t plain_maximum(VisitLog *visit_log) {
    Matcher matcher = {0};
    uint64_t matched = 0;
    Matcher_reset(&matcher, (Graph){visit_log, all_neighbours, NULL});
    Matcher_add_vertices(&matcher, visit_log->count);
    for (uint32_t vertex = 0; vertex < visit_log->count; vertex++) {
        Budget budget = BUDGET_UNLIMITED;
        Matcher_offer(&matcher, vertex, &budget);
        Matcher_work(&matcher, &budget);
        matched += matcher.vertices[vertex].mate != NOBODY;
    }
    Matcher_free(&matcher);
    return matched;
}

TEST(omniscient_equals_brute_force_and_no_policy_beats_it) {
    Simulation *simulation = Memory_zeroed(1, sizeof *simulation);
    for (uint64_t seed = 0; seed < 500; seed++) {
        const Scenario scenario = Scenario_of(
            &(Params){
                .m = 1, .lambda = (double)(seed % 3) - 1, .d = 4, .p = 0.3, .q = 0.3, .period = 1},
            seed, 0);
        VisitLog visit_log = {0};
        Simulation_init(simulation, &scenario);
        VisitLog_attach(&visit_log, simulation);
        Simulation_advance(simulation, INFINITY, seed % 10 ? 12 : 400, &(Budget){BUDGET_UNLIMITED});
        const uint64_t best = omniscient_checked(&visit_log);
        assert_int_equal(best, plain_maximum(&visit_log));
        for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
            const Totals totals = Totals_of(&simulation->markets[policy], simulation->now);
            assert_true(Totals_group(&totals, GROUP_ALL).left[FATE_MATCHED] <= (double)best);
        }
        VisitLog_free(&visit_log);
        Simulation_free(simulation);
    }
    free(simulation);
}

static void check_ties(Room *room, const Compatibility *compatibility, const Agent *seeker,
                       uint32_t waiting) {
    enum { TRIALS = 30000 };
    Random random = Random_seeded(2, STREAM_TIES);
    uint32_t *wins = Memory_zeroed(waiting, sizeof *wins);
    const double chance = 1.0 / Search_count(room, compatibility, seeker, UINT32_MAX);
    for (int trial = 0; trial < TRIALS; trial++)
        wins[Room_agent(room, Search_partner(room, compatibility, seeker, &random)).slot]++;
    for (uint32_t slot = 0; slot < waiting; slot++) {
        const Agent agent = Room_agent(room, room->seats[slot]);
        assert_share(wins[slot], TRIALS,
                     Compatibility_holds(compatibility, seeker, &agent) ? chance : 0);
    }
    free(wins);
    Room_free(room);
}

TEST(ties_are_uniform_whether_probed_or_scanned) {
    const Compatibility compatibility = Compatibility_of(&(Params){.p = 0.1});
    Random random = Random_seeded(3, STREAM_WORLD);
    for (uint32_t waiting = 50; waiting <= 200; waiting *= 4) {
        Room room;
        Room_init(&room, NULL);
        Room_reserve_slots(&room, waiting + 1);
        for (uint32_t slot = 0; slot < waiting; slot++)
            Room_enter(&room, &(Agent){0, slot, (uint32_t)Random_next(&random), TYPE_HARD});
        check_ties(&room, &compatibility, &(Agent){0, waiting, 7, TYPE_EASY}, waiting);
    }
}

TEST(ties_are_uniform_among_unlike_pairs) {
    static const uint32_t KINDS[] = {1, 2, 2, 2, 2, 3, 4, 4, 69, 69};
    PoolBuilder *builder = builder_of(70);
    for (uint32_t kind = 1; kind < 70; kind++) {
        if (kind != 3)
            PoolBuilder_add_arc(builder, (Giver){0, false}, kind);
        PoolBuilder_add_arc(builder, (Giver){kind, false}, 0);
    }
    Pool *pool = PoolBuilder_finish(builder);
    Room room;
    Room_init(&room, pool);
    Room_reserve_slots(&room, 11);
    for (uint32_t slot = 0; slot < COUNT_OF(KINDS); slot++)
        Room_enter(&room, &(Agent){0, slot, 0, KINDS[slot]});
    check_ties(&room, &(Compatibility){.pool = pool}, &(Agent){0, 10, 0, 0}, COUNT_OF(KINDS));
    Pool_free(pool);
}

TEST(vector_probes_equal_the_portable_ones) {
    Random random = Random_seeded(4, STREAM_WORLD);
    uint32_t keys[80 + KEYS_PADDING];
    for (uint32_t trial = 0; trial < 4000; trial++) {
        for (size_t i = 0; i < COUNT_OF(keys); i++)
            keys[i] = (uint32_t)Random_next(&random);
        const Threshold threshold =
            Compatibility_of(&(Params){.p = trial % 11 / 10.0}).threshold[0][1];
        assert_int_equal(Compatibility_mask(keys, trial % 80, trial, threshold),
                         Compatibility_mask_portable(keys, trial % 80, trial, threshold));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_batch_has_the_most_pairs_then_the_most_hard_then_the_oldest),
        cmocka_unit_test(omniscient_equals_brute_force_and_no_policy_beats_it),
        cmocka_unit_test(ties_are_uniform_whether_probed_or_scanned),
        cmocka_unit_test(ties_are_uniform_among_unlike_pairs),
        cmocka_unit_test(vector_probes_equal_the_portable_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
