/* One whole frame, on a canvas of any size. */
#ifndef MATCHTOP_UI_DRAW_SCREEN_H
#define MATCHTOP_UI_DRAW_SCREEN_H

#include "matchtop/ui/state/dashboard.h"

#define SCREEN_LEAST_WIDTH 80
#define SCREEN_LEAST_HEIGHT 24

void Screen_draw(Canvas *canvas, const Dashboard *dashboard, Shown *shown);

#endif
