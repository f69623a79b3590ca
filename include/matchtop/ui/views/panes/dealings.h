/* How the matched divide among swaps, three-way cycles and chains, and how many offers failed. */
#ifndef MATCHTOP_UI_VIEWS_PANES_DEALINGS_H
#define MATCHTOP_UI_VIEWS_PANES_DEALINGS_H

#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/state/dashboard.h"

/* Each takes its rows off *rect, if the rules of the markets shown give it something to tell. */
void Dealings_add_live(Page *page, Rect *rect, const LiveRun *live);
/* It leaves `spared` rows, or else none. */
void Dealings_add_compared(Page *page, Rect *rect, const LiveRun *live, int spared);

#endif
