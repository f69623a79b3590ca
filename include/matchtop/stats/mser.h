/* White's marginal standard error rule for the end of a warm-up. */
#ifndef MATCHTOP_STATS_MSER_H
#define MATCHTOP_STATS_MSER_H

#include <stddef.h>

/* How many leading values to drop so that the mean of the rest has the least standard error.
 * An answer past the middle means that the series is still drifting. */
size_t Mser_truncation(const double *values, size_t count);

#endif
