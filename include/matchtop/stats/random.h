/* Random numbers from Wang Yi's wyrand. GSL's generators keep only 32 bits of a seed and cost a
 * call for each 32 bits drawn. */
#ifndef MATCHTOP_STATS_RANDOM_H
#define MATCHTOP_STATS_RANDOM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* Each use of a seed has a stream of its own. */
typedef enum {
    STREAM_WORLD,
    STREAM_TIES,
    STREAM_POOL,
    STREAM_SUBSETS,
    STREAM_REPLICATIONS,
    STREAM_WORLDS,
    STREAM_POOL_ALTRUISTS,
    STREAM_ALTRUISTS
} Stream;

/* SplitMix64's finaliser: values that are close come out far apart. */
static inline uint64_t Random_scramble(uint64_t value) {
    value += UINT64_C(0x9e3779b97f4a7c15);
    value = (value ^ value >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    value = (value ^ value >> 27) * UINT64_C(0x94d049bb133111eb);
    return value ^ value >> 31;
}

/* Whether what is known by `name` falls within that chance. Asked again, it is the same. */
static inline bool Random_befalls(uint64_t name, double chance) {
    return (double)(int64_t)(Random_scramble(name) >> 11) * 0x1p-53 < chance;
}

Random Random_seeded(uint64_t seed, Stream stream);
void Random_shuffle(Random *random, uint32_t *items, size_t count);
/* An index, each with the chance of its share. The last takes what rounding leaves over. */
size_t Random_pick(Random *random, const double *shares, size_t count);
/* A gamma variate with mean 1 and that standard deviation, which may be 0. */
double Random_gamma(Random *random, double deviation);

typedef struct {
    uint64_t high, low;
} Product;

static inline Product Random_product(uint64_t a, uint64_t b) {
#if defined(__x86_64__) && !defined(__clang__)
    /* In a busy loop, gcc passes a 128-bit integer through the stack. */
    Product product;
    __asm__("mulq %3" : "=a"(product.low), "=d"(product.high) : "%0"(a), "rm"(b) : "cc");
    return product;
#elif defined(__SIZEOF_INT128__)
    __extension__ const unsigned __int128 product = (unsigned __int128)a * b;
    return (Product){(uint64_t)(product >> 64), (uint64_t)product};
#else
    const uint64_t middle = (a >> 32) * (uint32_t)b + ((uint64_t)(uint32_t)a * (uint32_t)b >> 32);
    const uint64_t carry = (uint32_t)middle + (uint32_t)a * (b >> 32);
    return (Product){(a >> 32) * (b >> 32) + (middle >> 32) + (carry >> 32), a * b};
#endif
}

static inline uint64_t Random_high_product(uint64_t a, uint64_t b) {
    return Random_product(a, b).high;
}

#define RANDOM_STEP UINT64_C(0xa0761d6478bd642f)

/* The stream as it will be after that many draws. */
static inline Random Random_ahead(Random random, uint64_t draws) {
    return (Random){random.state + draws * RANDOM_STEP};
}

static inline uint64_t Random_next(Random *random) {
    const uint64_t a = random->state += RANDOM_STEP;
    const Product product = Random_product(a ^ UINT64_C(0xe7037ed1a0b428db), a);
    return product.high ^ product.low;
}

static inline uint32_t Random_below(Random *random, uint32_t bound) {
    return (uint32_t)Random_high_product(Random_next(random), bound);
}

/* In [0, 1). */
static inline double Random_uniform(Random *random) {
    return (double)(int64_t)(Random_next(random) >> 11) * 0x1p-53;
}

#endif
