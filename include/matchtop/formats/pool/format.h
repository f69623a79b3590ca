/* What a pool format provides, and what its reader can use. */
#ifndef MATCHTOP_FORMATS_POOL_FORMAT_H
#define MATCHTOP_FORMATS_POOL_FORMAT_H

#include "matchtop/model/pool/builder.h"

#define POOL_MOST_BYTES (512U << 20)

typedef struct {
    const char *path;
    char *text;    /* readers cut it up in place */
    uint64_t seed; /* for arcs drawn from PRA */
} PoolSource;

typedef struct {
    bool (*recognises)(const char *text);
    bool (*read)(const PoolSource *source, PoolBuilder *builder, Error *error);
} PoolFormat;

extern const PoolFormat POOL_FORMAT_KEP_JSON;
extern const PoolFormat POOL_FORMAT_PREFLIB;
extern const PoolFormat POOL_FORMAT_KIDNEY_SOLVER;
extern const PoolFormat POOL_FORMAT_SPREADSHEET;

bool PoolFormat_check_count(uint64_t pairs, Error *error);
bool PoolFormat_parse_blood(const char *text, const char *whose, Blood *blood, Error *error);
/* Reads a whole number that may be negative, after any white space, and moves *cursor past it. */
bool PoolFormat_take_integer(const char **cursor, int64_t *value);

#endif
