/* What a pool format provides, and what its reader can use. */
#ifndef MATCHTOP_FORMATS_POOL_FORMAT_H
#define MATCHTOP_FORMATS_POOL_FORMAT_H

#include "matchtop/formats/pool/explanation.h"
#include "matchtop/io/text_stream.h"
#include "matchtop/model/pool/builder.h"

#define POOL_MOST_BYTES (512U << 20)
#define POOL_MOST_DONORS 100000

typedef struct {
    const char *path;
    uint64_t seed; /* for arcs drawn from PRA */
    const SheetChoice *choice;
    Explanation *explanation;
    TextStream *text;
    PoolBuilder *builder;
} PoolSource;

typedef struct {
    /* From the start of the text, after any white space. */
    bool (*recognises)(const char *head);
    bool (*read)(const PoolSource *source, Error *error);
} PoolFormat;

extern const PoolFormat POOL_FORMAT_KEP_JSON;
extern const PoolFormat POOL_FORMAT_KEP_XML;
extern const PoolFormat POOL_FORMAT_KEP_YAML;

extern const PoolFormat POOL_FORMAT_PREFLIB;
extern const PoolFormat POOL_FORMAT_KIDNEY_SOLVER;

/* Names a few of many things in a notice. Starts zeroed. */
typedef struct {
    Sentence first;
    size_t count;
} Examples;

void Examples_add(Examples *examples, const char *format, ...) PRINTF_LIKE(2);
/* Adds the notice "WHAT: A, B and 7 more", if there are any. */
void Examples_tell(const Examples *examples, PoolBuilder *builder, const char *what);

bool PoolFormat_check_count(uint64_t pairs, Error *error);
/* `what` is a plural. */
bool PoolFormat_check_limit(uint64_t count, uint32_t most, const char *what, Error *error);
bool PoolFormat_parse_blood(const char *text, const char *whose, Blood *blood, Error *error);
/* Whether a name or a label calls somebody an altruist, in any of the usual words. */
bool PoolFormat_says_altruist(const char *text);
bool PoolFormat_is_lfs_pointer(const char *head);
/* Reads a whole number that may be negative, after any white space, and moves *cursor past it. */
bool PoolFormat_take_integer(const char **cursor, int64_t *value);

#endif
