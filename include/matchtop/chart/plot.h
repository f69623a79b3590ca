/* A chart drawn onto cells. */
#ifndef MATCHTOP_CHART_PLOT_H
#define MATCHTOP_CHART_PLOT_H

#include "matchtop/chart/canvas.h"
#include "matchtop/chart/chart.h"

/* The last row of `rect` takes the x axis, so it can lie on a frame. Returns where the data is. */
Rect Plot_draw(Canvas *canvas, Rect rect, const Chart *chart);
int Plot_legend_width(const Canvas *canvas, const Chart *chart);
/* Draws the entries that fit, and returns the rows used. A rect of no height only counts. */
int Plot_legend(Canvas *canvas, Rect rect, const Chart *chart);

#endif
