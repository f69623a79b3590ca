/* What the panes of a measured figure share: whom it is about, and which days it covers. */
#ifndef MATCHTOP_UI_VIEWS_PANES_MEASURED_H
#define MATCHTOP_UI_VIEWS_PANES_MEASURED_H

#include "matchtop/ui/draw/page.h"

/* A text pane on one measure of the main type, titled with that type and `subject`. */
Pane *Measured_add_pane(Page *page, Rect rect, const LiveRun *live, Measure measure,
                        const char *subject, PanePainter paint);
/* "days 3,240–5,200". */
Label Measured_days(Window window);
/* Whether all that are compared cover the same ones. */
bool Measured_share_days(const LiveRun *live);
/* The same for the compared variants, or a pointer to the table if their windows differ. */
Label Measured_compared_days(const LiveRun *live);

#endif
