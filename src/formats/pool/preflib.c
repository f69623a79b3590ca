/* PrefLib's .wmd, current and legacy, and the .dat beside it. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/formats/pool/pool_file.h"
#include "matchtop/io/csv.h"
#include "matchtop/io/text_file.h"

#define ALTRUIST (NOBODY - 1)

typedef struct {
    Lines lines;
    char *line; /* read, but not yet used */
    bool legacy;
    int64_t vertices, arcs;
    uint32_t *pair_of; /* by vertex; ALTRUIST, or NOBODY until it is named */
    uint32_t *out_degree;
    Pool *pool;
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
    return PoolFile_take_integer(cursor, first) && take_comma(cursor) &&
           PoolFile_take_integer(cursor, second);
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
    if (!PoolFile_check_count((uint64_t)pairs, error))
        return false;
    reader->pair_of = Memory_resize(NULL, (size_t)reader->vertices, sizeof(uint32_t));
    reader->out_degree = Memory_zeroed((size_t)reader->vertices, sizeof(uint32_t));
    for (int64_t vertex = 0; vertex < reader->vertices; vertex++)
        reader->pair_of[vertex] = NOBODY;
    return true;
}

static bool name_vertex(Reader *reader, const char *text, Error *error) {
    int64_t number = 0;
    if (!reader->pair_of)
        return Error_input(error, "a name comes before NUMBER ALTERNATIVES");
    if (!PoolFile_take_integer(&text, &number) || number < 1 || number > reader->vertices ||
        reader->pair_of[number - 1] != NOBODY || !strpbrk(text, "aeiouAEIOU"))
        return Error_input(
            error, "expected the number and name of a pair not named before, from 1 to %" PRId64,
            reader->vertices);
    reader->pair_of[number - 1] = names_altruist(text) ? ALTRUIST : 0;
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
    if (*count >= 0 || !PoolFile_take_integer(&value, count) || *value || *count < 0)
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
        return (reader->pair_of && reader->arcs >= 0) ||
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

static bool make_pool(Reader *reader, const char *path, Error *error) {
    uint32_t pairs = 0;
    for (int64_t vertex = 0; vertex < reader->vertices; vertex++) {
        if (reader->pair_of[vertex] == NOBODY)
            return Error_input(
                error, "pair %" PRId64 " of %" PRId64 " is not named; is the file cut short?",
                vertex + 1, reader->vertices);
        if (reader->pair_of[vertex] != ALTRUIST)
            reader->pair_of[vertex] = pairs++;
    }
    if (!PoolFile_check_count(pairs, error))
        return false;
    reader->pool = Pool_new(path, pairs);
    reader->pool->altruists = (uint32_t)reader->vertices - pairs;
    for (uint32_t vertex = 0; vertex < reader->vertices; vertex++)
        if (reader->pair_of[vertex] != ALTRUIST)
            reader->pool->pairs[reader->pair_of[vertex]].id =
                Memory_text(Label_of("%u", vertex + 1).text);
    return true;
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
        if (reader->pair_of[from - base] != ALTRUIST && reader->pair_of[to - base] != ALTRUIST)
            Bits_add(Pool_row(reader->pool, reader->pair_of[from - base]),
                     reader->pair_of[to - base]);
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
    const bool altruist = reader->pair_of[vertex] == ALTRUIST;
    if (!Text_same(row->cells[IS_ALTRUIST], altruist ? "1" : "0"))
        return Error_input(error, "Altruist must be %d here, to agree with the .wmd", altruist);
    reader->wrong_degrees +=
        !Text_same(row->cells[OUT_DEGREE], Label_of("%u", reader->out_degree[vertex]).text);
    if (altruist)
        return true;
    Pair *pair = &reader->pool->pairs[reader->pair_of[vertex]];
    Blood donor = BLOOD_UNKNOWN;
    if (!PoolFile_parse_blood(row->cells[PATIENT], "patient", &pair->patient, error) ||
        !PoolFile_parse_blood(row->cells[DONOR], "donor", &donor, error))
        return false;
    pair->donors = 1U << donor;
    return (Number_parse(row->cells[PRA], &pair->pra, error) && pair->pra >= 0 && pair->pra <= 1) ||
           Error_input(error, "%%Pra must be from 0 to 1, not '%.40s'", row->cells[PRA]);
}

static bool read_dat(Reader *reader, const char *path, Error *error) {
    char *text = TextFile_read(path, POOL_MOST_BYTES, error);
    bool valid = text && Csv_parse(path, text, ',', take_dat_row, reader, error);
    if (valid && reader->dat_rows < reader->vertices)
        valid =
            Error_input(error, "%.400s:%u: the file ends after %u of the .wmd's %" PRId64 " pairs",
                        path, reader->dat_rows + 1, reader->dat_rows, reader->vertices);
    if (valid && reader->wrong_degrees)
        Pool_add_notice(reader->pool, Sentence_of("Out-Deg in the .dat disagrees with the arcs for "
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

static bool read_pool(const PoolSource *source, Pool **pool, Error *error) {
    Reader reader = {.lines = {source->text, 0}, .vertices = -1, .arcs = -1};
    const bool valid = ((read_head(&reader, error) && make_pool(&reader, source->path, error) &&
                         read_arcs(&reader, error)) ||
                        Error_locate(error, source->path, reader.lines.number)) &&
                       read_dat_beside(&reader, source->path, error);
    *pool = reader.pool;
    free(reader.pair_of);
    free(reader.out_degree);
    return valid;
}

const PoolFormat POOL_FORMAT_PREFLIB = {recognises, read_pool};
