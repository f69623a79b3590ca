#include "matchtop/model/exchange/finder.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/exchange/arcs.h"
#include "matchtop/model/exchange/route.h"
#include "matchtop/model/exchange/sieve.h"

enum {
    NEAR_SETS = WAY_COUNT * BENCH_COUNT,
    /* A set for each stop of each route, of one more route, and of a walk. */
    SETS = NEAR_SETS + (MOST_EQUAL_SHAPES + 2) * ROUTE_MOST_STOPS,
    SEARCH_COST = 250,
    WORD_COST = 60,
};

typedef enum { NEAR_UNKNOWN, NEAR_NONE, NEAR_SOME } Near;

typedef struct {
    Walker walker;
    uint32_t searcher;
    const Sifted *sifted; /* may be NULL */
    uint64_t *near_sets, *route_sets;
    Near near[WAY_COUNT][BENCH_COUNT];
} Search;

void Finder_change(Finder *finder, const Params *params) {
    for (BenchId bench = 0; bench < BENCH_COUNT; bench++)
        finder->shapes[bench] = Shapes_for(bench, &params->rules, params->pool != NULL);
    finder->rules = params->rules;
    finder->favours_oldest = params->ties == TIES_LONGEST;
}

void Finder_free(Finder *finder) {
    free(finder->sets);
}

static uint64_t *near_place(const Search *search, Way way, BenchId bench) {
    return search->near_sets + (size_t)(way * BENCH_COUNT + bench) * search->walker.words;
}

static void find_near(Search *search, Way way, BenchId bench) {
    const Hall *hall = search->walker.hall;
    *search->walker.budget -= WORD_COST * (Budget)Bits_words(hall->benches[bench].count);
    if (!hall->pool && bench != BENCH_DONORS) {
        uint64_t *const sets[WAY_COUNT] = {near_place(search, WAY_OUT, bench),
                                           near_place(search, WAY_IN, bench)};
        const ArcMasks any = Arcs_find_both_ways(hall, search->searcher, bench, sets);
        for (Way each = 0; each < WAY_COUNT; each++)
            search->near[each][bench] = any.of[each] ? NEAR_SOME : NEAR_NONE;
        return;
    }
    uint64_t *set = near_place(search, way, bench);
    const bool any = search->sifted && bench != BENCH_DONORS
                         ? Sieve_find(hall, search->sifted, search->searcher, way, bench, set)
                         : Arcs_find(hall, search->searcher, way, bench, NULL, set);
    search->near[way][bench] = any ? NEAR_SOME : NEAR_NONE;
}

/* Those whom the searcher can give to, or take from; NULL if there are none. */
static inline const uint64_t *near_set(Search *search, Way way, BenchId bench) {
    if (search->near[way][bench] == NEAR_UNKNOWN)
        find_near(search, way, bench);
    return search->near[way][bench] == NEAR_SOME ? near_place(search, way, bench) : NULL;
}

static bool is_worth_a_look(Search *search, const Shape *shape) {
    const int next = shape->searcher + 1;
    const int previous = (shape->is_chain ? shape->searcher : shape->size) - 1;
    return (next == shape->size || near_set(search, WAY_OUT, shape->benches[next])) &&
           (previous < 0 || near_set(search, WAY_IN, shape->benches[previous]));
}

static void fill_stop(Search *search, const Shape *shape, int place, Stop *stop) {
    const uint32_t count = search->walker.hall->benches[stop->bench].count;
    const bool gives = place == (shape->is_chain ? shape->searcher : shape->size) - 1;
    const uint64_t *takers =
        place == shape->searcher + 1 ? near_set(search, WAY_OUT, stop->bench) : NULL;
    const uint64_t *givers = gives ? near_set(search, WAY_IN, stop->bench) : NULL;
    for (uint32_t word = 0; word < Bits_words(count); word++) {
        const uint64_t everyone = word < count / 64 ? UINT64_MAX : (UINT64_C(1) << count % 64) - 1;
        stop->set[word] = (takers ? takers[word] : everyone) & (givers ? givers[word] : everyone);
    }
    stop->gives_to_next = !gives && place + 1 < shape->size;
}

/* Takes the sets of the route with that index. */
static void lay_route(Search *search, const Shape *shape, size_t index, Route *route) {
    route->shape = shape;
    route->length = 0;
    for (int place = 0; place < shape->size; place++) {
        if (place == shape->searcher)
            continue;
        Stop *stop = &route->stops[route->length];
        stop->set = search->route_sets +
                    (index * ROUTE_MOST_STOPS + (size_t)route->length++) * search->walker.words;
        stop->bench = shape->benches[place];
        fill_stop(search, shape, place, stop);
    }
}

