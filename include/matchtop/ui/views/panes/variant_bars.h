/* One measure under the three policies, as bars that read from the back of a room. */
#ifndef MATCHTOP_UI_VIEWS_PANES_VARIANT_BARS_H
#define MATCHTOP_UI_VIEWS_PANES_VARIANT_BARS_H

#include "matchtop/ui/draw/page.h"

/* With nine rows or more inside, its figures are large. */
Pane *VariantBars_add(Page *page, Rect rect, const LiveRun *live, Measure measure);

#endif
