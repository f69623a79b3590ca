#include "matchtop/ui/state/pace.h"

#include <math.h>

#include "matchtop/base/number.h"

#define SLOWEST 0.001
#define FASTEST 1e5

bool Pace_is_running(const Pace *pace) {
    return !pace->paused || pace->fast_forward;
}

bool Pace_is_slow(const Pace *pace, const Params *params) {
    return !pace->fast_forward && (pace->paused || pace->speed * Params_arrival_rate(params) <= 20);
}

void Pace_step_speed(Pace *pace, bool up) {
    const double next =
        Number_round(Number_round_step(fmin(pace->speed, 2 * FASTEST) * (up ? 1.01 : 0.39)), 1);
    pace->speed = up && next > FASTEST ? (double)INFINITY : fmax(SLOWEST, next);
    pace->achieved = NAN;
}
