/* A chart's place among the cells, when it is to be a picture. */
#ifndef MATCHTOP_CHART_PIXEL_PLOT_H
#define MATCHTOP_CHART_PIXEL_PLOT_H

#include "matchtop/chart/canvas.h"
#include "matchtop/chart/chart.h"

/* For the y axis of a chart that is so many rows high, its x labels included. */
Ticks PixelPlot_rows(const Chart *chart, int rows);
/* `area` is the part of `rect` that the y labels and end labels leave. Returns where the data went;
 * the x labels are in the row under that, if `x_axis`. */
Rect PixelPlot_draw(Canvas *canvas, Rect rect, Rect area, bool x_axis, const Chart *chart);

#endif
