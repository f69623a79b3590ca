/* Sets of small integers as arrays of 64-bit words. */
#ifndef MATCHTOP_BASE_BITS_H
#define MATCHTOP_BASE_BITS_H

#include <stdbool.h>
#include <stdint.h>

static inline uint32_t Bits_words(uint32_t bits) {
    return (bits + 63) / 64;
}

static inline bool Bits_has(const uint64_t *set, uint32_t bit) {
    return set[bit / 64] >> (bit % 64) & 1;
}

static inline void Bits_add(uint64_t *set, uint32_t bit) {
    set[bit / 64] |= UINT64_C(1) << (bit % 64);
}

static inline void Bits_remove(uint64_t *set, uint32_t bit) {
    set[bit / 64] &= ~(UINT64_C(1) << (bit % 64));
}

static inline uint32_t Bits_lowest(uint64_t word) {
    return (uint32_t)__builtin_ctzll(word);
}

static inline uint32_t Bits_count(uint64_t word) {
    return (uint32_t)__builtin_popcountll(word);
}

#endif
