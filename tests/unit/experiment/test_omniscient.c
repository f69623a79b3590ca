/* The omniscient matching against brute force. */
#include "matchtop/experiment/omniscient.h"
#include "matchtop/measure/totals.h"
#include "small_graph.h"
#include "unit.h"

static uint64_t omniscient_checked(const VisitLog *visit_log) {
    const uint64_t matched = Omniscient_matched(visit_log, NULL);
    if (visit_log->count > SMALL_GRAPH_MOST)
        return matched;
    SmallGraph graph = {.count = visit_log->count};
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
    assert_int_equal(matched, SmallGraph_best(&graph));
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
        const Scenario scenario = Scenario_of(&(Params){.m = 1,
                                                        .lambda = (double)(seed % 3) - 1,
                                                        .d = 4,
                                                        .p = 0.3,
                                                        .q = 0.3,
                                                        .period = 1,
                                                        .rules = RULES_USUAL},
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(omniscient_equals_brute_force_and_no_policy_beats_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
