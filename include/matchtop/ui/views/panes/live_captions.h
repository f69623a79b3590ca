/* The words that the views of the live market share. */
#ifndef MATCHTOP_UI_VIEWS_PANES_LIVE_CAPTIONS_H
#define MATCHTOP_UI_VIEWS_PANES_LIVE_CAPTIONS_H

#include "matchtop/ui/state/dashboard.h"

Headline LiveCaptions_headline(const Dashboard *dashboard);
Label LiveCaptions_export_title(const Dashboard *dashboard);

#endif
