/* How often each whole number was seen, in equal bins that widen to hold the spread. */
#ifndef MATCHTOP_STATS_FREQUENCIES_H
#define MATCHTOP_STATS_FREQUENCIES_H

#include <stdint.h>

#define FREQUENCY_BINS 512

/* Starts zeroed. Bin i counts the values from origin + i * width on. */
typedef struct {
    int64_t origin, width;
    int64_t least, most;
    uint64_t total;
    uint64_t bins[FREQUENCY_BINS];
} Frequencies;

void Frequencies_add(Frequencies *frequencies, int64_t value);
/* The share of values below `limit`, spreading each bin evenly. */
double Frequencies_share_below(const Frequencies *frequencies, int64_t limit);

#endif
