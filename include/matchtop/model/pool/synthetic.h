/* The built-in pools, drawn from published shares of blood type and PRA. */
#ifndef MATCHTOP_MODEL_POOL_SYNTHETIC_H
#define MATCHTOP_MODEL_POOL_SYNTHETIC_H

#include "matchtop/model/pool/pool.h"

#define SYNTHETIC_DEFAULT_PAIRS 1364

/* NULL past the last. */
const char *Synthetic_name(size_t index);
bool Synthetic_exists(const char *name);
/* With an altruist for 20 pairs, and at least one. NULL if no built-in pool has that name. */
Pool *Synthetic_draw(const char *name, uint32_t pairs, uint64_t seed);

#endif
