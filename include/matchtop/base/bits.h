/* Sets of small integers as arrays of 64-bit words. */
#ifndef MATCHTOP_BASE_BITS_H
#define MATCHTOP_BASE_BITS_H

#include <stdbool.h>
#include <stdint.h>

/* Two words at a time, which every 64-bit processor does in one step. */
typedef uint64_t TwoWords __attribute__((vector_size(16), aligned(8), may_alias));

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
#if defined(__x86_64__) && !defined(__POPCNT__)
    /* The built-in would be a call. */
    word -= word >> 1 & UINT64_C(0x5555555555555555);
    word = (word & UINT64_C(0x3333333333333333)) + (word >> 2 & UINT64_C(0x3333333333333333));
    return (uint32_t)(((word + (word >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f)) *
                          UINT64_C(0x0101010101010101) >>
                      56);
#else
    return (uint32_t)__builtin_popcountll(word);
#endif
}

#endif
