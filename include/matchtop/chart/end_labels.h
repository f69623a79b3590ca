/* Names at the ends of a chart's lines, in place of a legend. */
#ifndef MATCHTOP_CHART_END_LABELS_H
#define MATCHTOP_CHART_END_LABELS_H

#include "matchtop/chart/chart.h"

typedef struct {
    const Series *series;
    const Point *end;
    double place; /* down the chart, in the caller's units */
} EndLabel;

/* Lists one for each listed line, with its place not yet set. Returns how many. */
size_t EndLabels_list(const Chart *chart, EndLabel labels[CHART_MOST_SERIES]);
/* Sorts them by place, and moves them `gap` apart, within `top` and `bottom` if they fit. */
void EndLabels_spread(EndLabel *labels, size_t count, double gap, double top, double bottom);
/* The same, but those that collide give way to both sides alike. */
void EndLabels_centre(EndLabel *labels, size_t count, double gap, double top, double bottom);

#endif
