#include "matchtop/stats/mser.h"

#include <math.h>

size_t Mser_truncation(const double *values, size_t count) {
    size_t best = count;
    double least = INFINITY;
    double mean = 0;
    double squares = 0;
    for (size_t kept = 1; kept <= count; kept++) {
        const double value = values[count - kept];
        const double step = value - mean;
        mean += step / (double)kept;
        squares += step * (value - mean);
        const double score = squares / (double)(kept * kept);
        /* A short tail of a correlated series is often flat by chance. */
        if (3 * kept >= count && score <= least) {
            least = score;
            best = count - kept;
        }
    }
    return best;
}
