/* 95% intervals from batches or independent runs, for measures that are a ratio of two totals. */
#ifndef MATCHTOP_STATS_INTERVAL_H
#define MATCHTOP_STATS_INTERVAL_H

#include <stddef.h>

#define INTERVAL_MOST_BATCHES 30
/* Batches or independent runs. */
#define INTERVAL_MOST_SAMPLES 128
/* The shortest span that gets an interval, in correlation times. */
#define INTERVAL_SHORTEST_SPAN 20

/* Either field is NAN when it is not known. */
typedef struct {
    double value, ci95;
} Estimate;
typedef struct {
    double numerator, denominator;
} Ratio;

/* Into how many nearly independent batches a span can be cut; 1 if it is too short. */
size_t Interval_batch_count(double span, double correlation_time);
Estimate Interval_ratio(const Ratio *batches, size_t count);
/* a - b, where batch i of both covers the same days. */
Estimate Interval_paired_difference(const Ratio *a, const Ratio *b, size_t count);
/* The mean of independent values. */
Estimate Interval_mean(const double *values, size_t count);
/* How far from a mean of `count` values one more value lies, 95 times in 100. */
double Interval_reach(Estimate mean, size_t count);

#endif
