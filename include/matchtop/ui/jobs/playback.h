/* Keeps the simulation in step with the wall clock, a slice at a time. */
#ifndef MATCHTOP_UI_JOBS_PLAYBACK_H
#define MATCHTOP_UI_JOBS_PLAYBACK_H

#include "matchtop/ui/state/dashboard.h"

void Playback_pass_time(Dashboard *dashboard, double seconds);
/* Returns true if there is more to do at once. */
bool Playback_work(Dashboard *dashboard, Budget *budget);
bool Pace_is_running(const Pace *pace);
/* Whether single events last long enough on screen to be seen. */
bool Pace_is_slow(const Dashboard *dashboard);
void Pace_step_speed(Pace *pace, bool up);

#endif
