/* A spreadsheet's CSV, a row a pair, taken as people save it. */
#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/formats/pool/format.h"
#include "matchtop/formats/pool/tissue.h"
#include "matchtop/io/csv.h"
#include "matchtop/io/text_file.h"

typedef enum {
    FIELD_ID,
    FIELD_PATIENT,
    FIELD_DONOR,
    FIELD_PRA,
    FIELD_ANTIGENS,
    FIELD_ANTIBODIES,
    FIELD_COUNT
} Field;

#define ABSENT SIZE_MAX

/* The first of each is the documented name. Only letters are compared. */
static const char *const HEADINGS[FIELD_COUNT][4] = {
    [FIELD_ID] = {"id", "pair_id"},
    [FIELD_PATIENT] = {"patient_blood", "patient_blood_type", "patient_blood_group"},
    [FIELD_DONOR] = {"donor_blood", "donor_blood_type", "donor_blood_group"},
    [FIELD_PRA] = {"pra", "cpra"},
    [FIELD_ANTIGENS] = {"donor_antigens"},
    [FIELD_ANTIBODIES] = {"patient_antibodies"},
};

typedef struct {
    size_t columns[FIELD_COUNT];
    size_t width, line;
    size_t known; /* how many fields it has */
    Field repeated;
} Header;

typedef struct {
    Header header;
    size_t unfinished_line; /* the last, if no line break ends it */
    json_t *lines_by_id;
    uint32_t count;
    PoolBuilder *builder;
    size_t lines[POOL_MOST_PAIRS];
    char *antigens[POOL_MOST_PAIRS], *antibodies[POOL_MOST_PAIRS];
    bool percent_heading;
    size_t percent_line, bare_fraction_line; /* the first of each; 0 for none */
    double highest_pra;
} Reader;

static bool same_letters(const char *a, const char *b) {
    for (;; a++, b++) {
        while (*a && !Letter_is_alnum(*a))
            a++;
        while (*b && !Letter_is_alnum(*b))
            b++;
        if (!*a || Letter_lower(*a) != Letter_lower(*b))
            return !*a && !*b;
    }
}

static Field field_named(const char *heading) {
    for (Field field = 0; field < FIELD_COUNT; field++)
        for (const char *const *name = HEADINGS[field]; *name; name++)
            if (same_letters(heading, *name))
                return field;
    return FIELD_COUNT;
}

static Header header_of(const CsvRow *row) {
    Header header = {.width = row->count, .line = row->line, .repeated = FIELD_COUNT};
    for (Field field = 0; field < FIELD_COUNT; field++)
        header.columns[field] = ABSENT;
    for (size_t column = 0; column < row->count; column++) {
        const Field field = field_named(row->cells[column]);
        if (field == FIELD_COUNT)
            continue;
        if (header.columns[field] == ABSENT)
            header.known++;
        else
            header.repeated = field;
        header.columns[field] = column;
    }
    return header;
}

static bool keep_likeliest_header(void *context, const CsvRow *row, Error *error) {
    enum { MOST_TITLE_LINES = 100 };
    Header *best = context;
    const Header header = header_of(row);
    if (header.known > best->known)
        *best = header;
    return row->line < MOST_TITLE_LINES || Error_input(error, "no header");
}

static bool has(const Header *header, Field field) {
    return header->columns[field] != ABSENT;
}

static bool has_lists(const Header *header) {
    return has(header, FIELD_ANTIGENS) && has(header, FIELD_ANTIBODIES);
}

