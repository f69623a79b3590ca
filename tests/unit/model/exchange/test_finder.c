/* One agent's search, against a list of every exchange. */
#include <string.h>

#include "matchtop/model/exchange/arcs.h"
#include "matchtop/model/exchange/finder.h"
#include "matchtop/model/exchange/sieve.h"
#include "small_graph.h"
#include "unit.h"

enum { MOST_LISTED = 8000 };

typedef struct {
    Params params;
    Pool *pool;
    Hall hall;
    Finder finder;
    uint32_t searcher;
    Offer best[MOST_LISTED];
    size_t count;
} Scene;

static Pool *random_pool(Random *random, double density) {
    enum { PAIRS = 70 };
    PoolBuilder *builder = SmallGraph_builder(PAIRS);
    for (uint32_t from = 0; from < PAIRS + 3; from++) {
        const Giver giver =
            from < PAIRS ? (Giver){from, false} : PoolBuilder_add_altruist(builder, "a");
        for (uint32_t to = 0; to < PAIRS && from < PAIRS + 2; to++)
            if (Random_uniform(random) < density)
                PoolBuilder_add_arc(builder, giver, to);
    }
    return PoolBuilder_finish(builder);
}

static uint32_t admit_anyone(Scene *scene, Random *random) {
    /* A pool's last pairs, so that there are copies, in both of its words. */
    const uint32_t kind = scene->pool ? 58 + Random_below(random, 12) : Random_below(random, 2);
    const uint32_t role = Random_below(random, 12);
    const uint32_t altruist = KIND_ALTRUIST | (scene->pool ? kind % 3 : TYPE_EASY);
    const uint32_t member =
        Hall_admit(&scene->hall, (Agent){Random_uniform(random), 0, (uint32_t)Random_next(random),
                                         role == 0 ? altruist : kind});
    if (role == 1)
        Hall_make_bridge(&scene->hall, member);
    return member;
}

/* Written out again from the rules, with nothing of the code under test. */
static int merit_of(const Hall *hall, const Offer *offer) {
    int merit = !offer->is_chain;
    for (int i = offer->is_chain; i < offer->size; i++)
        merit += 10 + 100 * (hall->members[offer->members[i]].bench == BENCH_HARD);
    return merit;
}

static double oldest_of(const Scene *scene, const Offer *offer) {
    double since = INFINITY;
    for (int i = 0; i < offer->size; i++)
        if (offer->members[i] != scene->searcher)
            since = fmin(since, scene->hall.members[offer->members[i]].agent.since);
    return since;
}

static void consider(Scene *scene, const Offer *offer) {
    bool has_searcher = false;
    for (int i = 0; i < offer->size; i++)
        has_searcher |= offer->members[i] == scene->searcher;
    if (!has_searcher || offer->size < 2 ||
        (!offer->is_chain &&
         !Arcs_has(&scene->hall, offer->members[offer->size - 1], offer->members[0])))
        return;
    double lead =
        scene->count ? merit_of(&scene->hall, offer) - merit_of(&scene->hall, scene->best) : 1;
    if (lead == 0 && scene->params.ties == TIES_LONGEST)
        lead = oldest_of(scene, scene->best) - oldest_of(scene, offer);
    scene->count *= lead <= 0;
    assert_true(scene->count < MOST_LISTED);
    if (lead >= 0)
        scene->best[scene->count++] = *offer;
}

static bool can_follow(const Scene *scene, const Offer *path, uint32_t member) {
    for (int i = 0; i < path->size; i++)
        if (path->members[i] == member)
            return false;
    return (member == scene->searcher || Hall_is_free(&scene->hall, member)) &&
           Arcs_has(&scene->hall, path->members[path->size - 1], member);
}

static void list_from(Scene *scene, uint32_t first) {
    Offer path = {{first}, 1, scene->hall.members[first].bench == BENCH_DONORS};
    const int most = path.is_chain ? scene->params.rules.chains + 1 : scene->params.rules.cycles;
    for (uint32_t next = 0;;) {
        if (next == scene->hall.member_count || path.size == most) {
            if (path.size == 1)
                return;
            next = path.members[--path.size] + 1;
        } else if (can_follow(scene, &path, next)) {
            path.members[path.size++] = next;
            consider(scene, &path);
            next = 0;
        } else {
            next++;
        }
    }
}

static void set_scene(Scene *scene, Random *random, int trial, uint32_t agents, double density) {
    Hall *hall = &scene->hall;
    scene->params = Params_default();
    scene->params.pool = scene->pool = trial % 3 ? random_pool(random, density) : NULL;
    if (trial % 3 == 2) { /* as in a large pool */
        free(scene->pool->givers);
        scene->pool->givers = NULL;
    }
    scene->params.p = scene->params.q = density * density;
    scene->params.ties = trial % 4 ? TIES_RANDOM : TIES_LONGEST;
    scene->params.rules.cycles = 2 + (int)Random_below(random, 2);
    scene->params.rules.chains = (int)Random_below(random, agents > 20 ? 3 : 5);
    Hall_init(hall, &scene->params);
    Finder_change(&scene->finder, &scene->params);
    for (uint32_t i = 0; i < agents; i++)
        Hall_seat(hall, admit_anyone(scene, random));
    scene->searcher = admit_anyone(scene, random);
    for (uint32_t i = 0; i < agents; i++) {
        const uint32_t from = Random_below(random, agents + 1);
        const uint32_t to = Random_below(random, agents + 1);
        if (Arcs_has(hall, from, to))
            Hall_note_failure(hall, from, to);
    }
    Hall_unseat(hall, 0); /* one is held */
    scene->count = 0;
    for (uint32_t i = 1; i <= agents; i++)
        if (i == scene->searcher || hall->members[i].bench == BENCH_DONORS)
            list_from(scene, i);
}

