/* A report as CSV: its rows under one header, with the parameters as further columns. */
#ifndef MATCHTOP_REPORT_CSV_WRITER_H
#define MATCHTOP_REPORT_CSV_WRITER_H

#include <stdio.h>

#include "matchtop/report/report.h"

void CsvWriter_write(const Report *report, FILE *stream);

#endif
