/* Pools from files, recognised by content; see matchtop(5). */
#ifndef MATCHTOP_FORMATS_POOL_POOL_FILE_H
#define MATCHTOP_FORMATS_POOL_POOL_FILE_H

#include "matchtop/model/pool/pool.h"
#include "matchtop/simulation/settings.h"

#define POOL_MOST_BYTES (512U << 20)

typedef struct {
    const char *path;
    char *text;    /* readers cut it up in place */
    uint64_t seed; /* for arcs drawn from PRA */
} PoolSource;

/* A reader leaves a pool of arcs in *pool, which the caller frees even if it fails. */
typedef struct {
    bool (*recognises)(const char *text);
    bool (*read)(const PoolSource *source, Pool **pool, Error *error);
} PoolFormat;

extern const PoolFormat POOL_FORMAT_KEP_JSON;
extern const PoolFormat POOL_FORMAT_PREFLIB;
extern const PoolFormat POOL_FORMAT_KIDNEY_SOLVER;
extern const PoolFormat POOL_FORMAT_SPREADSHEET;

/* NULL on an error, never a part of a pool. */
Pool *PoolFile_parse(const PoolSource *source, Error *error);
/* The file or built-in pool that the settings name. *pool is NULL if they name none. */
bool PoolFile_open(const Settings *settings, Pool **pool, Error *error);

/* For readers. */
bool PoolFile_check_count(uint64_t pairs, Error *error);
bool PoolFile_parse_blood(const char *text, const char *whose, Blood *blood, Error *error);
/* Reads a whole number that may be negative, after any white space, and moves *cursor past it. */
bool PoolFile_take_integer(const char **cursor, int64_t *value);

#endif
