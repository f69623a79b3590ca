/* The bottom rows: the plain sentence, a prompt or a message, and the keys. */
#ifndef MATCHTOP_UI_DRAW_FOOTER_H
#define MATCHTOP_UI_DRAW_FOOTER_H

#include "matchtop/ui/state/dashboard.h"

/* Takes its rows off the bottom of *rect. */
void Footer_draw(Canvas *canvas, Rect *rect, const Dashboard *dashboard, const Headline *headline,
                 Shown *shown);

#endif
