/* What a lesson does to the dashboard: it holds the market still, and chooses what is shown. */
#ifndef MATCHTOP_UI_STATE_TEACHING_H
#define MATCHTOP_UI_STATE_TEACHING_H

#include "matchtop/ui/state/dashboard.h"

/* With the dashboard's lesson, which may have no steps, on the market as it is. */
void Teaching_start(Dashboard *dashboard);
/* For good: there is no going back into it. */
void Teaching_stop(Dashboard *dashboard);
bool Teaching_is_asking(const Dashboard *dashboard);
/* Whether the step, in its present phase, shows its own panes in place of a view. */
bool Teaching_has_panes(const Dashboard *dashboard);
/* The view that is shown, or that those panes cover. */
const View *Teaching_view_beneath(const Dashboard *dashboard);
/* From a question to the watching, or from a result to the next question or the end. */
bool Teaching_go_on(Dashboard *dashboard, Error *error);
/* Sets out for the step's question, or from there for the result before. False if there is none. */
bool Teaching_go_back(Dashboard *dashboard);
/* At the end of that way. */
void Teaching_arrive(Dashboard *dashboard);
/* Shows what the step does in its present phase. */
void Teaching_show(Dashboard *dashboard);
void Teaching_tell(const Dashboard *dashboard, Telling *telling);

#endif
