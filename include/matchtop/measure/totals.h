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
} Totals;

typedef struct {
    double days;
    Totals classes[CLASS_COUNT];
} Tally;

/* Consecutive spans that together make a measured window. */
typedef struct {
    Tally spans[INTERVAL_MOST_BATCHES];
    size_t count;
} Batches;

/* Independent of each other: batches, or the same days in several runs. */
typedef struct {
    const Tally *items;
    size_t count;
} Spans;

Tally Tally_of(const Market *market, double now);
/* Adds `sign` times `other`. */
void Tally_add(Tally *tally, const Tally *other, double sign);
Tally Tally_since(const Tally *now, const Tally *before);
Totals Tally_group(const Tally *tally, Group group);
/* For a tally from day 0, how many are waiting. */
double Tally_waiting(const Tally *tally, Group group);
/* NAN for a measure over nobody. */
double Tally_measure(const Tally *tally, Group group, Measure measure);

/* The interval is NAN for a single span, or when too few agents left. */
Estimate Spans_estimate(Spans spans, Group group, Measure measure);
/* a - b, where span i of both comes from the same history. */
Estimate Spans_difference(Spans a, Spans b, Group group, Measure measure);
Estimate Batches_estimate(const Batches *batches, Group group, Measure measure);
/* Takes in an independent window, merging spans if there would be too many. */
void Batches_join(Batches *batches, const Batches *other, size_t joined_before);

#endif
