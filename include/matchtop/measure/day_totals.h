/* The totals of all of a simulation's markets at one moment. */
#ifndef MATCHTOP_MEASURE_DAY_TOTALS_H
#define MATCHTOP_MEASURE_DAY_TOTALS_H

#include "matchtop/measure/totals.h"
#include "matchtop/simulation/simulation.h"

typedef struct {
    double day;
    Totals markets[MOST_MARKETS];
} DayTotals;

void DayTotals_take(DayTotals *totals, const Simulation *simulation);

#endif
