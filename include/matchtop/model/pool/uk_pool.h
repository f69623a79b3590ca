/* The built-in pool that is fitted to the UK's living kidney sharing scheme. */
#ifndef MATCHTOP_MODEL_POOL_UK_POOL_H
#define MATCHTOP_MODEL_POOL_UK_POOL_H

#include "matchtop/model/pool/builder.h"

#define UK_MOST_DONORS 4

typedef struct {
    Blood blood;
    Blood donors[UK_MOST_DONORS];
    uint32_t donor_count;
    double cpra;        /* 0 to 1 */
    double suit_chance; /* that another's blood-compatible donor suits */
} UkRecipient;

UkRecipient UkPool_draw_recipient(Random *random);
Blood UkPool_draw_altruist(Random *random);
/* With their arcs, to a builder that has no pairs yet. */
void UkPool_add_pairs(PoolBuilder *builder, uint32_t pairs, Random *random);

#endif
