/* How fast the market is meant to run, and how fast it does. */
#ifndef MATCHTOP_UI_STATE_PACE_H
#define MATCHTOP_UI_STATE_PACE_H

#include "matchtop/model/params.h"

typedef struct {
    double speed; /* days a second; INFINITY for max */
    bool paused, fast_forward;
    unsigned steps;   /* single events still to play */
    double target;    /* the day that the wall clock has reached */
    double pause_day; /* INFINITY for none */
    double achieved;  /* days a second, lately */
    double measured_from, measured_seconds;
} Pace;

bool Pace_is_running(const Pace *pace);
void Pace_step_speed(Pace *pace, bool up);
/* Whether single events last long enough on screen to be seen. */
bool Pace_is_slow(const Pace *pace, const Params *params);

#endif
