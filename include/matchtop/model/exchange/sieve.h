/* In a pool, a searcher's neighbours straight from the rows of its pair. Those who can be in no
 * exchange with it are sifted out, which ends most searches before they begin. */
#ifndef MATCHTOP_MODEL_EXCHANGE_SIEVE_H
#define MATCHTOP_MODEL_EXCHANGE_SIEVE_H

#include "matchtop/model/exchange/hall.h"

/* Sets of the pool's pairs, by Way. */
typedef struct {
    uint64_t kinds[WAY_COUNT][POOL_MOST_WITH_GIVERS / 64];
} Sifted;

/* The hall must have `kinds_free`, and the searcher be on no bench. False if it is sure to find
 * nothing. */
bool Sieve_sift(const Hall *hall, const Rules *rules, uint32_t searcher, Sifted *sifted);
/* As Arcs_find, among those that are left, for the H or the E. A set that failed arcs have
 * emptied may still give true. */
bool Sieve_find(const Hall *hall, const Sifted *sifted, uint32_t searcher, Way way, BenchId bench,
                uint64_t *found);
/* As Arcs_find for the H or the E, and quicker if `among` has many. The two sets must differ. */
bool Sieve_find_among(const Hall *hall, uint32_t member, Way way, BenchId bench,
                      const uint64_t *among, uint64_t *found);

#endif
