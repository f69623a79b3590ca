/* Delimited text as rows of trimmed cells, by libcsv. */
#ifndef MATCHTOP_IO_CSV_H
#define MATCHTOP_IO_CSV_H

#include "matchtop/base/error.h"

typedef struct {
    char **cells;
    size_t count;
    size_t line; /* where the row starts */
} Row;

/* Returns false, with an error, to stop. */
typedef bool (*RowHandler)(void *context, const Row *row, Error *error);

/* Skips empty rows. An error gets the file's name and the line. */
bool Sheet_parse(const char *name, const char *text, char delimiter, RowHandler handler,
                 void *context, Error *error);
/* "" past the row's end. */
const char *Row_cell(const Row *row, size_t column);

#endif
