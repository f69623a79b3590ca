/* Where on the screen a click or the wheel gives which command. */
#ifndef MATCHTOP_UI_STATE_HOTSPOTS_H
#define MATCHTOP_UI_STATE_HOTSPOTS_H

#include "matchtop/chart/canvas.h"
#include "matchtop/ui/state/command.h"

#define MOST_HOTSPOTS 160

typedef struct {
    Rect rect;
    Command click;
    Command wheel_up, wheel_down; /* none to step the selected parameter */
    double first_day, last_day;   /* at its ends, for a time axis */
} Hotspot;

/* A later hotspot lies over an earlier one. */
typedef struct {
    Hotspot items[MOST_HOTSPOTS];
    size_t count;
} Hotspots;

void Hotspots_add(Hotspots *hotspots, Hotspot hotspot);
void Hotspots_add_button(Hotspots *hotspots, Rect rect, Command click);
/* One without commands if there is none. */
Hotspot Hotspots_at(const Hotspots *hotspots, int x, int y);

/* The day under a column of a time axis, no finer than a click can mean it. */
double Hotspot_day(const Hotspot *hotspot, int x);

#endif
