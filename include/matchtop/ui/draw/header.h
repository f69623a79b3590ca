/* The top rows: views, policy, clock and parameters. */
#ifndef MATCHTOP_UI_DRAW_HEADER_H
#define MATCHTOP_UI_DRAW_HEADER_H

#include "matchtop/ui/state/dashboard.h"

#define HEADER_ROWS 3

void Header_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown);
/* In one row, over a lesson's own panes. */
void Header_draw_brief(Canvas *canvas, Rect row, const Dashboard *dashboard, Shown *shown);

#endif
