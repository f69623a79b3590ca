/* Whom a search finds. */
#include "matchtop/model/pool/synthetic.h"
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
        const Agent agent = Room_agent(room, Room_seat(room, slot));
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

TEST(a_skip_passes_no_compatible_key_and_stays_in_the_line) {
    enum { KEYS = 1000 };
    Random random = Random_seeded(2, STREAM_TIES);
    uint32_t keys[KEYS];
    for (int i = 0; i < KEYS; i++)
        keys[i] = (uint32_t)Random_next(&random);
    for (uint32_t key = 0; key < 2000; key++) {
        const uint32_t count = 1 + Random_below(&random, KEYS);
        const uint32_t start = Random_below(&random, count);
        /* That of the key that fits best, which is then only just compatible. */
        Threshold threshold = INT32_MAX;
        for (uint32_t i = 0; i < KEYS; i++)
            if (Compatibility_draw(keys[i], key) < threshold)
                threshold = Compatibility_draw(keys[i], key);
        const uint32_t next = Compatibility_skip(keys, start, count, key, threshold);
        assert_true(next < count && (next - start) % 64 == 0);
        for (uint32_t i = start; i < next; i++)
            assert_false(Compatibility_of_keys(keys[i], key, threshold));
    }
}

/* Wider than one mask of 64, and so sparse that the line is read through and not probed. */
TEST(ties_are_uniform_across_the_chunks_of_a_long_sparse_line) {
    enum { WAITING = 300 };
    static const uint32_t FITTING[] = {3, 70, 90, 100, 127, 256, 299};
    const Compatibility compatibility = Compatibility_of(&(Params){.p = 0.01});
    const Agent seeker = {0, WAITING, 7, TYPE_EASY};
    Room room;
    Room_init(&room, NULL);
    Room_reserve_slots(&room, WAITING + 1);
    Agent agent = {.kind = TYPE_HARD};
    for (size_t next = 0; agent.slot < WAITING; agent.slot++) {
        const bool fits = agent.slot == FITTING[next];
        do
            agent.key++;
        while (Compatibility_holds(&compatibility, &seeker, &agent) != fits);
        next += fits;
        Room_enter(&room, &agent);
    }
    check_ties(&room, &compatibility, &seeker, WAITING);
}

/* By trying everyone: the longest-waiting H that fits, or else the longest-waiting E. */
static uint32_t rightful_partner(const Room *room, const Compatibility *compatibility,
                                 const Agent *seeker) {
    for (Type type = TYPE_HARD; type < TYPE_COUNT; type++) {
        for (uint32_t slot = 0; slot < seeker->slot; slot++) {
            if (!Room_holds(room, slot))
                continue;
            const Agent agent = Room_agent(room, Room_seat(room, slot));
            if (Class_type(Compatibility_class(compatibility, agent.kind)) == type &&
                Compatibility_holds(compatibility, seeker, &agent))
                return slot;
        }
    }
    return NOBODY;
}

static void check_seniority(const Pool *pool, uint32_t ages_from) {
    enum { AGENTS = 400 };
    const Compatibility compatibility =
        Compatibility_of(&(Params){.p = 0.1, .q = 0.2, .pool = pool});
    Random random = Random_seeded(5, STREAM_WORLD);
    Room room;
    int found = 0;
    Room_init(&room, pool);
    Room_reserve_slots(&room, AGENTS);
    for (uint32_t slot = 0; slot < AGENTS; slot++) {
        const Agent agent = {slot, slot, (uint32_t)Random_next(&random),
                             Random_below(&random, room.kinds)};
        Room_keep_ages(&room, slot >= ages_from);
        if (slot >= ages_from) {
            const Seat seat = Search_partner(&room, &compatibility, &agent, &random);
            assert_int_equal(seat.kind == NOBODY ? NOBODY : Room_agent(&room, seat).slot,
                             rightful_partner(&room, &compatibility, &agent));
            found += seat.kind != NOBODY;
        }
        Room_enter(&room, &agent);
        /* Leaving reorders a line, so that position says nothing of age. */
        const uint32_t leaving = Random_below(&random, slot + 1);
        if (Room_holds(&room, leaving))
            Room_leave(&room, Room_seat(&room, leaving));
    }
    assert_true(found > AGENTS / 4);
    Room_free(&room);
}

TEST(the_longest_waiting_wins_a_tie_even_if_that_rule_comes_late) {
    Pool *pool = Synthetic_draw("saidman", 70, 1);
    for (uint32_t ages_from = 0; ages_from <= 100; ages_from += 100) {
        check_seniority(NULL, ages_from);
        check_seniority(pool, ages_from);
    }
    Pool_free(pool);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ties_are_uniform_whether_probed_or_scanned),
        cmocka_unit_test(ties_are_uniform_among_unlike_pairs),
        cmocka_unit_test(vector_probes_equal_the_portable_ones),
        cmocka_unit_test(a_skip_passes_no_compatible_key_and_stays_in_the_line),
        cmocka_unit_test(ties_are_uniform_across_the_chunks_of_a_long_sparse_line),
        cmocka_unit_test(the_longest_waiting_wins_a_tie_even_if_that_rule_comes_late),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