static void clear_scene(Scene *scene) {
    Hall_free(&scene->hall);
    Pool_free(scene->pool);
}

/* Which of the best it finds; their count for none. */
static size_t search(Scene *scene, Random *random) {
    const Offer found =
        Finder_search(&scene->finder, &scene->hall, scene->searcher, random, &(Budget){0});
    size_t index = 0;
    while (index < scene->count && (scene->best[index].size != found.size ||
                                    memcmp(scene->best[index].members, found.members,
                                           found.size * sizeof *found.members) != 0))
        index++;
    assert_true(scene->count ? index < scene->count : found.size == 0);
    return index;
}

TEST(a_search_finds_one_of_the_best_exchanges_or_none_if_there_is_none) {
    Random random = Random_seeded(1, STREAM_TIES);
    Scene *scene = Memory_zeroed(1, sizeof *scene);
    int sizes[SHAPE_MOST_AGENTS + 1] = {0};
    for (int trial = 0; trial < 3000; trial++) {
        const bool large = trial % 25 == 0;
        set_scene(scene, &random, trial, large ? 200 : 2 + Random_below(&random, 14),
                  (large ? 0.1 : 0.7) * Random_uniform(&random));
        search(scene, &random);
        sizes[scene->count ? scene->best[0].size : 0]++;
        clear_scene(scene);
    }
    for (int size = 0; size <= SHAPE_MOST_AGENTS; size++)
        assert_true(size == 1 || sizes[size] > 30);
    Finder_free(&scene->finder);
    free(scene);
}

/* Over all the scenes, chi-squared is close to normal. */
TEST(ties_are_uniform_over_exchanges_whether_they_are_probed_for_or_gone_through) {
    enum { DRAWS_EACH = 20, MOST_TIED = 150 };
    Random random = Random_seeded(2, STREAM_TIES);
    Scene *scene = Memory_zeroed(1, sizeof *scene);
    double chi_squared = 0;
    double freedom = 0;
    for (int trial = 0; trial < 400; trial++) {
        set_scene(scene, &random, trial, 16, 0.3 + 0.5 * Random_uniform(&random));
        if (scene->params.ties == TIES_RANDOM && scene->count > 1 && scene->count <= MOST_TIED) {
            double hits[MOST_TIED] = {0};
            for (size_t i = 0; i < DRAWS_EACH * scene->count; i++)
                hits[search(scene, &random)]++;
            for (size_t i = 0; i < scene->count; i++)
                chi_squared += pow(hits[i] - DRAWS_EACH, 2) / DRAWS_EACH;
            freedom += (double)scene->count - 1;
        }
        clear_scene(scene);
    }
    assert_true(freedom > 2000);
    assert_near(chi_squared, freedom, 4 * sqrt(2 * freedom));
    Finder_free(&scene->finder);
    free(scene);
}

TEST(the_two_arcs_of_a_pair_are_independent_and_together_are_the_swap) {
    enum { PAIRS = 40000 };
    Random random = Random_seeded(3, STREAM_TIES);
    const ArcOdds odds = ArcOdds_of(0.09);
    int seen[2][2] = {{0}};
    for (int i = 0; i < PAIRS; i++) {
        const uint32_t a = (uint32_t)Random_next(&random);
        const uint32_t b = (uint32_t)Random_next(&random);
        const bool there = Compatibility_gives(a, b, &odds);
        const bool back = Compatibility_gives(b, a, &odds);
        assert_int_equal(there && back, Compatibility_of_keys(a, b, odds.both));
        seen[there][back]++;
    }
    assert_share(seen[1][1], PAIRS, 0.09);
    assert_share(seen[1][0], PAIRS, 0.21);
    assert_share(seen[0][1], PAIRS, 0.21);
}

TEST(copies_of_one_pair_never_give_to_each_other) {
    PoolBuilder *builder = SmallGraph_builder(1);
    PoolBuilder_add_arc(builder, (Giver){0, false}, 0);
    Params params = Params_default();
    Pool *pool = PoolBuilder_finish(builder);
    params.pool = pool;
    Hall hall;
    Hall_init(&hall, &params);
    const uint32_t pair = Hall_admit(&hall, (Agent){.kind = 0});
    const uint32_t bridge = Hall_admit(&hall, (Agent){.kind = KIND_BRIDGE});
    assert_false(Arcs_has(&hall, bridge, pair) ||
                 Arcs_has(&hall, Hall_admit(&hall, (Agent){.kind = 0}), pair));
    uint64_t found = 0;
    Hall_seat(&hall, pair);
    assert_false(Arcs_find(&hall, bridge, WAY_OUT, BENCH_HARD, NULL, &found) ||
                 Sieve_find_among(&hall, bridge, WAY_OUT, BENCH_HARD, &(uint64_t){1}, &found));
    Hall_free(&hall);
    Pool_free(pool);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_search_finds_one_of_the_best_exchanges_or_none_if_there_is_none),
        cmocka_unit_test(
            ties_are_uniform_over_exchanges_whether_they_are_probed_for_or_gone_through),
        cmocka_unit_test(the_two_arcs_of_a_pair_are_independent_and_together_are_the_swap),
        cmocka_unit_test(copies_of_one_pair_never_give_to_each_other),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
