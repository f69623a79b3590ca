/* Exponential variates of mean 1 by Marsaglia and Tsang's ziggurat: no logarithm 98 times in 100.
 */
#ifndef MATCHTOP_STATS_ZIGGURAT_H
#define MATCHTOP_STATS_ZIGGURAT_H

#include "matchtop/stats/random.h"

#define ZIGGURAT_LAYERS 256

typedef struct {
    double width[ZIGGURAT_LAYERS + 1];
    double height[ZIGGURAT_LAYERS + 1];
} Ziggurat;

void Ziggurat_init(Ziggurat *ziggurat);
/* Decides on a point outside its layer's core, drawing again from a stream seeded by `noise`. */
double Ziggurat_draw_edge(const Ziggurat *ziggurat, unsigned layer, double x, uint64_t noise);

static inline double Ziggurat_draw(const Ziggurat *ziggurat, Random *random) {
    const uint64_t bits = Random_next(random);
    const unsigned layer = bits % ZIGGURAT_LAYERS;
    const double x = (double)(int64_t)(bits >> 11) * 0x1p-53 * ziggurat->width[layer];
    if (__builtin_expect(x < ziggurat->width[layer + 1], 1))
        return x;
    return Ziggurat_draw_edge(ziggurat, layer, x, Random_next(random));
}

#endif
