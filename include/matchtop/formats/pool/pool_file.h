/* Pools from files, recognised by content; see matchtop(5). */
#ifndef MATCHTOP_FORMATS_POOL_POOL_FILE_H
#define MATCHTOP_FORMATS_POOL_POOL_FILE_H

#include "matchtop/formats/pool/format.h"
#include "matchtop/simulation/settings.h"

/* Takes over the bytes, which `settings` name. NULL on an error, never a part of a pool. */
Pool *PoolFile_read(ByteStream *bytes, const Settings *settings, Explanation *explanation,
                    Error *error);
/* The file or built-in pool that the settings name. *pool is NULL if they name none. */
bool PoolFile_open(const Settings *settings, Pool **pool, Error *error);
/* The same, and adds to the explanation. */
bool PoolFile_explain(const Settings *settings, Pool **pool, Explanation *explanation,
                      Error *error);

#endif
