/* Upright bars on cells, in two fills: solid, and dotted for what is stacked on that. */
#ifndef MATCHTOP_CHART_BARS_H
#define MATCHTOP_CHART_BARS_H

#include "matchtop/chart/chart.h"
#include "matchtop/chart/dots.h"

/* The solid series of a stack comes first. `y` is the axis as it is drawn. */
void Bars_draw(Canvas *canvas, Dots *dots, const Axis *x, const Axis *y, const Series *series);
/* Marks the bars that run off the top, with their values. Returns whether it wrote on the top row.
 */
bool Bars_label(Canvas *canvas, Rect area, const Axis *x, const Axis *y, const Series *series);

#endif
