/* PrefLib's .wmd, current and legacy, and the .dat beside it. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/formats/pool/format.h"
#include "matchtop/io/csv.h"
#include "matchtop/io/text_file.h"

typedef struct {
    Lines lines;
    char *line; /* read, but not yet used */
    bool legacy;
    int64_t vertices, arcs;
    Giver *givers; /* by vertex; the index is NOBODY until it is named */
    uint32_t *out_degree;
    PoolBuilder *builder;
    uint32_t dat_rows, wrong_degrees;
} Reader;

static bool take_comma(const char **cursor) {
    *cursor += strspn(*cursor, " \t");
    if (**cursor != ',')
        return false;
    ++*cursor;
    return true;
}

static bool take_two(const char **cursor, int64_t *first, int64_t *second) {
    return PoolFormat_take_integer(cursor, first) && take_comma(cursor) &&
           PoolFormat_take_integer(cursor, second);
}

static bool recognises(const char *text) {
    int64_t number = 0;
    if (*text == '#')
        return strstr(text, "NUMBER ALTERNATIVES") || strstr(text, "DATA TYPE:") ||
               strstr(text, "FILE NAME:");
    return take_two(&text, &number, &number) && strchr("\n", text[strspn(text, " \t")]);
}

static bool names_altruist(const char *name) {
    return strstr(name, "Alturist") || strstr(name, "Altruist");
}

/* Altruists do not count towards the limit, so they are counted before anything is allocated. */
static bool start_vertices(Reader *reader, Error *error) {
    int64_t pairs = reader->vertices;
    for (const char *at = reader->lines.rest;
         at && pairs > POOL_MOST_PAIRS && reader->vertices - pairs < POOL_MOST_PAIRS; at++) {
        at = strchr(at, 'A');
        if (!at)
            break;
        pairs -= Text_starts(at, "Alturist") || Text_starts(at, "Altruist");
    }
    if (pairs < 0)
        return Error_input(error, "the number of pairs cannot be negative");
    if (!PoolFormat_check_count((uint64_t)pairs, error))
        return false;
    reader->givers = Memory_resize(NULL, (size_t)reader->vertices, sizeof(Giver));
    reader->out_degree = Memory_zeroed((size_t)reader->vertices, sizeof(uint32_t));
    for (int64_t vertex = 0; vertex < reader->vertices; vertex++)
        reader->givers[vertex] = (Giver){NOBODY, false};
    return true;
}

static bool name_vertex(Reader *reader, const char *text, Error *error) {
    int64_t number = 0;
    if (!reader->givers)
        return Error_input(error, "a name comes before NUMBER ALTERNATIVES");
    if (!PoolFormat_take_integer(&text, &number) || number < 1 || number > reader->vertices ||
        reader->givers[number - 1].index != NOBODY || !strpbrk(text, "aeiouAEIOU"))
        return Error_input(
            error, "expected the number and name of a pair not named before, from 1 to %" PRId64,
            reader->vertices);
    reader->givers[number - 1] = (Giver){0, names_altruist(text)};
    return true;
}

static bool read_header_line(Reader *reader, const char *line, Error *error) {
    line += strspn(line, "# \t");
    const char *value = line + strcspn(line, ":");
    value += *value == ':';
    if (Text_starts(line, "ALTERNATIVE NAME"))
        return name_vertex(reader, line + strlen("ALTERNATIVE NAME"), error);
    if (Text_starts(line, "DATA TYPE") && !strstr(value, "wmd"))
        return Error_input(error, "this is PrefLib data of type%.20s; a pool is of type wmd",
                           value);
    const bool counts_vertices = Text_starts(line, "NUMBER ALTERNATIVES");
    if (!counts_vertices && !Text_starts(line, "NUMBER EDGES"))
        return true;
    int64_t *count = counts_vertices ? &reader->vertices : &reader->arcs;
    if (*count >= 0 || !PoolFormat_take_integer(&value, count) || *value || *count < 0)
        return Error_input(error, "expected this header once, with a whole number");
    return !counts_vertices || start_vertices(reader, error);
}

