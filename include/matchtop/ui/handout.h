/* A lesson's step as a page: the question, and then the figure and the answer. */
#ifndef MATCHTOP_UI_HANDOUT_H
#define MATCHTOP_UI_HANDOUT_H

#include "matchtop/chart/deck.h"
#include "matchtop/ui/state/dashboard.h"

/* The dashboard must be at the step's result, and show the lesson's own panes. */
void Handout_add_step(Deck *deck, const Dashboard *dashboard);

#endif
