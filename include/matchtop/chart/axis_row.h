/* An x axis as one row of text, which may lie on a frame. */
#ifndef MATCHTOP_CHART_AXIS_ROW_H
#define MATCHTOP_CHART_AXIS_ROW_H

#include "matchtop/chart/canvas.h"
#include "matchtop/chart/chart.h"

/* At the right end of `row`. Returns what is left of that. */
Rect AxisRow_draw_title(Canvas *canvas, const Axis *axis, Rect row);
/* The title, and labels for the data in the columns of `area`. Returns those that had room. */
Ticks AxisRow_draw(Canvas *canvas, const Axis *axis, Rect area, Rect row);

#endif
