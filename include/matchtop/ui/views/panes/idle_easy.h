/* The one line that stands for the E pool where E agents never wait. */
#ifndef MATCHTOP_UI_VIEWS_PANES_IDLE_EASY_H
#define MATCHTOP_UI_VIEWS_PANES_IDLE_EASY_H

#include "matchtop/ui/draw/page.h"

/* Whether E agents never wait to speak of. It follows from the parameters, so it cannot flicker. */
bool IdleEasy_holds(const Params *params);
/* The line that stands for the E pool then. */
void IdleEasy_add_pool(Page *page, Rect *rect, const LiveRun *live);

#endif
