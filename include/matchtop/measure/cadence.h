/* When a market is looked at, and which of those marks bound its measured window. The window
 * rolls on until it reaches the day on which the market has settled, and grows from there. */
#ifndef MATCHTOP_MEASURE_CADENCE_H
#define MATCHTOP_MEASURE_CADENCE_H

#include "matchtop/model/params.h"

/* No span has more steps. */
#define CADENCE_LONGEST_SPAN 18

typedef struct {
    double start, step; /* mark i is on day start + i * step */
    uint64_t cycle;     /* steps that hold whole batch periods; 0 if batches do not matter */
    uint64_t span;      /* steps in a rolling window: about d days, and whole cycles */
    uint64_t anchor;    /* the first mark after settling */
} Cadence;

#define MARK_NOW UINT64_MAX

typedef struct {
    uint64_t from, to; /* `to` may be MARK_NOW */
} Marks;

/* Batches match in lumps, so with `whole_periods` a window holds a whole number of them. */
Cadence Cadence_of(const Params *params, bool whole_periods, double now, double settle_day);
double Cadence_day(const Cadence *cadence, uint64_t mark);
/* The day from which the window starts no earlier than `settle_day`. */
double Cadence_clear_day(const Cadence *cadence, double settle_day);
/* The measured window, when `latest` is the last mark passed. */
Marks Cadence_window(const Cadence *cadence, uint64_t latest);
/* Where the rolling window that ends at a mark starts. */
uint64_t Cadence_rolling_start(const Cadence *cadence, uint64_t end);

#endif
