/* A figure as an image file, and its numbers as rows. */
#ifndef MATCHTOP_FILES_FIGURE_FILE_H
#define MATCHTOP_FILES_FIGURE_FILE_H

#include "matchtop/chart/chart.h"
#include "matchtop/files/output.h"
#include "matchtop/files/table.h"

bool FigureFile_write(const Figure *figure, const char *path, OutputMode mode, Error *error);
/* A row a point. */
void FigureFile_tabulate(const Figure *figure, Table *table);

#endif
