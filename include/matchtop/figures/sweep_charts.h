/* A sweep's figure. */
#ifndef MATCHTOP_FIGURES_SWEEP_CHARTS_H
#define MATCHTOP_FIGURES_SWEEP_CHARTS_H

#include "matchtop/chart/chart.h"
#include "matchtop/experiment/grid.h"
#include "matchtop/experiment/sweep.h"

/* Whether a sweep over this grid makes a readable figure. */
bool SweepCharts_check(const Grid *grid, size_t policies, Error *error);
/* The sweep's points are those of the grid from `first` on, `stride` apart. */
void SweepCharts_draw(Figure *figure, const Grid *grid, const Sweep *sweep, size_t first,
                      size_t stride);

#endif
