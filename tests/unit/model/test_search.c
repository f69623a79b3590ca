/* Whom a search finds. */
#include "matchtop/model/search.h"
#include "small_graph.h"
#include "unit.h"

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
    PoolBuilder *builder = SmallGraph_builder(70);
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
        cmocka_unit_test(ties_are_uniform_whether_probed_or_scanned),
        cmocka_unit_test(ties_are_uniform_among_unlike_pairs),
        cmocka_unit_test(vector_probes_equal_the_portable_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
