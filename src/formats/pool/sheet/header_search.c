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

/* "Recipient" and "Donor" speak for the columns on their right: up to the next banner in a row of
 * their own, or else up to each other, and then only for headings that mean nothing alone. */
static Header read_under_banners(const Row *banners, const Row *row, const SheetChoice *choice) {
    Row joined = {Memory_zeroed(row->count, sizeof *joined.cells), row->count, row->merged,
                  .line = row->line};
    Label *titles = Memory_zeroed(row->count, sizeof *titles);
    Label person = {""};
    for (size_t column = 0; column < row->count; column++) {
        const char *banner = Row_cell(banners, column);
        const char *own = row->cells[column];
        const ColumnRole role = Heading_read(own).role;
        const Label named = person_of(banner);
        if (banners == row ? named.text[0] : *banner)
            person = named;
        const bool stands_alone =
            !person.text[0] || role == ROLE_ALTRUIST || role == ROLE_INCLUDE ||
            (banners == row &&
             (role != ROLE_UNUSED || named.text[0] ||
              Heading_read(Label_of("%.30s %.60s", person.text, own).text).role == ROLE_UNUSED));
        titles[column] = !*own
                             ? Label_of("%s", Row_merged(row, column) == MERGED_LEFT ? "" : banner)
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

static bool is_usable(const Header *header) {
    return Header_has_blood_types(header) && header->fault.status == STATUS_DONE;
}

/* Empties `above` if it is part of the header. */
static Header read_header(Row *above, const Row *row, const SheetChoice *choice) {
    Header plain = Header_read(row, choice);
    for (int own = !above->count; own < 2 && !is_usable(&plain) && !HeaderSearch_is_pair(row);
         own++) {
        Header joined = read_under_banners(own ? row : above, row, choice);
        if (is_usable(&joined)) {
            above->count = own ? above->count : 0;
            Header_free(&plain);
            return joined;
        }
        Header_free(&joined);
    }
    return plain;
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
