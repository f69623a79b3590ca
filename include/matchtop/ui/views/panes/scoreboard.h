/* A table of the three policies: match rates and waiting times, by group. */
#ifndef MATCHTOP_UI_VIEWS_PANES_SCOREBOARD_H
#define MATCHTOP_UI_VIEWS_PANES_SCOREBOARD_H

#include "matchtop/chart/canvas.h"
#include "matchtop/measure/totals.h"

typedef struct {
    Estimate of[POLICY_COUNT][GROUP_COUNT][MEASURE_COUNT];
    Group group_end;
} Scoreboard;

#define SCOREBOARD_ROWS (POLICY_COUNT + 1)

/* Shows as many groups as fit. */
void Scoreboard_draw(Canvas *canvas, Rect rect, const Scoreboard *scoreboard);

#endif
