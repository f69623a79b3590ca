/* The help: the market, the keys and the figures. */
#ifndef MATCHTOP_UI_DRAW_HELP_H
#define MATCHTOP_UI_DRAW_HELP_H

#include "matchtop/ui/state/dashboard.h"

void Help_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown);

#endif
