/* Totals at equal steps from a start. When it is full the step doubles, so its size is fixed. */
#ifndef MATCHTOP_MEASURE_TOTALS_SERIES_H
#define MATCHTOP_MEASURE_TOTALS_SERIES_H

#include "matchtop/measure/day_totals.h"
#include "matchtop/measure/spans.h"

#define TOTALS_SERIES_MARKS 256

typedef struct {
    DayTotals marks[TOTALS_SERIES_MARKS];
    size_t count;
    double step;
} TotalsSeries;

void TotalsSeries_start(TotalsSeries *series, const Simulation *simulation, double step);
double TotalsSeries_next_day(const TotalsSeries *series);
/* Adds a mark if one is due, and says whether it did. */
bool TotalsSeries_update(TotalsSeries *series, const Simulation *simulation);
/* Cuts one market's window into batches that are long against `memory`. */
void TotalsSeries_batches(const TotalsSeries *series, const DayTotals *from, const DayTotals *to,
                          size_t market, double memory, Batches *batches);

#endif
