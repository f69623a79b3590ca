/* Why two pairs of a pool can or cannot swap. */
#ifndef MATCHTOP_FORMATS_POOL_REASONS_H
#define MATCHTOP_FORMATS_POOL_REASONS_H

#include "matchtop/formats/pool/explanation.h"
#include "matchtop/model/pool/pool.h"

/* `ids` is "ID,ID". Adds to `reasons` a verdict, and what each donor can do. */
bool Reasons_give(const Pool *pool, const Explanation *reading, const char *ids,
                  Explanation *reasons, Error *error);

#endif
