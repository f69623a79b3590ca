/* A chart drawn onto cells. */
#ifndef MATCHTOP_CHART_PLOT_H
#define MATCHTOP_CHART_PLOT_H

#include "matchtop/chart/canvas.h"
#include "matchtop/chart/chart.h"

typedef struct {
    Rect rect;   /* for the y labels and the data */
    int gutter;  /* the y labels' least width; charts with the same one share an x axis */
    bool x_axis; /* label the row under `rect`, which may be a frame */
} PlotPlace;

int Plot_gutter(const Canvas *canvas, const Chart *chart, int rows);
/* Returns where the data went. */
Rect Plot_draw(Canvas *canvas, PlotPlace place, const Chart *chart);

#endif
