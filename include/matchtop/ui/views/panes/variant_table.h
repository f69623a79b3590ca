/* Compare's table of pinned variants: a row for each, with a cursor and its keys. */
#ifndef MATCHTOP_UI_VIEWS_PANES_VARIANT_TABLE_H
#define MATCHTOP_UI_VIEWS_PANES_VARIANT_TABLE_H

#include "matchtop/ui/draw/page.h"

/* The height of its pane, frame included. */
int VariantTable_rows(const LiveRun *live);
void VariantTable_add(Page *page, Rect rect, const LiveRun *live);

#endif
