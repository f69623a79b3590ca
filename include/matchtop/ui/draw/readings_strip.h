/* The figures that a step's result quotes, over its panes. */
#ifndef MATCHTOP_UI_DRAW_READINGS_STRIP_H
#define MATCHTOP_UI_DRAW_READINGS_STRIP_H

#include "matchtop/ui/state/dashboard.h"

/* Takes its rows off the top of *rect: large digits if there is room, or else a line or two. */
void ReadingsStrip_draw(Canvas *canvas, Rect *rect, const Dashboard *dashboard,
                        const Telling *telling);

#endif
