/* A chart's place among the cells, when it is to be a picture. */
#ifndef MATCHTOP_CHART_PIXEL_PLOT_H
#define MATCHTOP_CHART_PIXEL_PLOT_H

#include "matchtop/chart/inset.h"

/* For the y axis of a chart that is so many rows high, its x labels included. */
Ticks PixelPlot_rows(const Chart *chart, int rows);
/* Adds the x axis to it, and puts it on the canvas. Returns where the data went; the x labels are
 * in the row under that, if `x_axis`. */
Rect PixelPlot_draw(Canvas *canvas, Inset inset, bool x_axis);

#endif
