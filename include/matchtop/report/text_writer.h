/* A report in aligned columns, for people. An interval stands beside its value. */
#ifndef MATCHTOP_REPORT_TEXT_WRITER_H
#define MATCHTOP_REPORT_TEXT_WRITER_H

#include <stdio.h>

#include "matchtop/report/report.h"

void TextWriter_write(const Report *report, FILE *stream);

#endif
