#include "matchtop/live/pair_tally.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

static size_t size_of(const PairTally *tally) {
    return tally->variants * tally->pairs * sizeof(Ledger);
}

static void attach_runs(const PairTally *tally) {
    for (size_t run = 0; run < tally->worlds->count; run++) {
        Simulation *simulation = tally->worlds->runs[run];
        for (size_t i = 0; i < simulation->market_count; i++) {
            const bool counts = tally->pairs > 0 && run < tally->runs && i < tally->variants;
            Market_share_pairs(Simulation_market(simulation, i),
                               counts ? tally->ledgers + i * tally->pairs : NULL);
        }
    }
}

void PairTally_init(PairTally *tally, Worlds *worlds, size_t variants) {
    const Pool *pool = worlds->runs[0]->params.pool;
    *tally = (PairTally){.worlds = worlds, .variants = variants, .pairs = pool ? pool->count : 0};
    tally->ledgers = Memory_zeroed(variants * tally->pairs, sizeof(Ledger));
}

void PairTally_free(PairTally *tally) {
    free(tally->ledgers);
}

void PairTally_restart(PairTally *tally, size_t runs) {
    memset(tally->ledgers, 0, size_of(tally));
    tally->runs = runs;
    tally->since = tally->worlds->runs[0]->now;
    attach_runs(tally);
}

void PairTally_fit(PairTally *tally) {
    if (tally->runs > tally->worlds->count)
        tally->runs = tally->worlds->count;
}

const Ledger *PairTally_of(const PairTally *tally, size_t variant) {
    return tally->ledgers + variant * tally->pairs;
}

void PairTally_transfer(Pack *pack, PairTally *tally) {
    PACK(pack, tally->runs);
    PACK(pack, tally->since);
    Pack_sparse(pack, tally->ledgers, size_of(tally));
    attach_runs(tally);
}
