#include "matchtop/stats/frequencies.h"

#include <stdbool.h>

static void widen(Frequencies *frequencies, bool downwards) {
    const int shift = downwards ? FREQUENCY_BINS / 2 : 0;
    const Frequencies narrow = *frequencies;
    for (int bin = 0; bin < FREQUENCY_BINS; bin++)
        frequencies->bins[bin] = 0;
    for (int bin = 0; bin < FREQUENCY_BINS; bin++)
        frequencies->bins[shift + bin / 2] += narrow.bins[bin];
    frequencies->width *= 2;
    frequencies->origin -= shift * frequencies->width;
}

void Frequencies_add(Frequencies *frequencies, int64_t value) {
    if (frequencies->total++ == 0) {
        frequencies->origin = value - FREQUENCY_BINS / 2;
        frequencies->width = 1;
        frequencies->least = frequencies->most = value;
    }
    while (value < frequencies->origin ||
           value >= frequencies->origin + FREQUENCY_BINS * frequencies->width)
        widen(frequencies, value < frequencies->origin);
    frequencies->bins[(value - frequencies->origin) / frequencies->width]++;
    if (value < frequencies->least)
        frequencies->least = value;
    if (value > frequencies->most)
        frequencies->most = value;
}

double Frequencies_share_below(const Frequencies *frequencies, int64_t limit) {
    if (frequencies->total == 0 || limit <= frequencies->least)
        return 0;
    if (limit > frequencies->most)
        return 1;
    const int64_t last = (limit - frequencies->origin) / frequencies->width;
    const int64_t inside = (limit - frequencies->origin) % frequencies->width;
    double below = (double)frequencies->bins[last] * (double)inside / (double)frequencies->width;
    for (int64_t bin = 0; bin < last; bin++)
        below += (double)frequencies->bins[bin];
    return below / (double)frequencies->total;
}
