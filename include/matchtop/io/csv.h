/* Delimited text as rows of trimmed cells, by libcsv. */
#ifndef MATCHTOP_IO_CSV_H
#define MATCHTOP_IO_CSV_H

#include "matchtop/base/error.h"

typedef struct {
    char **cells;
    size_t count;
    size_t line; /* where the row starts */
} CsvRow;

/* Returns false, with an error, to stop. */
typedef bool (*CsvRowHandler)(void *context, const CsvRow *row, Error *error);

/* Skips empty rows. An error gets the file's name and the line. */
bool Csv_parse(const char *name, const char *text, char delimiter, CsvRowHandler handler,
               void *context, Error *error);
/* "" past the row's end. */
const char *CsvRow_cell(const CsvRow *row, size_t column);

#endif
