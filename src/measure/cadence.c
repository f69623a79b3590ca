#include "matchtop/measure/cadence.h"

#include <math.h>

enum { USUAL_SPAN = 12 };

static uint64_t first_mark_from(const Cadence *cadence, double day) {
    return (uint64_t)fmin(0x1p52, fmax(0, ceil((day - cadence->start) / cadence->step)));
}

Cadence Cadence_of(const Params *params, bool whole_periods, double now, double settle_day) {
    const double period = params->period;
    Cadence cadence = {.start = now, .step = params->d / USUAL_SPAN, .span = USUAL_SPAN};
    if (whole_periods) {
        const double cycle = fmin(USUAL_SPAN, fmax(1, round(period / cadence.step)));
        cadence.step = period * fmax(1, round(cadence.step / period)) / cycle;
        cadence.cycle = (uint64_t)cycle;
        cadence.span = cadence.cycle * (uint64_t)fmax(1, round(params->d / (cycle * cadence.step)));
        /* Rounding would put a mark that falls on a batch now before it, now after. */
        cadence.start += fmax(1e-7 * fmin(period, params->d), 1e-13 * now);
    }
    cadence.anchor = first_mark_from(&cadence, settle_day);
    return cadence;
}

double Cadence_day(const Cadence *cadence, uint64_t mark) {
    return cadence->start + (double)mark * cadence->step;
}

double Cadence_clear_day(const Cadence *cadence, double settle_day) {
    return Cadence_day(cadence, first_mark_from(cadence, settle_day) + cadence->span);
}

Marks Cadence_window(const Cadence *cadence, uint64_t latest) {
    const uint64_t rolling = latest > cadence->span ? latest - cadence->span : 0;
    const uint64_t from = rolling < cadence->anchor ? rolling : cadence->anchor;
    if (cadence->cycle == 0 || latest - from < cadence->cycle)
        return (Marks){from, MARK_NOW};
    return (Marks){from, latest - (latest - from) % cadence->cycle};
}

uint64_t Cadence_rolling_start(const Cadence *cadence, uint64_t end) {
    if (end >= cadence->span)
        return end - cadence->span;
    return cadence->cycle > 0 && end >= cadence->cycle ? end % cadence->cycle : 0;
}
