/* A command's results, with the parameters that hold for all of them. */
#ifndef MATCHTOP_REPORT_REPORT_H
#define MATCHTOP_REPORT_REPORT_H

#include "matchtop/report/table.h"
#include "matchtop/simulation/variant.h"

/* Starts zeroed. */
typedef struct {
    Table parameters; /* one row */
    Table results;
    Sentence heading;
    Table differences; /* for people only, under the results */
    Sentence differences_heading;
    Sentence answers[MOST_VARIANTS];
    size_t answer_count;
    char **notes;
    size_t note_count;
    char *closing; /* lines for people only, last of all; may be NULL */
    size_t width;  /* of the terminal that shows the table; 0 if there is none */
} Report;

typedef enum { FORMAT_TABLE, FORMAT_CSV, FORMAT_JSON, FORMAT_COUNT } Format;

extern const char *const FORMAT_NAMES[FORMAT_COUNT];

/* Adds a note, unless it is there already. */
void Report_note(Report *report, const char *note);
void Report_free(Report *report);

#endif
