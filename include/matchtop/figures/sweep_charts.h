/* A sweep's figure: curves along the first number varied, or heat maps of a larger grid. */
#ifndef MATCHTOP_FIGURES_SWEEP_CHARTS_H
#define MATCHTOP_FIGURES_SWEEP_CHARTS_H

#include "matchtop/chart/chart.h"
#include "matchtop/experiment/grid.h"
#include "matchtop/experiment/sweep.h"

/* Whether a sweep of so many variants over this grid makes a readable figure. */
bool SweepCharts_check(const Grid *grid, size_t variants, Error *error);
/* The sweep's points are those of the grid from `first` on, `stride` apart. */
void SweepCharts_draw(Figure *figure, const Grid *grid, const Sweep *sweep, size_t first,
                      size_t stride);

#endif
