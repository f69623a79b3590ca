/* Compare's table of the three policies: the baseline's figures, and the others' gaps to them. */
#ifndef MATCHTOP_UI_VIEWS_PANES_GAP_TABLE_H
#define MATCHTOP_UI_VIEWS_PANES_GAP_TABLE_H

#include "matchtop/ui/draw/page.h"

/* The height of its pane, frame included, with as many rows as fit into `most`. */
int GapTable_rows(const Page *page, const LiveRun *live, int most);
void GapTable_add(Page *page, Rect rect, const LiveRun *live);

#endif
