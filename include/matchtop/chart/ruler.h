/* Axes fitted to whole cells, so that ticks are evenly spaced and labels stay apart. */
#ifndef MATCHTOP_CHART_RULER_H
#define MATCHTOP_CHART_RULER_H

#include "matchtop/chart/canvas.h"
#include "matchtop/chart/chart.h"

typedef struct {
    Axis axis; /* holds the one asked for */
    Ticks ticks;
    int cells[AXIS_MOST_TICKS]; /* a label's row from the bottom, or its first column */
} Ruler;

/* Bars stand on the bottom edge of their row; a line's zero runs through it. */
Ruler Ruler_upright(const Axis *axis, int rows, bool for_bars);
/* The data lie in the columns of `area`, and the labels within those of `room`. */
Ruler Ruler_level(const Canvas *canvas, const Axis *axis, Rect area, Rect room);
/* From 0 to `steps` - 1 within the axis. Far-off values are pulled in, so that lines stay short. */
int Ruler_step(const Axis *axis, double value, int steps);

#endif
