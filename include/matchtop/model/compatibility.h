/* Who can swap with whom. No graph is stored: in the two-type model a hash of two keys is the
 * pair's one uniform draw, so a new p or q only moves the threshold. */
#ifndef MATCHTOP_MODEL_COMPATIBILITY_H
#define MATCHTOP_MODEL_COMPATIBILITY_H

#include "matchtop/model/params.h"

/* Arrays of keys must be readable this far past their last entry. */
#define KEYS_PADDING 8

#define COMPATIBILITY_MIX_1 0x21f0aaadU
#define COMPATIBILITY_MIX_2 0x735a2d97U

/* The highest 31-bit draw that is compatible; NEVER_COMPATIBLE for a chance of 0. */
typedef int32_t Threshold;
#define NEVER_COMPATIBLE (-1)

/* The same draw gives the two arcs: both up to the pair's threshold, then up to `rising` only the
 * one to the higher key, and up to `either` only the other. */
typedef struct {
    Threshold both, rising, either;
} ArcOdds;

typedef enum { WAY_OUT, WAY_IN, WAY_COUNT } Way;

typedef struct {
    const Pool *pool;
    Threshold threshold[TYPE_COUNT][TYPE_COUNT];
} Compatibility;

Compatibility Compatibility_of(const Params *params);

/* For that chance of a swap. Each arc then has its square root, and they are independent. */
ArcOdds ArcOdds_of(double chance);

static inline int32_t Compatibility_draw(uint32_t a, uint32_t b) {
    uint32_t draw = a + b;
    draw = (draw ^ draw >> 16) * COMPATIBILITY_MIX_1;
    draw = (draw ^ draw >> 15) * COMPATIBILITY_MIX_2;
    return (int32_t)(draw >> 1);
}

static inline bool Compatibility_of_keys(uint32_t a, uint32_t b, Threshold threshold) {
    return Compatibility_draw(a, b) <= threshold;
}

static inline bool Compatibility_gives(uint32_t from, uint32_t to, const ArcOdds *odds) {
    const int32_t draw = Compatibility_draw(from, to);
    return (int32_t)from < (int32_t)to
               ? draw <= odds->rising
               : draw <= odds->both || (draw > odds->rising && draw <= odds->either);
}

static inline bool Compatibility_holds(const Compatibility *compatibility, const Agent *a,
                                       const Agent *b) {
    if (compatibility->pool)
        return Bits_has(Pool_swaps(compatibility->pool, a->kind), b->kind);
    return Compatibility_of_keys(a->key, b->key, compatibility->threshold[a->kind][b->kind]);
}

static inline Class Compatibility_class(const Compatibility *compatibility, uint32_t kind) {
    return compatibility->pool ? compatibility->pool->pairs[kind].class : (Class)kind;
}

/* Bit i says whether keys[i] is compatible with `key`, for the first 64 of `count` keys.
 * Uses vector instructions where the processor has them. */
uint64_t Compatibility_mask(const uint32_t *keys, uint32_t count, uint32_t key,
                            Threshold threshold);
uint64_t Compatibility_mask_portable(const uint32_t *keys, uint32_t count, uint32_t key,
                                     Threshold threshold);
/* Passes over chunks of 64 keys from `start` on that have no compatible one, where most have none.
 * Returns the start of the next chunk that may have one; it is below `count`, if `start` is. */
uint32_t Compatibility_skip(const uint32_t *keys, uint32_t start, uint32_t count, uint32_t key,
                            Threshold threshold);

typedef struct {
    uint64_t of[WAY_COUNT];
} ArcMasks;

/* Masks of the arcs that go out of `key`, and into it. */
ArcMasks Compatibility_arc_masks(const uint32_t *keys, uint32_t count, uint32_t key,
                                 const ArcOdds *odds);

#endif
