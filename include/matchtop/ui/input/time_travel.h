/* What the commands that take back and move through time do. */
#ifndef MATCHTOP_UI_INPUT_TIME_TRAVEL_H
#define MATCHTOP_UI_INPUT_TIME_TRAVEL_H

#include "matchtop/base/budget.h"
#include "matchtop/ui/state/dashboard.h"

void TimeTravel_undo(Dashboard *dashboard, int unused);
/* `step` is -1 or 1. */
void TimeTravel_step(Dashboard *dashboard, int step);
void TimeTravel_go_to_click(Dashboard *dashboard, int unused);
void TimeTravel_cancel(Dashboard *dashboard);
/* Gives up a solve that has taken long enough to be shown, and pauses. False if there is none. */
bool TimeTravel_stop_solving(Dashboard *dashboard);
/* Goes on with the trip that is under way. */
void TimeTravel_work(Dashboard *dashboard, Budget *budget);

#endif
