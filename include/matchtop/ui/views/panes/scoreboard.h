/* A table of the variants at one of What-if's points: match rates and waiting times, by group. */
#ifndef MATCHTOP_UI_VIEWS_PANES_SCOREBOARD_H
#define MATCHTOP_UI_VIEWS_PANES_SCOREBOARD_H

#include "matchtop/chart/canvas.h"
#include "matchtop/experiment/what_if.h"

/* Its rows are a heading and one for each variant. It shows as many groups as fit. */
void Scoreboard_draw(Canvas *canvas, Rect rect, const WhatIf *what_if, const WhatIfPoint *point);

#endif
