/* The claims that the items have checked, a line for each. */
#ifndef MATCHTOP_PAPER_SUMMARY_H
#define MATCHTOP_PAPER_SUMMARY_H

#include "matchtop/paper/paper.h"

/* For people: one screen of 80 by 24. The caller frees it. */
char *PaperSummary_text(const Paper *paper);
/* For machines, in a table of its own. */
void PaperSummary_add_rows(const Paper *paper, Table *table);
/* The same, in the columns of the other items. */
void PaperSummary_append_rows(Paper *paper);
void PaperSummary_add_slide(Paper *paper);

#endif
