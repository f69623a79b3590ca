/* A figure as an image file. */
#ifndef MATCHTOP_REPORT_FIGURE_FILE_H
#define MATCHTOP_REPORT_FIGURE_FILE_H

#include "matchtop/chart/chart.h"
#include "matchtop/io/output.h"

bool FigureFile_write(const Figure *figure, const char *path, OutputMode mode, Error *error);

#endif
