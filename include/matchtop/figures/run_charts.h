/* Charts of a finished run. */
#ifndef MATCHTOP_FIGURES_RUN_CHARTS_H
#define MATCHTOP_FIGURES_RUN_CHARTS_H

#include "matchtop/experiment/run.h"
#include "matchtop/figures/marks.h"
#include "matchtop/simulation/lineup.h"

/* Needs the run's details. */
void RunCharts_draw(Figure *figure, const Scenario *scenario, const RunResult *result);
/* An empty chart with a place for H, E and all. */
Chart *RunCharts_by_group(Figure *figure, Label title, Measure measure);
/* One variant's estimates for those three. */
Series *RunCharts_add_variant(Chart *chart, const Lineup *lineup, size_t place,
                              const Estimate estimates[GROUP_ALL + 1], Measure measure);

#endif
