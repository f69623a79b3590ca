/* What interrupts the usual words at the foot of the screen: a prompt, a message or a replay. */
#ifndef MATCHTOP_UI_DRAW_NEWS_H
#define MATCHTOP_UI_DRAW_NEWS_H

#include "matchtop/ui/state/dashboard.h"

/* Both return whether they drew anything. The first takes what fits in place of the keys. */
bool News_draw_in_row(Canvas *canvas, Rect row, const Dashboard *dashboard, Shown *shown);
bool News_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard);

#endif
