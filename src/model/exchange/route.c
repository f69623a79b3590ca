#include "matchtop/model/exchange/route.h"

#include <math.h>
#include <string.h>

#include "matchtop/model/exchange/arcs.h"
#include "matchtop/model/exchange/sieve.h"

enum { FIND_COST = 25, WORD_COST = 20, PROBE_COST = 40, MANY = 32 };

static uint32_t words_of(const Walker *walker, const Stop *stop) {
    return Bits_words(walker->hall->benches[stop->bench].count);
}

static uint32_t member_at(const Walker *walker, const Stop *stop, uint32_t position) {
    return walker->hall->benches[stop->bench].members[position];
}

static uint32_t count_of(const uint64_t *set, uint32_t words) {
    uint32_t count = 0;
    for (uint32_t word = 0; word < words; word++)
        count += Bits_count(set[word]);
    return count;
}

static uint32_t position_by_rank(const uint64_t *set, uint32_t rank) {
    uint32_t word = 0;
    for (; rank >= Bits_count(set[word]); word++)
        rank -= Bits_count(set[word]);
    uint64_t bits = set[word];
    for (; rank > 0; rank--)
        bits &= bits - 1;
    return 64 * word + Bits_lowest(bits);
}

static bool find(const Walker *walker, uint32_t member, Way way, const Stop *stop,
                 const uint64_t *among, uint64_t *found) {
    *walker->budget -= FIND_COST + WORD_COST * words_of(walker, stop) +
                       walker->hall->members[member].failure_count;
    if (walker->hall->kinds_free && stop->bench != BENCH_DONORS && stop->count > MANY)
        return Sieve_find_among(walker->hall, member, way, stop->bench, among, found);
    return Arcs_find(walker->hall, member, way, stop->bench, among, found);
}

/* Keeps those at `stop` who have an arc with anyone at `other`. In a dense market the first few
 * reach them all. */
static bool keep_reached(const Walker *walker, const Stop *other, Way way, Stop *stop) {
    const uint32_t words = words_of(walker, stop);
    uint64_t *unreached = memcpy(walker->scratch, stop->set, words * sizeof *stop->set);
    uint64_t *found = unreached + walker->words;
    uint64_t any_left = 1;
    for (uint32_t word = 0; any_left && word < words_of(walker, other); word++) {
        for (uint64_t bits = other->set[word]; any_left && bits; bits &= bits - 1) {
            if (!find(walker, member_at(walker, other, 64 * word + Bits_lowest(bits)), way, stop,
                      unreached, found))
                continue;
            any_left = 0;
            for (uint32_t i = 0; i < words; i++)
                any_left |= unreached[i] &= ~found[i];
        }
    }
    uint64_t any_kept = 0;
    for (uint32_t i = 0; i < words; i++)
        any_kept |= stop->set[i] &= ~unreached[i];
    return any_kept != 0;
}

/* `step` is 1 along the arcs, and -1 against them. */
static bool narrow(Route *route, const Walker *walker, int step) {
    Stop *stops = route->stops;
    for (int i = step > 0 ? 1 : route->length - 2; i >= 0 && i < route->length; i += step)
        if (stops[step > 0 ? i - 1 : i].gives_to_next &&
            !keep_reached(walker, &stops[i - step], step > 0 ? WAY_OUT : WAY_IN, &stops[i]))
            return false;
    return true;
}

static bool count_stops(Route *route, const Walker *walker) {
    for (Stop *stop = route->stops; stop < route->stops + route->length; stop++) {
        stop->count = count_of(stop->set, words_of(walker, stop));
        if (stop->count == 0)
            return false;
    }
    return true;
}

/* Work starts from the end with fewer candidates. */
static int direction_of(const Route *route) {
    return route->stops[0].count <= route->stops[route->length - 1].count ? 1 : -1;
}

bool Route_prepare(Route *route, const Walker *walker) {
    if (!count_stops(route, walker))
        return false;
    const int step = direction_of(route);
    return route->length <= 2 || (narrow(route, walker, step) && narrow(route, walker, -step) &&
                                  count_stops(route, walker));
}

static double combinations_of(const Route *route) {
    double product = 1;
    for (int i = 0; i < route->length; i++)
        product *= route->stops[i].count;
    return product;
}

