/* A report as JSON, a row a line. jansson writes the strings; its integers cannot hold a seed. */
#ifndef MATCHTOP_REPORT_JSON_WRITER_H
#define MATCHTOP_REPORT_JSON_WRITER_H

#include <stdio.h>

#include "matchtop/report/report.h"

void JsonWriter_write(const Report *report, FILE *stream);
/* Its heading as "headline", and its rows as "claims". */
void JsonWriter_write_claims(const Report *report, FILE *stream);

#endif
