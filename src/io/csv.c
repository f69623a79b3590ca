#include "matchtop/io/csv.h"

#include <csv.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"

#define MOST_COLUMNS 16384

typedef struct {
    CsvRow row;
    size_t capacity;
    bool in_row, failed;
    CsvRowHandler handler;
    void *context;
    Error *error;
} Parser;

const char *CsvRow_cell(const CsvRow *row, size_t column) {
    return column < row->count ? row->cells[column] : "";
}

static void take_cell(void *bytes, size_t size, void *context) {
    Parser *parser = context;
    CsvRow *row = &parser->row;
    if (!parser->failed && row->count == MOST_COLUMNS)
        parser->failed = !Error_input(parser->error, "a row has at most %d cells", MOST_COLUMNS);
    if (parser->failed)
        return;
    char *cell = Memory_zeroed(size + 1, 1);
    if (size)
        memcpy(cell, bytes, size);
    const char *trimmed = Text_trim(cell);
    row->cells = Memory_reserve(row->cells, &parser->capacity, row->count + 1, sizeof *row->cells);
    row->cells[row->count++] = memmove(cell, trimmed, strlen(trimmed) + 1);
}

static void clear_row(CsvRow *row) {
    while (row->count > 0)
        free(row->cells[--row->count]);
}

static void end_row(int terminator, void *context) {
    (void)terminator;
    Parser *parser = context;
    bool empty = true;
    for (size_t i = 0; i < parser->row.count; i++)
        empty &= !parser->row.cells[i][0];
    if (!empty && !parser->failed)
        parser->failed = !parser->handler(parser->context, &parser->row, parser->error);
    clear_row(&parser->row);
    parser->in_row = false;
}

static int is_blank(unsigned char byte) {
    return byte == ' ';
}

bool Csv_parse(const char *name, const char *text, char delimiter, CsvRowHandler handler,
               void *context, Error *error) {
    Parser parser = {.handler = handler, .context = context, .error = error};
    struct csv_parser csv;
    csv_init(&csv, CSV_REPALL_NL);
    csv_set_delim(&csv, (unsigned char)delimiter);
    csv_set_space_func(&csv, is_blank);
    csv_set_blk_size(&csv, 1 << 16);
    for (size_t line = 1; *text && !parser.failed; line++) {
        const size_t length = strcspn(text, "\n");
        if (!parser.in_row)
            parser.row.line = line;
        parser.in_row = true;
        if (csv_parse(&csv, text, length, take_cell, end_row, &parser) != length ||
            csv_parse(&csv, "\n", 1, take_cell, end_row, &parser) != 1)
            Memory_exhausted();
        text += length + (text[length] == '\n');
    }
    if (parser.in_row && !parser.failed)
        parser.failed = !Error_input(error, "a quote opens here and never closes");
    csv_free(&csv);
    clear_row(&parser.row);
    free(parser.row.cells);
    return !parser.failed || Error_locate(error, name, parser.row.line);
}
