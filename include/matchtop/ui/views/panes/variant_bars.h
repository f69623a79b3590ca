/* One measure under each compared variant, as bars that read from the back of a room. */
#ifndef MATCHTOP_UI_VIEWS_PANES_VARIANT_BARS_H
#define MATCHTOP_UI_VIEWS_PANES_VARIANT_BARS_H

#include "matchtop/ui/draw/page.h"

/* With three rows inside for each, its figures are large. */
Pane *VariantBars_add(Page *page, Rect rect, const LiveRun *live, Measure measure);

#endif
