/* A market's totals at one moment or, as a difference, over a span of days. */
#ifndef MATCHTOP_MEASURE_TOTALS_H
#define MATCHTOP_MEASURE_TOTALS_H

#include "matchtop/model/market.h"
#include "matchtop/model/measure.h"
#include "matchtop/stats/interval.h"

typedef struct {
    double arrived;
    double left[FATE_COUNT];
    double stay[FATE_COUNT];
    double agent_days; /* the pool size, integrated over time */
} GroupTotals;

typedef struct {
    double days;
    GroupTotals classes[CLASS_COUNT];
} Totals;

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

Totals Totals_of(const Market *market, double now);
/* Adds `sign` times `other`. */
void Totals_add(Totals *totals, const Totals *other, double sign);
Totals Totals_since(const Totals *now, const Totals *before);
GroupTotals Totals_group(const Totals *totals, Group group);
/* For a tally from day 0, how many are waiting. */
double Totals_waiting(const Totals *totals, Group group);
/* NAN for a measure over nobody. */
double Totals_measure(const Totals *totals, Group group, Measure measure);

/* The interval is NAN for a single span, or when too few agents left. */
Estimate Spans_estimate(Spans spans, Group group, Measure measure);
/* a - b, where span i of both comes from the same history. */
Estimate Spans_difference(Spans a, Spans b, Group group, Measure measure);
Estimate Batches_estimate(const Batches *batches, Group group, Measure measure);
/* Takes in an independent window, merging spans if there would be too many. */
void Batches_join(Batches *batches, const Batches *other, size_t joined_before);

#endif
