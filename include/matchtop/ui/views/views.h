/* The list of views. */
#ifndef MATCHTOP_UI_VIEWS_VIEWS_H
#define MATCHTOP_UI_VIEWS_VIEWS_H

#include "matchtop/ui/state/view.h"

extern const View VIEW_LIVE;
extern const View VIEW_COMPARE;
extern const View VIEW_CONVERGE;
extern const View VIEW_MARKET;
extern const View VIEW_WHAT_IF;
extern const View VIEW_POOL, VIEW_LESSON;

extern const Views VIEWS;

#endif
