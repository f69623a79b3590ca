/* A figure's numbers as rows, each with what was true for it. */
#ifndef MATCHTOP_REPORT_FIGURE_ROWS_H
#define MATCHTOP_REPORT_FIGURE_ROWS_H

#include "matchtop/chart/chart.h"
#include "matchtop/report/table.h"
#include "matchtop/simulation/scenario.h"
#include "matchtop/simulation/variant.h"

/* How the market came to be as it is. */
typedef struct {
    Params start;
    Changes changes; /* those made so far */
    Variants variants;
    const Table *at_end; /* one row: the parameters now */
    Param varied;        /* along x, or PARAM_COUNT */
} Backdrop;

/* A row a point. The columns of `at_end` come before the newer ones, which keeps their places. */
void FigureRows_add(Table *table, const Figure *figure, const Backdrop *backdrop);

#endif
