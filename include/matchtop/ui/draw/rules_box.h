/* The panel that holds the rules of exchange, over the foot of the view. */
#ifndef MATCHTOP_UI_DRAW_RULES_BOX_H
#define MATCHTOP_UI_DRAW_RULES_BOX_H

#include "matchtop/chart/canvas.h"
#include "matchtop/ui/state/dashboard.h"

void RulesBox_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown);

#endif