static bool check_header(const Header *header, const char *text, Error *error) {
    if (Text_starts(text, "Pair,Patient,Donor"))
        return Error_input(error,
                           "this is PrefLib's .dat; give the .wmd, and this is read beside it");
    if (header->known < 2)
        return Error_input(
            error, "this is no known kind of pool: expected PrefLib .wmd, kidney_solver .input, "
                   "kep_solver JSON, or CSV with columns id, patient_blood, donor_blood and pra");
    if (header->repeated != FIELD_COUNT)
        return Error_input(error, "there are two columns for %s; keep one",
                           HEADINGS[header->repeated][0]);
    for (Field field = FIELD_PATIENT; field <= FIELD_DONOR; field++)
        if (!has(header, field))
            return Error_input(error, "the header has no column %s", HEADINGS[field][0]);
    return has(header, FIELD_PRA) || has_lists(header) ||
           Error_input(
               error,
               "the header needs a column pra, or both donor_antigens and patient_antibodies");
}

static bool read_pra(Reader *reader, const char *cell, size_t line, double *pra, Error *error) {
    Label copy = Label_of("%s", cell);
    const bool percent = Text_ends_any_case(copy.text, "%");
    if (percent)
        copy.text[strlen(copy.text) - 1] = '\0';
    char *comma = strchr(copy.text, ',');
    if (comma)
        *comma = '.'; /* no PRA has thousands */
    if (!Number_parse(copy.text, pra, error) || *pra < 0 || *pra > 100) {
        *pra = NAN;
        const bool left_blank =
            same_letters(cell, "n/a") || same_letters(cell, "unknown") || !cell[strspn(cell, "-?")];
        return (left_blank && has_lists(&reader->header)) ||
               Error_input(error, "pra must be a share such as 0.85, 85 or 85%%, not '%.40s'",
                           cell);
    }
    reader->highest_pra = fmax(reader->highest_pra, *pra);
    if (percent && !reader->percent_line)
        reader->percent_line = line;
    if (!percent && *pra > 0 && *pra < 1 && !reader->bare_fraction_line)
        reader->bare_fraction_line = line;
    return !reader->percent_line || !reader->bare_fraction_line ||
           Error_input(error,
                       "pra has a %% on line %zu but a bare fraction on line %zu; use one scale",
                       reader->percent_line, reader->bare_fraction_line);
}

static bool check_shape(const Reader *reader, const CsvRow *row, Error *error) {
    const Header *header = &reader->header;
    for (size_t column = header->width; column < row->count; column++)
        if (row->cells[column][0])
            return Error_input(error,
                               "this row has %zu cells but the header has %zu; put quotes around a "
                               "cell that holds the separator",
                               row->count, header->width);
    for (Field field = 0; field < FIELD_COUNT && row->line == reader->unfinished_line; field++)
        if (has(header, field) && header->columns[field] >= row->count)
            return Error_input(error, "the file ends in the middle of this row, before its %s",
                               HEADINGS[field][0]);
    return PoolFormat_check_count(reader->count + 1, error);
}

static bool claim_id(Reader *reader, const char *id, size_t line, Error *error) {
    const json_t *earlier = json_object_get(reader->lines_by_id, id);
    if (!*id)
        return Error_input(error, "this row has no id");
    if (earlier)
        return Error_input(error, "the id '%.40s' is already used on line %" JSON_INTEGER_FORMAT,
                           id, json_integer_value(earlier));
    if (json_object_set_new_nocheck(reader->lines_by_id, id, json_integer((json_int_t)line)) != 0)
        Memory_exhausted();
    return true;
}

