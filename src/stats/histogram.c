#include "matchtop/stats/histogram.h"

#include <math.h>

static double upper_edge(int bin) {
    const int64_t bits = (int64_t)(bin + 1 + HISTOGRAM_OFFSET) << (52 - HISTOGRAM_OCTAVE_BITS);
    double edge = 0;
    if (bin > 0)
        memcpy(&edge, &bits, sizeof edge);
    return edge;
}

void Distribution_add(Distribution *distribution, const Histogram *now, const Histogram *before) {
    uint64_t total = 0;
    for (int bin = 0; bin < HISTOGRAM_BINS; bin++) {
        total += now->bins[bin] - before->bins[bin];
        distribution->through[bin] += (double)total;
    }
}

double Distribution_count(const Distribution *distribution) {
    return distribution->through[HISTOGRAM_BINS - 1];
}

double Distribution_up_to(const Distribution *distribution, double limit) {
    if (limit <= 0)
        return distribution->through[0];
    int low = 0;
    int high = HISTOGRAM_BINS - 1;
    if (limit >= upper_edge(high))
        return Distribution_count(distribution);
    while (high - low > 1) {
        const int middle = (low + high) / 2;
        if (upper_edge(middle) < limit)
            low = middle;
        else
            high = middle;
    }
    const double part = (limit - upper_edge(low)) / (upper_edge(high) - upper_edge(low));
    return distribution->through[low] +
           part * (distribution->through[high] - distribution->through[low]);
}

double Distribution_quantile(const Distribution *distribution, double share) {
    const double rank = share * Distribution_count(distribution);
    if (Distribution_count(distribution) == 0)
        return NAN;
    if (distribution->through[0] >= rank)
        return 0;
    int bin = 1;
    while (bin < HISTOGRAM_BINS - 1 && distribution->through[bin] < rank)
        bin++;
    const double below = distribution->through[bin - 1];
    const double part = (rank - below) / (distribution->through[bin] - below);
    return upper_edge(bin - 1) + part * (upper_edge(bin) - upper_edge(bin - 1));
}

double Distribution_distance_to_exponential(const Distribution *distribution, double mean) {
    const double count = Distribution_count(distribution);
    if (count == 0 || isnan(mean))
        return NAN;
    double distance = 0;
    for (int bin = 0; bin < HISTOGRAM_BINS; bin++) {
        const double expected = mean > 0 ? -expm1(-upper_edge(bin) / mean) : 1;
        distance = fmax(distance, fabs(distribution->through[bin] / count - expected));
    }
    return distance;
}
