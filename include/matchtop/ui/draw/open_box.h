/* The menu of markets to open, over the view. */
#ifndef MATCHTOP_UI_DRAW_OPEN_BOX_H
#define MATCHTOP_UI_DRAW_OPEN_BOX_H

#include "matchtop/chart/canvas.h"
#include "matchtop/ui/state/dashboard.h"

void OpenBox_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown);

#endif