static bool take_row(void *context, const CsvRow *row, Error *error) {
    Reader *reader = context;
    const Header *header = &reader->header;
    const size_t *columns = header->columns;
    if (row->line == header->line)
        reader->percent_heading = Text_ends_any_case(CsvRow_cell(row, columns[FIELD_PRA]), "%") ||
                                  strstr(CsvRow_cell(row, columns[FIELD_PRA]), "%)");
    if (row->line <= header->line ||
        field_named(CsvRow_cell(row, columns[FIELD_PATIENT])) == FIELD_PATIENT)
        return true;
    const Label number = Label_of("%u", reader->count + 1);
    const char *id = has(header, FIELD_ID) ? CsvRow_cell(row, columns[FIELD_ID]) : number.text;
    double pra = NAN;
    Blood patient = BLOOD_UNKNOWN;
    Blood donor = BLOOD_UNKNOWN;
    if (!check_shape(reader, row, error) ||
        !PoolFormat_parse_blood(CsvRow_cell(row, columns[FIELD_PATIENT]), "patient", &patient,
                                error) ||
        !PoolFormat_parse_blood(CsvRow_cell(row, columns[FIELD_DONOR]), "donor", &donor, error) ||
        !claim_id(reader, id, row->line, error) ||
        (has(header, FIELD_PRA) &&
         !read_pra(reader, CsvRow_cell(row, columns[FIELD_PRA]), row->line, &pra, error)))
        return false;
    const Giver pair = PoolBuilder_add_pair(reader->builder, id);
    PoolBuilder_add_donor(reader->builder, pair, donor);
    PoolBuilder_pair(reader->builder, pair.index)->patient = patient;
    PoolBuilder_pair(reader->builder, pair.index)->pra = pra;
    reader->antigens[reader->count] = Memory_text(CsvRow_cell(row, columns[FIELD_ANTIGENS]));
    reader->antibodies[reader->count] = Memory_text(CsvRow_cell(row, columns[FIELD_ANTIBODIES]));
    reader->lines[reader->count++] = row->line;
    return true;
}

static bool add_arcs(Reader *reader, const PoolSource *source, Error *error) {
    if (!PoolFormat_check_count(reader->count, error))
        return Error_locate(error, source->path, reader->header.line);
    const bool percent = reader->percent_line || reader->highest_pra > 1 ||
                         (reader->percent_heading && !reader->bare_fraction_line);
    for (uint32_t i = 0; percent && i < reader->count; i++)
        PoolBuilder_pair(reader->builder, i)->pra /= 100;
    if (has(&reader->header, FIELD_PRA))
        PoolBuilder_add_notice(
            reader->builder,
            Sentence_of("PRA was read as %s", percent ? "percent, 0 to 100" : "fractions, 0 to 1"));
    uint32_t failed = 0;
    if (has_lists(&reader->header))
        return Tissue_find_arcs(reader->builder, reader->antigens, reader->antibodies, &failed,
                                error) ||
               Error_locate(error, source->path, reader->lines[failed]);
    Random random = Random_seeded(source->seed, STREAM_POOL);
    PoolBuilder_draw_arcs(reader->builder, &random);
    PoolBuilder_add_notice(reader->builder,
                           Sentence_of("without both donor_antigens and patient_antibodies, arcs "
                                       "are drawn from PRA; --pool-seed picks the draw"));
    return true;
}

static bool read_pool(const PoolSource *source, Error *error) {
    PoolBuilder *builder = source->builder;
    char *text = TextStream_rest(source->text);
    Header header = {.line = 1};
    char delimiter = ',';
    for (const char *candidate = ",;\t|"; *candidate; candidate++) {
        const size_t known = header.known;
        Csv_parse(source->path, text, *candidate, keep_likeliest_header, &header, error);
        if (header.known > known)
            delimiter = *candidate;
    }
    if (!check_header(&header, text, error))
        return Error_locate(error, source->path, header.line);
    Reader *reader = Memory_zeroed(1, sizeof *reader);
    reader->header = header;
    reader->builder = builder;
    reader->unfinished_line = TextFile_line_at(text, text + strlen(text));
    reader->lines_by_id = Memory_checked(json_object());
    const bool valid = Csv_parse(source->path, text, delimiter, take_row, reader, error) &&
                       add_arcs(reader, source, error);
    for (uint32_t i = 0; i < reader->count; i++) {
        free(reader->antigens[i]);
        free(reader->antibodies[i]);
    }
    json_decref(reader->lines_by_id);
    free(reader);
    return valid;
}

/* Tried last, so it needs no test of its own. */
const PoolFormat POOL_FORMAT_SPREADSHEET = {NULL, read_pool};
