#include "matchtop/stats/random.h"

#include <gsl/gsl_randist.h>

Random Random_seeded(uint64_t seed, Stream stream) {
    return (Random){Random_scramble(Random_scramble(seed) + stream)};
}

void Random_shuffle(Random *random, uint32_t *items, size_t count) {
    for (size_t left = count; left > 1; left--) {
        const uint32_t chosen = Random_below(random, (uint32_t)left);
        const uint32_t item = items[chosen];
        items[chosen] = items[left - 1];
        items[left - 1] = item;
    }
}

size_t Random_pick(Random *random, const double *shares, size_t count) {
    double rest = Random_uniform(random);
    size_t index = 0;
    for (; index + 1 < count && rest >= shares[index]; index++)
        rest -= shares[index];
    return index;
}

static unsigned long next_for_gsl(void *random) {
    return (unsigned long)(Random_next(random) >> 32);
}

static double uniform_for_gsl(void *random) {
    return Random_uniform(random);
}

double Random_gamma(Random *random, double deviation) {
    static const gsl_rng_type TYPE = {"wyrand",     UINT32_MAX,     0, sizeof(Random), NULL,
                                      next_for_gsl, uniform_for_gsl};
    const double variance = deviation * deviation;
    return variance < 1e-16 ? 1 : gsl_ran_gamma(&(gsl_rng){&TYPE, random}, 1 / variance, variance);
}