/* Takes anyone at each stop, and sees whether they make an exchange. */
static bool probe(const Route *route, const Walker *walker, uint32_t *members) {
    for (int i = 0; i < route->length; i++) {
        const Stop *stop = &route->stops[i];
        *walker->budget -= PROBE_COST + words_of(walker, stop);
        members[i] = member_at(
            walker, stop, position_by_rank(stop->set, Random_below(walker->random, stop->count)));
        if (i > 0 && stop[-1].gives_to_next && !Arcs_has(walker->hall, members[i - 1], members[i]))
            return false;
        for (int earlier = 0; earlier < i; earlier++)
            if (members[earlier] == members[i])
                return false;
    }
    return true;
}

/* A walk through a route's stops, from one end. */
typedef struct {
    const Route *route;
    int first, step;
    uint32_t members[ROUTE_MOST_STOPS]; /* by stop */
    uint32_t words[ROUTE_MOST_STOPS];   /* by depth: how far its set has been gone through */
} Walk;

/* The candidates at a depth who fit those chosen before. */
static uint64_t *open_depth(Walk *walk, const Walker *walker, int depth) {
    const int index = walk->first + depth * walk->step;
    const Stop *stop = &walk->route->stops[index];
    uint64_t *set = walker->scratch + (size_t)depth * walker->words;
    if (depth > 0 && stop[walk->step > 0 ? -1 : 0].gives_to_next)
        find(walker, walk->members[index - walk->step], walk->step > 0 ? WAY_OUT : WAY_IN, stop,
             stop->set, set);
    else
        memcpy(set, stop->set, words_of(walker, stop) * sizeof *set);
    for (int earlier = walk->first; earlier != index; earlier += walk->step) {
        const Member *member = &walker->hall->members[walk->members[earlier]];
        if (member->bench == stop->bench)
            Bits_remove(set, member->position);
    }
    *walker->budget -= FIND_COST;
    walk->words[depth] = 0;
    return set;
}

/* False once the depth has no more. */
static bool choose_next(Walk *walk, const Walker *walker, int depth) {
    const int index = walk->first + depth * walk->step;
    const Stop *stop = &walk->route->stops[index];
    uint64_t *set = walker->scratch + (size_t)depth * walker->words;
    for (uint32_t *word = &walk->words[depth]; *word < words_of(walker, stop); ++*word) {
        if (!set[*word])
            continue;
        walk->members[index] = member_at(walker, stop, 64 * *word + Bits_lowest(set[*word]));
        set[*word] &= set[*word] - 1;
        return true;
    }
    return false;
}

/* Reservoir sampling, which takes the last stop's candidates all at once. */
static void go_through(const Route *route, const Walker *walker, uint64_t *seen, Pick *pick) {
    const int deepest = route->length - 1;
    const int step = direction_of(route);
    Walk walk = {.route = route, .first = step > 0 ? 0 : deepest, .step = step};
    const int last = deepest - walk.first;
    for (int depth = 0;; depth++) {
        const uint64_t *set = open_depth(&walk, walker, depth);
        if (depth == deepest) {
            const uint32_t count = count_of(set, words_of(walker, &route->stops[last]));
            *seen += count;
            const uint64_t rank =
                count ? Random_high_product(Random_next(walker->random), *seen) : 0;
            if (rank < count) {
                walk.members[last] =
                    member_at(walker, &route->stops[last], position_by_rank(set, (uint32_t)rank));
                pick->route = route;
                memcpy(pick->members, walk.members, sizeof walk.members);
            }
            depth--;
        }
        while (depth >= 0 && !choose_next(&walk, walker, depth))
            depth--;
        if (depth < 0)
            return;
    }
}

/* Of n combinations, w are exchanges. Probing takes n/w tries and going through them about w steps,
 * so one of the two is over within the root of n. Both are uniform. */
Pick Route_pick(const Route *routes, size_t count, const Walker *walker) {
    Pick pick = {.route = NULL};
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += combinations_of(&routes[i]);
    for (uint64_t tries = (uint64_t)(sqrt(total) / 3); tries > 0; tries--) {
        const Route *route = routes;
        double rest = count > 1 ? total * Random_uniform(walker->random) : 0;
        for (; route + 1 < routes + count && rest >= combinations_of(route); route++)
            rest -= combinations_of(route);
        if (probe(route, walker, pick.members)) {
            pick.route = route;
            return pick;
        }
    }
    uint64_t seen = 0;
    for (size_t i = 0; i < count; i++)
        go_through(&routes[i], walker, &seen, &pick);
    return pick;
}
