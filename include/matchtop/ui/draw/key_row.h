/* The keys at the foot of the screen, as many as fit. */
#ifndef MATCHTOP_UI_DRAW_KEY_ROW_H
#define MATCHTOP_UI_DRAW_KEY_ROW_H

#include "matchtop/chart/canvas.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/state/dashboard.h"

void KeyRow_draw(Canvas *canvas, Rect row, const Dashboard *dashboard, Hotspots *hotspots);
/* Makes each key of a line that is drawn from the left of `row` a button; a lone key gets all of
 * it. */
void KeyRow_add_buttons(const Canvas *canvas, Rect row, const KeyLine *line, Hotspots *hotspots);

#endif
