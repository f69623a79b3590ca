#include "matchtop/stats/random.h"

/* SplitMix64's finaliser, so that neighbouring seeds start far apart. */
static uint64_t scramble(uint64_t value) {
    value += UINT64_C(0x9e3779b97f4a7c15);
    value = (value ^ value >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    value = (value ^ value >> 27) * UINT64_C(0x94d049bb133111eb);
    return value ^ value >> 31;
}

Random Random_seeded(uint64_t seed, Stream stream) {
    return (Random){scramble(scramble(seed) + stream)};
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
