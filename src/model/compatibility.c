#include "matchtop/model/compatibility.h"

#include <math.h>

#ifdef __x86_64__
#include <immintrin.h>
#endif

static Threshold threshold_for(double chance) {
    return (Threshold)(llround(chance * 0x1p31) - 1);
}

Compatibility Compatibility_of(const Params *params) {
    const Threshold across = threshold_for(params->p);
    return (Compatibility){params->pool,
                           {{NEVER_COMPATIBLE, across}, {across, threshold_for(params->q)}}};
}

ArcOdds ArcOdds_of(double chance) {
    const double one = sqrt(chance);
    return (ArcOdds){threshold_for(chance), threshold_for(one), threshold_for(2 * one - chance)};
}

uint64_t Compatibility_mask_portable(const uint32_t *keys, uint32_t count, uint32_t key,
                                     Threshold threshold) {
    uint64_t mask = 0;
    for (uint32_t i = 0; i < count && i < 64; i++)
        mask |= (uint64_t)Compatibility_of_keys(keys[i], key, threshold) << i;
    return mask;
}

#ifdef __x86_64__
#define AVX2 __attribute__((target("avx2")))

/* Twice the draws, give or take the last bit. */
AVX2 static inline __m256i mix_eight(__m256i keys, uint32_t key) {
    __m256i draw = _mm256_add_epi32(keys, _mm256_set1_epi32((int32_t)key));
    draw = _mm256_xor_si256(draw, _mm256_srli_epi32(draw, 16));
    draw = _mm256_mullo_epi32(draw, _mm256_set1_epi32(COMPATIBILITY_MIX_1));
    draw = _mm256_xor_si256(draw, _mm256_srli_epi32(draw, 15));
    return _mm256_mullo_epi32(draw, _mm256_set1_epi32(COMPATIBILITY_MIX_2));
}

AVX2 static inline __m256i draw_eight(__m256i keys, uint32_t key) {
    return _mm256_srli_epi32(mix_eight(keys, key), 1);
}

AVX2 static inline uint64_t signs_of(__m256i values) {
    return (uint64_t)_mm256_movemask_ps(_mm256_castsi256_ps(values));
}

AVX2 static inline uint64_t which_exceed(__m256i values, __m256i limits) {
    return signs_of(_mm256_cmpgt_epi32(values, limits));
}

AVX2 static uint64_t mask_avx2(const uint32_t *keys, uint32_t count, uint32_t key,
                               Threshold threshold) {
    uint64_t misses = count < 64 ? UINT64_MAX << count : 0;
    for (uint32_t i = 0; i < count && i < 64; i += 8)
        misses |= which_exceed(draw_eight(_mm256_loadu_si256((const void *)(keys + i)), key),
                               _mm256_set1_epi32(threshold))
                  << i;
    return ~misses;
}

AVX2 static uint32_t skip_avx2(const uint32_t *keys, uint32_t start, uint32_t count, uint32_t key,
                               Threshold threshold) {
    for (; count - start > 64; start += 64) {
        __m256i least = _mm256_set1_epi32(-1);
#pragma GCC unroll 8
        for (size_t i = 0; i < 64; i += 8)
            least = _mm256_min_epu32(
                least, mix_eight(_mm256_loadu_si256((const void *)(keys + start + i)), key));
        if (which_exceed(_mm256_srli_epi32(least, 1), _mm256_set1_epi32(threshold)) != 0xff)
            break;
    }
    return start;
}

AVX2 static ArcMasks arc_masks_avx2(const uint32_t *keys, uint32_t count, uint32_t key,
                                    const ArcOdds *odds) {
    const __m256i own = _mm256_set1_epi32((int32_t)key);
    const __m256i both = _mm256_set1_epi32(odds->both);
    const __m256i rising = _mm256_set1_epi32(odds->rising);
    const __m256i either = _mm256_set1_epi32(odds->either);
    uint64_t no_out = count < 64 ? UINT64_MAX << count : 0;
    uint64_t no_in = no_out;
    for (uint32_t i = 0; i < count && i < 64; i += 8) {
        const __m256i others = _mm256_loadu_si256((const void *)(keys + i));
        const __m256i draw = draw_eight(others, key);
        const __m256i no_rise = _mm256_cmpgt_epi32(draw, rising);
        const __m256i no_fall =
            _mm256_or_si256(_mm256_cmpgt_epi32(draw, either),
                            _mm256_andnot_si256(no_rise, _mm256_cmpgt_epi32(draw, both)));
        no_out |= signs_of(_mm256_blendv_epi8(no_fall, no_rise, _mm256_cmpgt_epi32(others, own)))
                  << i;
        no_in |= signs_of(_mm256_blendv_epi8(no_fall, no_rise, _mm256_cmpgt_epi32(own, others)))
                 << i;
    }
    return (ArcMasks){{[WAY_OUT] = ~no_out, [WAY_IN] = ~no_in}};
}
#endif

uint64_t Compatibility_mask(const uint32_t *keys, uint32_t count, uint32_t key,
                            Threshold threshold) {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        return mask_avx2(keys, count, key, threshold);
#endif
    return Compatibility_mask_portable(keys, count, key, threshold);
}

uint32_t Compatibility_skip(const uint32_t *keys, uint32_t start, uint32_t count, uint32_t key,
                            Threshold threshold) {
#ifdef __x86_64__
    if (threshold < INT32_MAX / 256 && __builtin_cpu_supports("avx2"))
        return skip_avx2(keys, start, count, key, threshold);
#endif
    (void)keys, (void)count, (void)key, (void)threshold;
    return start;
}

ArcMasks Compatibility_arc_masks(const uint32_t *keys, uint32_t count, uint32_t key,
                                 const ArcOdds *odds) {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        return arc_masks_avx2(keys, count, key, odds);
#endif
    ArcMasks masks = {{0, 0}};
    for (uint32_t i = 0; i < count && i < 64; i++) {
        masks.of[WAY_OUT] |= (uint64_t)Compatibility_gives(key, keys[i], odds) << i;
        masks.of[WAY_IN] |= (uint64_t)Compatibility_gives(keys[i], key, odds) << i;
    }
    return masks;
}
