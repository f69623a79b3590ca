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

uint64_t Compatibility_mask_portable(const uint32_t *keys, uint32_t count, uint32_t key,
                                     Threshold threshold) {
    uint64_t mask = 0;
    for (uint32_t i = 0; i < count && i < 64; i++)
        mask |= (uint64_t)Compatibility_of_keys(keys[i], key, threshold) << i;
    return mask;
}

#ifdef __x86_64__
__attribute__((target("avx2"))) static uint64_t mask_avx2(const uint32_t *keys, uint32_t count,
                                                          uint32_t key, Threshold threshold) {
    uint64_t misses = count < 64 ? UINT64_MAX << count : 0;
    for (uint32_t i = 0; i < count && i < 64; i += 8) {
        __m256i draw = _mm256_add_epi32(_mm256_loadu_si256((const void *)(keys + i)),
                                        _mm256_set1_epi32((int32_t)key));
        draw = _mm256_xor_si256(draw, _mm256_srli_epi32(draw, 16));
        draw = _mm256_mullo_epi32(draw, _mm256_set1_epi32(COMPATIBILITY_MIX_1));
        draw = _mm256_xor_si256(draw, _mm256_srli_epi32(draw, 15));
        draw = _mm256_mullo_epi32(draw, _mm256_set1_epi32(COMPATIBILITY_MIX_2));
        const __m256i missed =
            _mm256_cmpgt_epi32(_mm256_srli_epi32(draw, 1), _mm256_set1_epi32(threshold));
        misses |= (uint64_t)_mm256_movemask_ps(_mm256_castsi256_ps(missed)) << i;
    }
    return ~misses;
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
