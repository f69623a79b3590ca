#include "matchtop/formats/pool/sheet/damage.h"

#include <string.h>

/* "?" past the line's end. */
static Label cell_of_line(const char *line, char delimiter, size_t column) {
    const char stops[] = {'"', delimiter, '\n', '\0'};
    for (; column; column--) {
        line += strcspn(line, stops + 1);
        if (*line++ != delimiter)
            return Label_of("?");
    }
    line += *line == '"';
    return Label_of("%.*s", (int)strcspn(line, stops), line);
}

/* A1 and 0 may be blood types too, but here they are more likely an antigen and a number. */
static bool is_row(const Header *header, const char *line, char delimiter) {
    const Label patient = cell_of_line(line, delimiter, header->first[ROLE_PATIENT_BLOOD]);
    const Label donor = cell_of_line(line, delimiter, header->first[ROLE_DONOR_BLOOD]);
    const Sentence both = Sentence_of("%s%s", patient.text, donor.text);
    return Blood_parse(donor.text) != BLOOD_UNKNOWN &&
           (!patient.text[0] || Blood_parse(patient.text) != BLOOD_UNKNOWN) &&
           !strpbrk(both.text, "12") && !Text_same(both.text, "0");
}

/* Two stray quotes make a cell that is valid, but then more than one of its lines is a row. */
bool Damage_check_quotes(const Header *header, const Row *row, char delimiter, Error *error) {
    int rows = row->line == header->line;
    for (const char *line = row->lines; line; line = strchr(line, '\n')) {
        line += *line == '\n';
        rows += is_row(header, line, delimiter);
    }
    return rows < 2 ||
           Error_input(error, "a quote opens here and is not closed, so it swallows the next rows");
}

static ColumnRole role_at(const Header *header, size_t column) {
    return column < header->width ? header->columns[column].heading.role : ROLE_UNUSED;
}

static bool is_list(ColumnRole role) {
    return role == ROLE_ANTIGENS || role == ROLE_ANTIBODIES;
}

static bool is_digits(const char *cell) {
    return *cell && !cell[strspn(cell, "0123456789% ")];
}

/* Whether a cell may be the rest of the one before it, in a way that would change the pool. */
static bool may_continue(const Header *header, const Row *row, size_t column, char delimiter) {
    const ColumnRole before = role_at(header, column - 1);
    const ColumnRole own = role_at(header, column);
    if (!*row->cells[column - 1] || !*row->cells[column] || own == ROLE_PATIENT_BLOOD ||
        own == ROLE_DONOR_BLOOD)
        return false;
    if (before == ROLE_PRA)
        return delimiter == ',' && is_digits(row->cells[column - 1]) &&
               is_digits(row->cells[column]);
    if (before != ROLE_UNUSED)
        return is_list(before);
    while (column < header->width && role_at(header, column) == ROLE_UNUSED)
        column++;
    return column < header->width && role_at(header, column) != ROLE_PATIENT_BLOOD &&
           role_at(header, column) != ROLE_DONOR_BLOOD;
}

/* Saved again by a spreadsheet, a spilt cell is no longer past the header's end. */
static bool check_unused_cell(Damage *damage, const Header *header, const Row *row, size_t column,
                              Error *error) {
    const HeaderColumn *own = &header->columns[column];
    const ColumnRole before = role_at(header, column - 1);
    const char *cell = row->cells[column];
    if (!is_list(before) || !*row->cells[column - 1] || own->heading.of_hla ||
        !HlaList_is_pure(cell))
        return true;
    if (!*own->title)
        return Error_input(error,
                           "'%.40s' has no heading, and seems to have spilt from '%.40s'; put it "
                           "back, or head its column",
                           cell, header->columns[column - 1].title);
    Examples_add(&damage->doubts, "%.20s under %.30s on line %zu", cell, own->title, row->line);
    return true;
}

/* 0,85 fills a last column that was left off, so that the row is no wider than others. */
static void note_split_pra(Damage *damage, const Header *header, const Row *row, char delimiter) {
    const size_t column = header->first[ROLE_PRA];
    const char *pra = Row_cell(row, column);
    if (!*pra || delimiter != ',')
        return;
    damage->has_telling_pra |= !Text_same(pra, "0") && !Text_same(pra, "1");
    if (Text_same(pra, "0") && role_at(header, column + 1) == ROLE_UNUSED &&
        is_digits(Row_cell(row, column + 1)))
        Examples_add(&damage->split_pras, "0,%.20s on line %zu", Row_cell(row, column + 1),
                     row->line);
}

bool Damage_check_row(Damage *damage, const Header *header, const Row *row, char delimiter,
                      Error *error) {
    note_split_pra(damage, header, row, delimiter);
    for (size_t column = row->count; row->unfinished && column < header->width; column++)
        if (role_at(header, column) != ROLE_UNUSED &&
            header->columns[column].heading.sureness >= SURE_DOCUMENTED)
            return Error_input(error, "the file ends in the middle of this row, before its %s",
                               ROLE_NAMES[role_at(header, column)]);
    const size_t width = row->count > header->width ? row->count : header->width;
    if (!damage->narrowest || width < damage->narrowest)
        damage->narrowest = width;
    for (size_t column = 1; column < Row_width(row); column++) {
        if (role_at(header, column) == ROLE_UNUSED &&
            !check_unused_cell(damage, header, row, column, error))
            return false;
        if (delimiter && row->count > header->width && row->count > damage->spill_width &&
            may_continue(header, row, column, delimiter)) {
            damage->spill_line = row->line;
            damage->spill_width = row->count;
        }
    }
    return true;
}

/* Some programs end every row with a separator, so only a row that stands out has spilt. */
bool Damage_check_block(Damage *damage, Sheet *sheet, PoolBuilder *builder, Error *error) {
    const Damage found = *damage;
    damage->narrowest = damage->spill_width = 0;
    if (found.spill_width && found.spill_width <= found.narrowest)
        PoolBuilder_add_notice(builder,
                               Sentence_of("every row has an empty cell more than the header; if "
                                           "its cells hold the separator, put quotes around them"));
    if (found.spill_width <= found.narrowest)
        return true;
    sheet->line = found.spill_line;
    return Error_input(error,
                       "this row has %zu cells but others have %zu; put quotes around a cell that "
                       "holds the separator",
                       found.spill_width, found.narrowest);
}

void Damage_tell(const Damage *damage, PoolBuilder *builder) {
    Examples_tell(&damage->doubts, builder,
                  "HLA names that are not used may have spilt from the list before them");
    if (!damage->has_telling_pra)
        Examples_tell(&damage->split_pras, builder,
                      "PRA counts as 0 where a decimal comma without quotes may have split it");
}
