#include "matchtop/formats/pool/sheet/header_search.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/formats/pool/sheet/damage.h"
#include "matchtop/formats/pool/sheet/layout.h"

bool HeaderSearch_is_pair(const Row *row) {
    unsigned types = 0;
    int count = 0;
    for (size_t column = 0; column < row->count; column++) {
        const char *cell = row->cells[column];
        const Blood blood = strpbrk(cell, "012") ? BLOOD_UNKNOWN : Blood_parse(cell);
        count += blood != BLOOD_UNKNOWN;
        types |= 1U << blood;
    }
    /* A row with all four is a legend. */
    return count >= 2 && (~types & ((1U << BLOOD_UNKNOWN) - 1));
}

/* With no known heading, the header is likely the first row that is no title. */
static int score_header(const Header *header, const Row *row, int place) {
    enum { PER_ROLE = 20000, PER_PLACE = 100 };
    const int filled = Number_min((int)Layout_count_filled(row), PER_PLACE - 1);
    if (Header_has_blood_types(header) && !HeaderSearch_is_pair(row) && filled > 2)
        return FIT_PAIRS + header->known;
    if (filled < 2)
        return 0;
    return (header->known > 1 ? PER_ROLE * header->known : 0) + filled +
           (filled > 2 ? PER_PLACE * (HEADER_MOST_TITLES - place) : 0);
}

/* "Donor 2" of "Donor 2 details"; empty if it is about neither patient nor donor. */
static Label person_of(const char *banner) {
    for (Label words = Label_of("%s", banner);; *strrchr(words.text, ' ') = '\0') {
        const Heading heading = Heading_read(words.text);
        if ((heading.role == ROLE_PATIENT_ID || heading.role == ROLE_DONOR_ID) &&
            heading.sureness == SURE_BARELY)
            return words;
        if (!strchr(words.text, ' '))
            return (Label){""};
    }
}

/* A header of two rows: "Recipient" and "Donor" each span the columns up to the next banner. */
static Header read_under_banners(const Row *banners, const Row *row, const SheetChoice *choice) {
    Row joined = {Memory_zeroed(row->count, sizeof *joined.cells), row->count, .line = row->line};
    Label *titles = Memory_zeroed(row->count, sizeof *titles);
    Label person = {""};
    for (size_t column = 0; column < row->count; column++) {
        const char *banner = Row_cell(banners, column);
        const char *own = row->cells[column];
        const ColumnRole role = Heading_read(own).role;
        if (*banner)
            person = person_of(banner);
        const bool stands_alone = !person.text[0] || role == ROLE_ALTRUIST || role == ROLE_INCLUDE;
        titles[column] = !*own          ? Label_of("%s", banner)
                         : stands_alone ? Label_of("%s", own)
                                        : Label_of("%.30s %.60s", person.text, own);
        joined.cells[column] = titles[column].text;
    }
    const Header header = Header_read(&joined, choice);
    free(joined.cells);
    free(titles);
    return header;
}

static Row copy_row(const Row *row) {
    Row copy = {Memory_zeroed(row->count, sizeof *copy.cells), row->count, .line = row->line};
    size_t size = 0;
    for (size_t column = 0; column < row->count; column++)
        size += strlen(row->cells[column]) + 1;
    copy.cells = Memory_resize(copy.cells, row->count * sizeof *copy.cells + size, 1);
    char *next = (char *)(copy.cells + row->count);
    for (size_t column = 0; column < row->count; column++) {
        copy.cells[column] = next;
        next = stpcpy(next, row->cells[column]) + 1;
    }
    return copy;
}

/* Empties `above` if it is part of the header. */
static Header read_header(Row *above, const Row *row, const SheetChoice *choice) {
    Header plain = Header_read(row, choice);
    if (!above->count || (Header_has_blood_types(&plain) && plain.fault.status == STATUS_DONE))
        return plain;
    Header joined = read_under_banners(above, row, choice);
    const bool is_better = Header_has_blood_types(&joined) && joined.fault.status == STATUS_DONE &&
                           !HeaderSearch_is_pair(row);
    Header_free(is_better ? &plain : &joined);
    above->count = is_better ? 0 : above->count;
    return is_better ? joined : plain;
}

HeaderSearch HeaderSearch_run(Sheet *sheet, const SheetChoice *choice, const PoolSource *source,
                              Examples *titles) {
    HeaderSearch search = {.score = 0};
    Row above = {.count = 0};
    const Row *row = NULL;
    for (int place = 0;
         search.score < FIT_PAIRS && place < HEADER_MOST_TITLES && (row = Sheet_next(sheet));
         place++) {
        Header header = read_header(&above, row, choice);
        const int score = score_header(&header, row, place);
        if (score >= FIT_PAIRS &&
            !Damage_check_quotes(&header, row, sheet->delimiter, &sheet->error))
            sheet->failed = true;
        Header_free(score > search.score ? &search.header : &header);
        if (score > search.score)
            search = (HeaderSearch){header, search.lost_line, score};
        if (!search.lost_line && HeaderSearch_is_pair(row))
            search.lost_line = row->line;
        if (source && above.count && !Text_starts(above.cells[0], "sep="))
            Layout_skip_row(source, titles, &above, "above the header");
        free(above.cells);
        above = copy_row(row);
    }
    free(above.cells);
    return search;
}
