/* The market as a picture: H above, E below, and a line between any two who are compatible. */
#ifndef MATCHTOP_UI_VIEWS_PANES_FLOOR_PANE_H
#define MATCHTOP_UI_VIEWS_PANES_FLOOR_PANE_H

#include "matchtop/ui/draw/page.h"

/* With the latest event in words above it. */
void FloorPane_add(Page *page, Rect rect, const Dashboard *dashboard);

#endif
