/* Delimited text, with quotes as spreadsheets take them. libcsv lets "soon" if possible run on past
 * its comma, and so swallows the rows below. */
#ifndef MATCHTOP_IO_CSV_H
#define MATCHTOP_IO_CSV_H

#include "matchtop/io/sheet.h"
#include "matchtop/io/text_stream.h"

/* Borrows the stream. A space as the delimiter stands for any run of spaces. */
Sheet Csv_open(TextStream *text, char delimiter);

/* Borrows the text. */
Sheet Csv_of_text(const char *text, char delimiter);

#endif
