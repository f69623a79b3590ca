/* One of the live market's figures, large, beside the baseline's and theory's. */
#ifndef MATCHTOP_UI_VIEWS_PANES_LARGE_FIGURE_H
#define MATCHTOP_UI_VIEWS_PANES_LARGE_FIGURE_H

#include "matchtop/ui/draw/page.h"

/* The rows that its pane takes on a page with this body, its top frame included. */
int LargeFigure_rows(const Page *page, const LiveRun *live);
void LargeFigure_add(Page *page, Rect rect, const LiveRun *live, Measure measure);

#endif
