/* Estimates with intervals, from the totals of independent spans of days. */
#ifndef MATCHTOP_MEASURE_SPANS_H
#define MATCHTOP_MEASURE_SPANS_H

#include "matchtop/measure/totals.h"

/* Consecutive spans that together make a measured window. */
typedef struct {
    Totals spans[INTERVAL_MOST_BATCHES];
    size_t count;
} Batches;

/* Independent of each other: batches, or the same days in several runs. */
typedef struct {
    const Totals *items;
    size_t count;
} Spans;

/* The interval is NAN for a single span, or when too few agents left. */
Estimate Spans_estimate(Spans spans, Group group, Measure measure);
/* a - b, where span i of both comes from the same history. */
Estimate Spans_difference(Spans a, Spans b, Group group, Measure measure);
Estimate Batches_estimate(const Batches *batches, Group group, Measure measure);
/* Takes in an independent window, merging spans if there would be too many. */
void Batches_join(Batches *batches, const Batches *other, size_t joined_before);

#endif
