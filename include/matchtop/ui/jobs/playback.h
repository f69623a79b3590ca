/* Keeps the simulation in step with the wall clock, a slice at a time. */
#ifndef MATCHTOP_UI_JOBS_PLAYBACK_H
#define MATCHTOP_UI_JOBS_PLAYBACK_H

#include "matchtop/ui/state/dashboard.h"

void Playback_pass_time(Dashboard *dashboard, double seconds);
/* Returns true if there is more to do at once. */
bool Playback_work(Dashboard *dashboard, Budget *budget);

#endif
