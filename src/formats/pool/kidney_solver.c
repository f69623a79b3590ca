/* kidney_solver's .input: counts, arcs and an end mark, then perhaps the same for altruists. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/formats/pool/format.h"
#include "matchtop/io/text_file.h"

#define SPACE " \t\n\v\f"

static bool take_field(const char **cursor, int64_t *value) {
    *cursor += strspn(*cursor, SPACE);
    return PoolFormat_take_integer(cursor, value) && (!**cursor || Letter_is_space(**cursor));
}

static bool take_weight(const char **cursor) {
    char *end = NULL;
    const bool taken =
        isfinite(strtod(*cursor, &end)) && end != *cursor && (!*end || Letter_is_space(*end));
    *cursor = end;
    return taken;
}

static bool recognises(const char *text) {
    int64_t pairs = 0;
    int64_t arcs = 0;
    return take_field(&text, &pairs) && take_field(&text, &arcs);
}

static bool read_counts(const char **cursor, int64_t *sources, int64_t *arcs, Error *error) {
    return (take_field(cursor, sources) && take_field(cursor, arcs) && *sources >= 0 &&
            *arcs >= 0) ||
           Error_input(error, "expected two counts: of donors, and of arcs");
}

static bool read_arcs(const char **cursor, PoolBuilder *builder, int64_t sources, int64_t arcs,
                      bool altruists, Error *error) {
    const uint32_t pairs = PoolBuilder_pair_count(builder);
    for (int64_t count = 0;; count++) {
        int64_t from = 0;
        int64_t to = 0;
        if (!take_field(cursor, &from) || !take_field(cursor, &to) || !take_weight(cursor)) {
            if ((*cursor)[strspn(*cursor, SPACE)])
                return Error_input(error, "expected an arc: source, destination and weight");
            return Error_input(error,
                               "the file ends after %" PRId64 " of %" PRId64
                               " arcs, without the closing -1 -1 -1",
                               count, arcs);
        }
        if (from == -1 && to == -1)
            return count == arcs ||
                   Error_input(error, "there are %" PRId64 " arcs, but the header says %" PRId64,
                               count, arcs);
        if (from < 0 || from >= sources || to < 0 || to >= pairs)
            return Error_input(error,
                               "the arc %" PRId64 " %" PRId64
                               " is out of range: sources run from 0 to %" PRId64
                               ", destinations to %u",
                               from, to, sources - 1, pairs - 1);
        PoolBuilder_add_arc(builder, (Giver){(uint32_t)from, altruists}, (uint32_t)to);
    }
}

static bool read_sections(const char **cursor, PoolBuilder *builder, Error *error) {
    int64_t count = 0;
    int64_t arcs = 0;
    if (!read_counts(cursor, &count, &arcs, error) ||
        !PoolFormat_check_count((uint64_t)count, error))
        return false;
    for (uint32_t i = 0; i < count; i++)
        PoolBuilder_add_pair(builder, Label_of("%u", i).text);
    if (!read_arcs(cursor, builder, count, arcs, false, error))
        return false;
    if (!(*cursor)[strspn(*cursor, SPACE)])
        return true;
    if (!read_counts(cursor, &count, &arcs, error))
        return false;
    if (count > POOL_MOST_PAIRS)
        return Error_input(error, "%" PRId64 " altruists are over the limit of %d", count,
                           POOL_MOST_PAIRS);
    for (uint32_t i = 0; i < count; i++)
        PoolBuilder_add_altruist(builder, Label_of("%u", i).text);
    if (!read_arcs(cursor, builder, count, arcs, true, error))
        return false;
    *cursor += strspn(*cursor, SPACE);
    return !**cursor || Error_input(error, "there is more after the altruists' closing -1 -1 -1");
}

static bool read_pool(const PoolSource *source, Error *error) {
    PoolBuilder *builder = source->builder;
    char *text = TextStream_rest(source->text);
    const char *cursor = text;
    if (read_sections(&cursor, builder, error))
        return true;
    return Error_locate(error, source->path,
                        TextFile_line_at(text, cursor - (!*cursor && cursor > text)));
}

const PoolFormat POOL_FORMAT_KIDNEY_SOLVER = {recognises, read_pool};
