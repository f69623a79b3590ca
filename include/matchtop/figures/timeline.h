/* Charts of a monitor's recent past. */
#ifndef MATCHTOP_FIGURES_TIMELINE_H
#define MATCHTOP_FIGURES_TIMELINE_H

#include "matchtop/figures/waits.h"
#include "matchtop/study/readings.h"

Chart *Timeline_pool_size(Figure *figure, const Monitor *monitor, Type type,
                          const Prediction *theory);
Chart *Timeline_match_rates(Figure *figure, const Monitor *monitor, const Prediction *theory);
/* The three policies overlaid: the pool size, or a measure over a rolling window. */
Chart *Timeline_policies(Figure *figure, const Monitor *monitor, Type type, Measure measure);
/* The latest of the first `made` changes that lie on the chart's x axis. */
void Timeline_mark_changes(Chart *chart, const Changes *changes, size_t made);
void Timeline_stays(const Monitor *monitor, size_t market, Type type, Stays *stays);

#endif
