/* One figure in a table: a market's level, or its gap to the baseline, with its margin. */
#ifndef MATCHTOP_UI_VIEWS_PANES_GAP_CELL_H
#define MATCHTOP_UI_VIEWS_PANES_GAP_CELL_H

#include "matchtop/chart/canvas.h"
#include "matchtop/live/gauge.h"

void GapCell_draw(Canvas *canvas, Rect cell, const Gauge *gauge, Group group, Measure measure,
                  bool gap);

#endif
