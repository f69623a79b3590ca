/* Durations in bins of at most 3% relative width, so one layout serves minutes and centuries.
 * Exact zeros have a bin of their own. */
#ifndef MATCHTOP_STATS_HISTOGRAM_H
#define MATCHTOP_STATS_HISTOGRAM_H

#include <stdint.h>
#include <string.h>

enum {
    HISTOGRAM_OCTAVE_BITS = 5,
    HISTOGRAM_LOWEST_POWER = -20,
    HISTOGRAM_BINS = 44 << HISTOGRAM_OCTAVE_BITS,
    /* A double's exponent and leading fraction bits are its bin, once this is taken off. */
    HISTOGRAM_OFFSET = (1023 + HISTOGRAM_LOWEST_POWER) << HISTOGRAM_OCTAVE_BITS,
};

typedef struct {
    uint64_t bins[HISTOGRAM_BINS];
} Histogram;

static inline void Histogram_add(Histogram *histogram, double duration) {
    int64_t bits = 0;
    memcpy(&bits, &duration, sizeof bits);
    int64_t bin = (bits >> (52 - HISTOGRAM_OCTAVE_BITS)) - HISTOGRAM_OFFSET;
    if (__builtin_expect((uint64_t)(bin - 1) >= HISTOGRAM_BINS - 1, 0))
        bin = bin > 0 ? HISTOGRAM_BINS - 1 : bits != 0;
    histogram->bins[bin]++;
}

/* Running totals of a histogram, for reading it. */
typedef struct {
    double through[HISTOGRAM_BINS];
} Distribution;

/* Adds what `now` has gained since it was `before`. */
void Distribution_add(Distribution *distribution, const Histogram *now, const Histogram *before);
double Distribution_count(const Distribution *distribution);
/* How many durations are at most `limit`, interpolated within a bin. */
double Distribution_up_to(const Distribution *distribution, double limit);
/* NAN when empty. */
double Distribution_quantile(const Distribution *distribution, double share);
/* The largest gap, at a bin's edge, to an exponential CDF (Kolmogorov's distance); NAN when empty.
 */
double Distribution_distance_to_exponential(const Distribution *distribution, double mean);

#endif
