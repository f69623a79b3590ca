/* What the last frame had where, for the mouse and for scrolling. */
#ifndef MATCHTOP_UI_STATE_SHOWN_H
#define MATCHTOP_UI_STATE_SHOWN_H

#include "matchtop/chart/canvas.h"
#include "matchtop/ui/state/command.h"

#define MOST_HOTSPOTS 64

typedef struct {
    Rect rect;
    Command click;
    Command wheel_up, wheel_down; /* none to step the selected parameter */
} Hotspot;

/* A later hotspot lies over an earlier one. */
typedef struct {
    Hotspot hotspots[MOST_HOTSPOTS];
    size_t hotspot_count;
    int panes;
    int help_overflow; /* rows */
} Shown;

void Shown_add(Shown *shown, Hotspot hotspot);
void Shown_add_button(Shown *shown, Rect rect, Command click);
/* One without commands if there is none. */
Hotspot Shown_at(const Shown *shown, int x, int y);

#endif
