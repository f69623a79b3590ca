#include "matchtop/formats/pool/pool_file.h"

#include <stdlib.h>
#include <unistd.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"
#include "matchtop/io/text_file.h"
#include "matchtop/model/pool/synthetic.h"

static const PoolFormat *const FORMATS[] = {&POOL_FORMAT_KEP_JSON, &POOL_FORMAT_PREFLIB,
                                            &POOL_FORMAT_KIDNEY_SOLVER, &POOL_FORMAT_SPREADSHEET};

Pool *PoolFile_parse(const PoolSource *source, Error *error) {
    const char *start = source->text;
    while (Letter_is_space(*start))
        start++;
    size_t format = 0;
    while (format + 1 < COUNT_OF(FORMATS) && !FORMATS[format]->recognises(start))
        format++;
    PoolBuilder *builder = PoolBuilder_new(source->path, false);
    if (!(*start ? FORMATS[format]->read(source, builder, error)
                 : Error_input(error, "%.400s:1: the file is empty", source->path))) {
        PoolBuilder_discard(builder);
        return NULL;
    }
    return PoolBuilder_finish(builder);
}

static bool find_pool(const Settings *settings, Pool **pool, Error *error) {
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

bool PoolFile_open(const Settings *settings, Pool **pool, Error *error) {
    const bool found = find_pool(settings, pool, error);
    if (*pool)
        (*pool)->seed = settings->pool_seed;
    return found || Error_prefix(error, "%s", settings->pool_origin.text);
}
