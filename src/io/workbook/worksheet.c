/* One sheet of a workbook: <sheetData><row r=><c r= s= t=><v>, and <mergeCells>. */
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/io/workbook/cells.h"
#include "matchtop/io/workbook/workbook.h"

enum { DEPTH_ROW = 2, DEPTH_CELL = 3 };

typedef enum { CELL_NUMBER, CELL_SHARED, CELL_BOOLEAN, CELL_TEXT } CellType;

typedef struct {
    const Workbook *workbook;
    Cells *cells;
    size_t most_rows, style;
    CellPlace place;
    uint32_t next_column;
    Buffer value;
    CellType type;
    bool in_data, in_merges, in_phonetics, row_is_hidden, has_formula, has_value, has_enough;
} Reader;

/* "AB12". Leaves *cursor after it. */
static CellPlace take_place(const char **cursor) {
    enum { LETTERS = 26 };
    uint32_t column = 0;
    for (; Letter_is_alpha(**cursor); ++*cursor)
        if (column <= SHEET_MOST_COLUMNS)
            column = LETTERS * column + (uint32_t)(Letter_upper(**cursor) - 'A' + 1);
    char *end = NULL;
    const uint32_t row = (uint32_t)strtoul(*cursor, &end, 10);
    *cursor = end;
    return (CellPlace){row, column - 1};
}

/* Fifteen digits are all that a spreadsheet keeps, and they hide the noise in 0.07 * 100. */
static void add_number(const Reader *reader, const char *text) {
    const Workbook *workbook = reader->workbook;
    const NumberStyle style =
        reader->style < workbook->style_count ? workbook->styles[reader->style] : SHOWN_PLAIN;
    char *end = NULL;
    const double value = strtod(text, &end);
    if (*end || end == text || (style == SHOWN_PLAIN && !strpbrk(text, ".eE")))
        Cells_add_text(reader->cells, reader->place, text);
    else
        Cells_add_text(reader->cells, reader->place,
                       Label_of("%.15g%s", style == SHOWN_AS_PERCENT ? 100 * value : value,
                                style == SHOWN_PLAIN ? "" : "%")
                           .text);
}

static bool end_cell(Reader *reader, Error *error) {
    const Workbook *workbook = reader->workbook;
    const char *text = Text_trim(reader->value.bytes);
    const unsigned long index = strtoul(text, NULL, 10);
    if (reader->place.column >= SHEET_MOST_COLUMNS ||
        (*text && reader->type == CELL_SHARED && index >= workbook->string_count))
        return Error_input(error, "this workbook is damaged: a cell is out of range");
    reader->next_column = reader->place.column + 1;
    /* A program other than a spreadsheet may store a formula without working it out.
     * XlsxWriter then stores 0. */
    if (reader->has_formula &&
        (!reader->has_value || (workbook->awaits_calculation && Text_same(text, "0")) ||
         (!*text && reader->type != CELL_TEXT)))
        Cells_add_text(reader->cells, reader->place, WORKBOOK_NO_RESULT);
    else if (*text && reader->type == CELL_SHARED)
        Cells_add_shared(reader->cells, reader->place, workbook->string_starts[index]);
    else if (*text && reader->type == CELL_BOOLEAN)
        Cells_add_text(reader->cells, reader->place, index ? "TRUE" : "FALSE");
    else if (reader->type == CELL_NUMBER)
        add_number(reader, text);
    else
        Cells_add_text(reader->cells, reader->place, text);
    return true;
}

static void take_part_of_cell(Reader *reader, const Node *node) {
    const char *text = node->text;
    if (node->kind == NODE_TEXT && node->depth == DEPTH_CELL + 1) {
        if (Text_same(node->key, "r"))
            reader->place.column = take_place(&text).column;
        else if (Text_same(node->key, "s"))
            reader->style = strtoul(text, NULL, 10);
        else if (Text_same(node->key, "t"))
            reader->type = Text_same(text, "n")   ? CELL_NUMBER
                           : Text_same(text, "s") ? CELL_SHARED
                           : Text_same(text, "b") ? CELL_BOOLEAN
                                                  : CELL_TEXT;
    } else if (Text_same(node->key, "rPh")) {
        reader->in_phonetics = node->kind == NODE_MAP;
    } else if (node->kind == NODE_END && !reader->in_phonetics) {
        const bool is_value = Text_same(node->key, "v") || Text_same(node->key, "t");
        reader->has_formula |= Text_same(node->key, "f");
        reader->has_value |= is_value;
        if (is_value)
            Workbook_add_text(&reader->value, text);
    }
}

static bool take_cell(Reader *reader, const Node *node, Error *error) {
    if (node->kind == NODE_END)
        return end_cell(reader, error);
    if (node->kind == NODE_MAP) {
        reader->place.column = reader->next_column;
        reader->style = 0;
        reader->type = CELL_NUMBER;
        reader->has_formula = reader->has_value = false;
        Buffer_cut(&reader->value, 0);
        if (reader->row_is_hidden)
            Cells_hide_row(reader->cells, reader->place.row);
    } else if (Text_same(node->key, "r")) {
        reader->place.row = (uint32_t)strtoul(node->text, NULL, 10);
    } else if (Text_same(node->key, "hidden")) {
        reader->row_is_hidden = Workbook_says_true(node->text);
    }
    return true;
}

static void take_merge(const Reader *reader, const char *range) {
    const CellPlace first = take_place(&range);
    range += *range == ':';
    const CellPlace last = take_place(&range);
    if (first.column <= last.column && last.column < SHEET_MOST_COLUMNS)
        Cells_merge(reader->cells, first, last);
}

static bool take_node(void *context, const Node *node, Error *error) {
    Reader *reader = context;
    if (node->depth == 1) {
        reader->in_data = Text_same(node->key, "sheetData");
        reader->in_merges = Text_same(node->key, "mergeCells");
    } else if (reader->in_merges && Text_same(node->key, "ref")) {
        take_merge(reader, node->text);
    } else if (reader->in_data && node->depth > DEPTH_CELL) {
        take_part_of_cell(reader, node);
    } else if (reader->in_data && node->depth == DEPTH_CELL) {
        return take_cell(reader, node, error);
    } else if (reader->in_data && node->depth == DEPTH_ROW && node->kind == NODE_MAP) {
        reader->place.row++;
        reader->next_column = 0;
        reader->row_is_hidden = false;
        reader->has_enough = Cells_count_rows(reader->cells) >= reader->most_rows;
    }
    return !reader->has_enough;
}

Sheet Worksheet_open(const Workbook *workbook, size_t index, size_t most_rows) {
    Reader reader = {workbook, Cells_new(&workbook->strings), .most_rows = most_rows};
    const char *part = workbook->sheets[index].part;
    Error error = {STATUS_DONE, ""};
    const bool valid =
        !part || Workbook_read_part(workbook, part, (NodeTaker){take_node, &reader}, &error) ||
        reader.has_enough;
    free(reader.value.bytes);
    Sheet sheet = Cells_as_sheet(reader.cells);
    sheet.failed = !valid;
    sheet.error = error;
    return sheet;
}
