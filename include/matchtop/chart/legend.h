/* What the series of a chart are, in a row or two of cells. */
#ifndef MATCHTOP_CHART_LEGEND_H
#define MATCHTOP_CHART_LEGEND_H

#include "matchtop/chart/canvas.h"
#include "matchtop/chart/chart.h"

/* Of the leading entries that fit into one row of `most` columns. */
int Legend_width(const Canvas *canvas, const Chart *chart, int most);
/* Draws the entries that fit, and returns the rows that all need. A rect of no height only counts.
 */
int Legend_draw(Canvas *canvas, Rect rect, const Chart *chart);

#endif
