/* Who in a hall can give to whom, as far as is known: as sets of places on a bench. */
#ifndef MATCHTOP_MODEL_EXCHANGE_ARCS_H
#define MATCHTOP_MODEL_EXCHANGE_ARCS_H

#include "matchtop/model/exchange/hall.h"

/* By their types and keys, or their kinds, whatever a test may show. */
bool Arcs_looks_good(const Hall *hall, const Agent *from, const Agent *to);
/* Between two members: it looks good and is not known to fail. */
bool Arcs_has(const Hall *hall, uint32_t from, uint32_t to);
/* Finds those on a bench whom a member can give to, or take from. It looks only `among` those,
 * or at all for NULL; `found` may be the same set. Returns whether there are any. */
bool Arcs_find(const Hall *hall, uint32_t member, Way way, BenchId bench, const uint64_t *among,
               uint64_t *found);
/* The same both ways at once, in the two-type model, for a member on no bench and a bench of pairs.
 * Returns for each way a mask that is 0 if there are none. */
ArcMasks Arcs_find_both_ways(const Hall *hall, uint32_t member, BenchId bench,
                             uint64_t *const found[WAY_COUNT]);
/* Takes out of such a set those whose arc is known to fail. */
void Arcs_drop_failed(const Hall *hall, uint32_t member, Way way, BenchId bench, uint64_t *found);
/* Whether an arc fails when it is tested. It is the same whenever that is, and in every market. */
static inline bool Arcs_is_doomed(const Agent *from, const Agent *to, double failure) {
    return failure > 0 && Random_befalls((uint64_t)from->key << 32 | to->key, failure);
}

#endif
