/* The yardstick for the engine: the paper's market and nothing more. One policy, hashed edges,
 * GSL's taus2, the means and one histogram. Only those who wait have a clock, so it has fewer
 * events than a world that several policies share. */
#define HAVE_INLINE
#include <gsl/gsl_rng.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LAMBDA 1.33
#define MEAN_STAY 360.0
#define EH_CHANCE 0.1
#define EE_CHANCE 0.04

enum { HARD, EASY, TYPES };
enum { BINS = 256, BIN_DAYS = 10 };

typedef struct {
    double since;
    uint64_t id;
} Member;

typedef struct {
    Member *members;
    uint32_t count;
    uint64_t left, matched;
    double days;
} Side;

typedef struct {
    Side sides[TYPES];
    uint64_t histogram[BINS]; /* of the stays of H */
    gsl_rng *random;
    double now;
} Exchange;

static inline uint32_t below(const Exchange *exchange, uint32_t bound) {
    return (uint32_t)(gsl_rng_get(exchange->random) * bound >> 32);
}

static inline bool fit(uint64_t a, uint64_t b, double chance) {
    uint64_t hash = a < b ? a << 32 | b : b << 32 | a;
    hash = (hash ^ hash >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    hash = (hash ^ hash >> 27) * UINT64_C(0x94d049bb133111eb);
    return hash < (uint64_t)(chance * 0x1p64);
}

static inline Member take(Side *side, uint32_t place) {
    const Member member = side->members[place];
    side->members[place] = side->members[--side->count];
    return member;
}

static inline void record(Exchange *exchange, int type, Member member, bool matched) {
    Side *side = &exchange->sides[type];
    const double stay = exchange->now - member.since;
    side->left++;
    side->matched += matched;
    side->days += stay;
    if (type == HARD)
        exchange->histogram[stay < BINS * BIN_DAYS ? (int)(stay * (1.0 / BIN_DAYS)) : BINS - 1]++;
}

/* No edge is looked at twice under these policies, so a walk from a random start is uniform. */
static inline bool match_among(Exchange *exchange, int type, uint64_t id, double chance) {
    Side *side = &exchange->sides[type];
    if (side->count == 0)
        return false;
    uint32_t place = below(exchange, side->count);
    for (uint32_t tried = 0; tried < side->count; tried++) {
        if (fit(id, side->members[place].id, chance)) {
            record(exchange, type, take(side, place), true);
            return true;
        }
        place = place + 1 == side->count ? 0 : place + 1;
    }
    return false;
}

static inline bool match(Exchange *exchange, int type, uint64_t id) {
    if (type == HARD)
        return match_among(exchange, EASY, id, EH_CHANCE);
    return match_among(exchange, HARD, id, EH_CHANCE) || match_among(exchange, EASY, id, EE_CHANCE);
}

static void play(Exchange *exchange, bool greedy, double m, uint64_t arrivals) {
    Side *sides = exchange->sides;
    const double rate = (2 + LAMBDA) * m;
    for (uint64_t arrived = 0; arrived < arrivals;) {
        const double total = rate + (sides[HARD].count + sides[EASY].count) * (1 / MEAN_STAY);
        exchange->now -= log(gsl_rng_uniform_pos(exchange->random)) / total;
        const double pick = gsl_rng_uniform(exchange->random) * total;
        if (pick < rate) {
            const int type = pick < m ? EASY : HARD;
            const Member member = {exchange->now, arrived++};
            if (greedy && match(exchange, type, member.id))
                record(exchange, type, member, true);
            else
                sides[type].members[sides[type].count++] = member;
            continue;
        }
        const uint32_t place = (uint32_t)((pick - rate) * MEAN_STAY);
        const int type = place < sides[HARD].count ? HARD : EASY;
        const Member member = take(&sides[type], type == HARD ? place : place - sides[HARD].count);
        record(exchange, type, member, !greedy && match(exchange, type, member.id));
    }
}

/* Prints, from day 0 on, the match rate and mean wait of H, and the bin of their median wait. */
int main(int argc, char **argv) {
    const double m = argc == 4 ? strtod(argv[2], NULL) : 0;
    const double arrivals = argc == 4 ? strtod(argv[3], NULL) : 0;
    if (!(m > 0 && m <= 1e4 && arrivals >= 1 && arrivals < 0x1p32) ||
        (strcmp(argv[1], "greedy") != 0 && strcmp(argv[1], "patient") != 0)) {
        fputs("usage: bare_loop greedy|patient M ARRIVALS\n", stderr);
        return EXIT_FAILURE;
    }
    /* Were nobody matched, the number waiting would be Poisson with this mean. */
    const double present = (2 + LAMBDA) * m * MEAN_STAY;
    const size_t capacity = (size_t)(present + 10 * sqrt(present)) + 100;
    Member *members = calloc(TYPES * capacity, sizeof *members);
    if (!members)
        return EXIT_FAILURE;
    Exchange exchange = {.sides = {{.members = members}, {.members = members + capacity}},
                         .random = gsl_rng_alloc(gsl_rng_taus2)};
    play(&exchange, strcmp(argv[1], "greedy") == 0, m, (uint64_t)arrivals);
    const Side *hard = &exchange.sides[HARD];
    int median = 0;
    for (uint64_t through = exchange.histogram[0]; 2 * through < hard->left;)
        through += exchange.histogram[++median];
    printf("%.5f %.3f %d\n", (double)hard->matched / (double)hard->left,
           hard->days / (double)hard->left, median * BIN_DAYS);
    gsl_rng_free(exchange.random);
    free(members);
    return EXIT_SUCCESS;
}