static bool read_head(Reader *reader, Error *error) {
    reader->line = Lines_next(&reader->lines);
    reader->legacy = *reader->line != '#';
    if (!reader->legacy) {
        for (; reader->line && *reader->line == '#'; reader->line = Lines_next(&reader->lines))
            if (!read_header_line(reader, reader->line, error))
                return false;
        return (reader->givers && reader->arcs >= 0) ||
               Error_input(error, "the headers lack NUMBER ALTERNATIVES or NUMBER EDGES");
    }
    const char *counts = reader->line;
    if (!take_two(&counts, &reader->vertices, &reader->arcs) || reader->arcs < 0)
        return Error_input(error, "expected two counts: of pairs, and of arcs");
    if (!start_vertices(reader, error))
        return false;
    reader->line = Lines_next(&reader->lines);
    for (int64_t named = 0; reader->line && named < reader->vertices;
         named++, reader->line = Lines_next(&reader->lines))
        if (!name_vertex(reader, reader->line, error))
            return false;
    return true;
}

static bool add_vertices(Reader *reader, Error *error) {
    for (int64_t vertex = 0; vertex < reader->vertices; vertex++) {
        if (reader->givers[vertex].index == NOBODY)
            return Error_input(
                error, "pair %" PRId64 " of %" PRId64 " is not named; is the file cut short?",
                vertex + 1, reader->vertices);
        const Label id = Label_of("%" PRId64, vertex + 1);
        reader->givers[vertex] = reader->givers[vertex].altruist
                                     ? PoolBuilder_add_altruist(reader->builder, id.text)
                                     : PoolBuilder_add_pair(reader->builder, id.text);
    }
    return PoolFormat_check_count(PoolBuilder_pair_count(reader->builder), error);
}

static bool is_weight(const char *text) {
    char *end = NULL;
    return Text_same(text, "1") || Text_same(text, "1.0") ||
           (isfinite(strtod(text, &end)) && end != text && !*end);
}

static bool read_arcs(Reader *reader, Error *error) {
    const int64_t base = reader->legacy ? 0 : 1;
    int64_t count = 0;
    for (; reader->line; reader->line = Lines_next(&reader->lines)) {
        const char *cursor = reader->line;
        int64_t from = 0;
        int64_t to = 0;
        if (*cursor == '#')
            continue;
        if (!take_two(&cursor, &from, &to) || !take_comma(&cursor) || !is_weight(cursor))
            return Error_input(error, "expected an arc as source,destination,weight, not '%.40s'",
                               reader->line);
        if (from < base || to < base || from - base >= reader->vertices ||
            to - base >= reader->vertices)
            return Error_input(
                error, "the arc %.40s is out of range: pairs run from %" PRId64 " to %" PRId64,
                reader->line, base, reader->vertices - 1 + base);
        if (++count > reader->arcs)
            return Error_input(error,
                               "there are more arcs than the %" PRId64 " that the header says",
                               reader->arcs);
        reader->out_degree[from - base]++;
        /* An arc to an altruist is a dummy that closes a chain. */
        if (!reader->givers[to - base].altruist)
            PoolBuilder_add_arc(reader->builder, reader->givers[from - base],
                                reader->givers[to - base].index);
    }
    return count == reader->arcs ||
           Error_input(error, "the file ends after %" PRId64 " of %" PRId64 " arcs", count,
                       reader->arcs);
}

