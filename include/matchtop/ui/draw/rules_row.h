/* The header's row of the rules of exchange that are in use. */
#ifndef MATCHTOP_UI_DRAW_RULES_ROW_H
#define MATCHTOP_UI_DRAW_RULES_ROW_H

#include "matchtop/chart/canvas.h"
#include "matchtop/ui/state/dashboard.h"

/* Takes it off the top of *rect, unless there is nothing to show. */
void RulesRow_draw(Canvas *canvas, Rect *rect, const Dashboard *dashboard, Shown *shown);

#endif
