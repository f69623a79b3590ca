/* Pools from files, recognised by content; see matchtop(5). */
#ifndef MATCHTOP_FORMATS_POOL_POOL_FILE_H
#define MATCHTOP_FORMATS_POOL_POOL_FILE_H

#include "matchtop/formats/pool/format.h"
#include "matchtop/simulation/settings.h"

/* NULL on an error, never a part of a pool. */
Pool *PoolFile_parse(const PoolSource *source, Error *error);
/* The file or built-in pool that the settings name. *pool is NULL if they name none. */
bool PoolFile_open(const Settings *settings, Pool **pool, Error *error);

#endif