static bool take_dat_row(void *context, const CsvRow *row, Error *error) {
    enum { NUMBER, PATIENT, DONOR, WIFE, PRA, OUT_DEGREE, IS_ALTRUIST, COLUMNS };
    Reader *reader = context;
    if (reader->dat_rows == 0 && Text_same_any_case(row->cells[0], "Pair"))
        return true;
    const uint32_t vertex = reader->dat_rows++;
    if (vertex >= reader->vertices)
        return Error_input(error, "there are more rows than the .wmd has pairs");
    if (row->count != COLUMNS || !Text_same(row->cells[NUMBER], Label_of("%u", vertex + 1).text))
        return Error_input(error,
                           "expected pair %u, as Pair,Patient,Donor,Wife-P?,%%Pra,Out-Deg,Altruist",
                           vertex + 1);
    const bool altruist = reader->givers[vertex].altruist;
    if (!Text_same(row->cells[IS_ALTRUIST], altruist ? "1" : "0"))
        return Error_input(error, "Altruist must be %d here, to agree with the .wmd", altruist);
    reader->wrong_degrees +=
        !Text_same(row->cells[OUT_DEGREE], Label_of("%u", reader->out_degree[vertex]).text);
    if (altruist) {
        PoolBuilder_add_donor(reader->builder, reader->givers[vertex],
                              Blood_parse(row->cells[DONOR]));
        return true;
    }
    Pair *pair = PoolBuilder_pair(reader->builder, reader->givers[vertex].index);
    Blood donor = BLOOD_UNKNOWN;
    if (!PoolFormat_parse_blood(row->cells[PATIENT], "patient", &pair->patient, error) ||
        !PoolFormat_parse_blood(row->cells[DONOR], "donor", &donor, error))
        return false;
    PoolBuilder_add_donor(reader->builder, reader->givers[vertex], donor);
    return (Number_parse(row->cells[PRA], &pair->pra, error) && pair->pra >= 0 && pair->pra <= 1) ||
           Error_input(error, "%%Pra must be from 0 to 1, not '%.40s'", row->cells[PRA]);
}

static bool read_dat(Reader *reader, const char *path, Error *error) {
    PoolBuilder_name_second_file(reader->builder, path);
    char *text = TextFile_read(path, POOL_MOST_BYTES, error);
    bool valid = text && Csv_parse(path, text, ',', take_dat_row, reader, error);
    if (valid && reader->dat_rows < reader->vertices)
        valid =
            Error_input(error, "%.400s:%u: the file ends after %u of the .wmd's %" PRId64 " pairs",
                        path, reader->dat_rows + 1, reader->dat_rows, reader->vertices);
    if (valid && reader->wrong_degrees)
        PoolBuilder_add_notice(reader->builder,
                               Sentence_of("Out-Deg in the .dat disagrees with the arcs for "
                                           "%u pairs; do the two files belong together?",
                                           reader->wrong_degrees));
    free(text);
    return valid;
}

static bool read_dat_beside(Reader *reader, const char *path, Error *error) {
    const char *dot = strrchr(path, '.');
    const int stem = (int)(dot && !strchr(dot, '/') ? (size_t)(dot - path) : strlen(path));
    const size_t size = (size_t)stem + sizeof ".dat";
    char *beside = Memory_zeroed(size, 1);
    snprintf(beside, size, "%.*s%s", stem, path, Text_same(path + stem, ".WMD") ? ".DAT" : ".dat");
    const bool valid =
        Text_same(beside, path) || access(beside, F_OK) != 0 || read_dat(reader, beside, error);
    free(beside);
    return valid;
}

static bool read_pool(const PoolSource *source, Error *error) {
    PoolBuilder *builder = source->builder;
    char *text = TextStream_rest(source->text);
    Reader reader = {.lines = {text, 0}, .vertices = -1, .arcs = -1, .builder = builder};
    const bool valid =
        ((read_head(&reader, error) && add_vertices(&reader, error) && read_arcs(&reader, error)) ||
         Error_locate(error, source->path, reader.lines.number)) &&
        read_dat_beside(&reader, source->path, error);
    free(reader.givers);
    free(reader.out_degree);
    return valid;
}

const PoolFormat POOL_FORMAT_PREFLIB = {recognises, read_pool};
