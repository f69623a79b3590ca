/* How each pair of a pool has fared under each variant, over all the runs that are counted. */
#ifndef MATCHTOP_LIVE_PAIR_TALLY_H
#define MATCHTOP_LIVE_PAIR_TALLY_H

#include "matchtop/base/pack.h"
#include "matchtop/live/worlds.h"

typedef struct {
    Worlds *worlds;
    size_t variants;
    uint32_t pairs;  /* 0 in the two-type model */
    Ledger *ledgers; /* by variant, and then by pair */
    size_t runs;     /* the first so many add to them */
    double since;
} PairTally;

void PairTally_init(PairTally *tally, Worlds *worlds, size_t variants);
void PairTally_free(PairTally *tally);
/* Empties it. The worlds must have caught up. */
void PairTally_restart(PairTally *tally, size_t runs);
/* To be called once the worlds may have dropped runs. */
void PairTally_fit(PairTally *tally);
const Ledger *PairTally_of(const PairTally *tally, size_t variant);
/* After the worlds. */
void PairTally_transfer(Pack *pack, PairTally *tally);

#endif
