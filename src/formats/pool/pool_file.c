#include "matchtop/formats/pool/pool_file.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/io/text_file.h"
#include "matchtop/model/pool/synthetic.h"

static const PoolFormat *const FORMATS[] = {&POOL_FORMAT_KEP_JSON, &POOL_FORMAT_PREFLIB,
                                            &POOL_FORMAT_KIDNEY_SOLVER, &POOL_FORMAT_SPREADSHEET};

Pool *PoolFile_parse(const PoolSource *source, Error *error) {
    const char *start = source->text;
    while (isspace((unsigned char)*start))
        start++;
    size_t format = 0;
    while (format + 1 < COUNT_OF(FORMATS) && !FORMATS[format]->recognises(start))
        format++;
    Pool *pool = NULL;
    if (!(*start ? FORMATS[format]->read(source, &pool, error)
                 : Error_input(error, "%.400s:1: the file is empty", source->path))) {
        Pool_free(pool);
        return NULL;
    }
    Pool_finish(pool);
    return pool;
}

bool PoolFile_open(const Settings *settings, Pool **pool, Error *error) {
    const char *name = settings->pool_name;
    *pool = name ? Synthetic_draw(name, settings->pairs ? settings->pairs : SYNTHETIC_DEFAULT_PAIRS,
                                  settings->pool_seed)
                 : NULL;
    if (!name || *pool)
        return true;
    if (settings->pairs)
        return Error_input(error, "pairs sets the size of a built-in pool, not of a file");
    if (access(name, F_OK) != 0)
        return Error_input(
            error, "%.400s: there is no such file; a pool is a file, saidman or registry", name);
    const PoolSource source = {name, TextFile_read(name, POOL_MOST_BYTES, error),
                               settings->pool_seed};
    if (source.text)
        *pool = PoolFile_parse(&source, error);
    free(source.text);
    return *pool != NULL;
}

bool PoolFile_check_count(uint64_t pairs, Error *error) {
    if (pairs == 0)
        return Error_input(error, "there are no pairs");
    return pairs <= POOL_MOST_PAIRS ||
           Error_input(error, "%" PRIu64 " pairs are over the limit of %d", pairs, POOL_MOST_PAIRS);
}

bool PoolFile_parse_blood(const char *text, const char *whose, Blood *blood, Error *error) {
    *blood = Blood_parse(text);
    return *blood != BLOOD_UNKNOWN ||
           Error_input(error, "the %s's blood type must be O, A, B or AB, not '%.40s'", whose,
                       text);
}

bool PoolFile_take_integer(const char **cursor, int64_t *value) {
    const char *text = *cursor;
    while (isspace((unsigned char)*text))
        text++;
    const bool negative = *text == '-';
    text += negative;
    if (!isdigit((unsigned char)*text))
        return false;
    int64_t size = 0;
    for (; isdigit((unsigned char)*text); text++)
        size = size < INT64_MAX / 10 ? 10 * size + (*text - '0') : INT64_MAX;
    *value = negative ? -size : size;
    *cursor = text;
    return true;
}