static Offer offer_of(const Pick *pick, uint32_t searcher) {
    const Shape *shape = pick->route->shape;
    Offer offer = {.size = shape->size, .is_chain = shape->is_chain};
    for (int place = 0; place < shape->size; place++)
        offer.members[place] =
            place == shape->searcher ? searcher : pick->members[place - (place > shape->searcher)];
    return offer;
}

static double earliest_other(const Search *search, const Offer *offer) {
    double since = INFINITY;
    for (int i = 0; i < offer->size; i++)
        if (offer->members[i] != search->searcher)
            since = fmin(since, search->walker.hall->members[offer->members[i]].agent.since);
    return since;
}

static void keep_older(const Walker *walker, Stop *stop, double since) {
    const Bench *bench = &walker->hall->benches[stop->bench];
    for (uint32_t word = 0; word < Bits_words(bench->count); word++)
        for (uint64_t bits = stop->set[word]; bits; bits &= bits - 1, *walker->budget -= 3)
            if (walker->hall->members[bench->members[64 * word + Bits_lowest(bits)]].agent.since >=
                since)
                stop->set[word] &= ~(bits & -bits);
}

/* Each random exchange with someone older rules out about half of those who are left. */
static Offer seek_older(Search *search, const Shape *shape, Offer offer) {
    for (int stop = 0; stop + 1 < shape->size; stop++) {
        Route route;
        lay_route(search, shape, MOST_EQUAL_SHAPES, &route);
        for (;;) {
            keep_older(&search->walker, &route.stops[stop], earliest_other(search, &offer));
            if (!Route_prepare(&route, &search->walker))
                break;
            const Pick pick = Route_pick(&route, 1, &search->walker);
            if (!pick.route)
                break;
            offer = offer_of(&pick, search->searcher);
        }
    }
    return offer;
}

static Search start_search(Finder *finder, const Hall *hall, uint32_t searcher, Random *random,
                           Budget *budget) {
    uint32_t words = 1;
    for (BenchId bench = 0; bench < BENCH_COUNT; bench++)
        if (Bits_words(hall->benches[bench].count) > words)
            words = Bits_words(hall->benches[bench].count);
    finder->sets =
        Memory_reserve(finder->sets, &finder->capacity, (size_t)SETS * words, sizeof *finder->sets);

    return (Search){.walker = {hall, random, budget, finder->sets, words},
                    .searcher = searcher,
                    .near_sets = finder->sets + (size_t)ROUTE_MOST_STOPS * words,
                    .route_sets = finder->sets + (size_t)(ROUTE_MOST_STOPS + NEAR_SETS) * words};
}

Offer Finder_search(Finder *finder, const Hall *hall, uint32_t searcher, Random *random,
                    Budget *budget) {
    Sifted sifted;
    const Shapes *shapes = &finder->shapes[hall->members[searcher].bench];
    unsigned occupied = 0;
    for (BenchId bench = 0; bench < BENCH_COUNT; bench++)
        occupied |= (unsigned)(hall->benches[bench].count > 0) << bench;
    *budget -= SEARCH_COST;
    if (!shapes->possible[occupied] ||
        (hall->kinds_free && !Sieve_sift(hall, &finder->rules, searcher, &sifted)))
        return (Offer){.size = 0};
    Search search = start_search(finder, hall, searcher, random, budget);
    search.sifted = hall->kinds_free ? &sifted : NULL;
    const Shape *end = shapes->items + shapes->count;
    for (const Shape *shape = shapes->items; shape < end;) {
        Route routes[MOST_EQUAL_SHAPES];
        size_t count = 0;
        for (const uint8_t merit = shape->merit; shape < end && shape->merit == merit; shape++) {
            if (shape->others & ~occupied || !is_worth_a_look(&search, shape))
                continue;
            lay_route(&search, shape, count, &routes[count]);
            count += Route_prepare(&routes[count], &search.walker);
        }
        const Pick pick = count ? Route_pick(routes, count, &search.walker) : (Pick){.route = NULL};
        if (!pick.route)
            continue;
        Offer offer = offer_of(&pick, searcher);
        for (size_t i = 0; finder->favours_oldest && i < count; i++)
            offer = seek_older(&search, routes[i].shape, offer);
        return offer;
    }
    return (Offer){.size = 0};
}
