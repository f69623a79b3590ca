/* What is known of the pool, and the notices from reading it, in place of the view. */
#ifndef MATCHTOP_UI_DRAW_NOTICES_H
#define MATCHTOP_UI_DRAW_NOTICES_H

#include "matchtop/chart/canvas.h"
#include "matchtop/ui/state/dashboard.h"

void Notices_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown);

#endif
