#include "matchtop/formats/pool/pool_file.h"

#include <string.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/io/compression.h"
#include "matchtop/model/pool/synthetic.h"

/* The last takes whatever is left. */
static const PoolFormat *const FORMATS[] = {&POOL_FORMAT_KEP_JSON,      &POOL_FORMAT_KEP_XML,
                                            &POOL_FORMAT_KEP_YAML,      &POOL_FORMAT_PREFLIB,
                                            &POOL_FORMAT_KIDNEY_SOLVER, &POOL_FORMAT_SPREADSHEET};

static bool refuse_other_kinds(const ByteStream *bytes, const char *path, Error *error) {
    static const char UNPACK[] = "unpack it first; only gzip and xz are read as they are";
    static const struct {
        size_t offset;
        const char *mark, *kind, *advice;
    } KINDS[] = {
        {0, "\xD0\xCF\x11\xE0", "an old .xls workbook, or one with a password",
         "save it as .xlsx or CSV, without one"},
        {0, "%PDF-", "a PDF", "give the sheet that it was printed from, as .xlsx or CSV"},
        {0, "BZh91AY", "packed with bzip2", UNPACK},
        {0, "\x28\xB5\x2F\xFD", "packed with zstd", UNPACK},
        {0, "7z\xBC\xAF", "a 7z archive", UNPACK},
        {0, "Rar!\x1A", "a RAR archive", UNPACK},
        {257, "ustar", "a tar archive", UNPACK},
    };
    for (size_t i = 0; i < COUNT_OF(KINDS); i++)
        if (Text_starts(bytes->head + KINDS[i].offset, KINDS[i].mark) &&
            (!KINDS[i].offset || strlen(bytes->head) < KINDS[i].offset))
            return Error_input(error, "%.400s:1: this is %s; %s", path, KINDS[i].kind,
                               KINDS[i].advice);
    if (PoolFormat_is_lfs_pointer(bytes->head))
        return Error_input(
            error, "%.400s:1: this is only a Git LFS pointer; git lfs pull fetches the file", path);
    return true;
}

static bool read_text(PoolSource source, ByteStream *bytes, Error *error) {
    source.text = TextStream_open(bytes);
    const char *head = TextStream_head(source.text);
    head += strspn(head, " \t\n\v\f");
    size_t format = 0;
    while (format + 1 < COUNT_OF(FORMATS) && !FORMATS[format]->recognises(head))
        format++;
    bool valid = *head || !source.text->ended
                     ? FORMATS[format]->read(&source, error)
                     : Error_input(error, "%.400s:1: the file is empty", source.path);
    valid = TextStream_check(source.text, source.path, error) && valid;
    Explanation_add(source.explanation, "encoding", "", "%s", TextStream_encoding(source.text));
    TextStream_close(source.text);
    return valid;
}

static bool read_bytes(const PoolSource *source, ByteStream *bytes, Error *error) {
    Label layers;
    bytes = Compression_open(bytes, &layers);
    if (layers.text[0])
        Explanation_add(source->explanation, "compression", "", "%s", layers.text);
    if (refuse_other_kinds(bytes, source->path, error))
        return read_text(*source, bytes, error);
    ByteStream_close(bytes);
    return false;
}

Pool *PoolFile_read(ByteStream *bytes, const Settings *settings, Explanation *explanation,
                    Error *error) {
    const PoolSource source = {.path = settings->pool_name,
                               .seed = settings->pool_seed,
                               .explanation = explanation,
                               .builder = PoolBuilder_new(settings->pool_name, false)};
    if (read_bytes(&source, bytes, error))
        return PoolBuilder_finish(source.builder);
    PoolBuilder_discard(source.builder);
    return NULL;
}

static bool find_pool(const Settings *settings, Pool **pool, Explanation *explanation,
                      Error *error) {
    const char *name = settings->pool_name;
    *pool = name ? Synthetic_draw(name, settings->pairs ? settings->pairs : SYNTHETIC_DEFAULT_PAIRS,
                                  settings->pool_seed)
                 : NULL;
    if (*pool) {
        Explanation_add(explanation, "format", "", "built in and synthetic; see matchtop-model(7)");
        Explanation_add(explanation, "arcs", "",
                        "drawn between compatible blood types, with chance 1 - PRA");
    }
    if (!name || *pool)
        return true;
    if (settings->pairs)
        return Error_input(error, "pairs sets the size of a built-in pool, not of a file");
    if (access(name, F_OK) != 0)
        return Error_input(
            error, "%.400s: there is no such file; a pool is a file, saidman or registry", name);
    *pool = PoolFile_read(ByteStream_of_file(name, POOL_MOST_BYTES), settings, explanation, error);
    return *pool != NULL;
}

bool PoolFile_explain(const Settings *settings, Pool **pool, Explanation *explanation,
                      Error *error) {
    const bool found = find_pool(settings, pool, explanation, error);
    if (*pool)
        (*pool)->seed = settings->pool_seed;
    return found || Error_prefix(error, "%s", settings->pool_origin.text);
}

bool PoolFile_open(const Settings *settings, Pool **pool, Error *error) {
    Explanation unwanted = {.count = 0};
    const bool found = PoolFile_explain(settings, pool, &unwanted, error);
    Explanation_free(&unwanted);
    return found;
}
