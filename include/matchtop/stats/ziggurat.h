/* Exponential variates of mean 1 by Marsaglia and Tsang's ziggurat: no logarithm 98 times in 100.
 */
#ifndef MATCHTOP_STATS_ZIGGURAT_H
#define MATCHTOP_STATS_ZIGGURAT_H

#include "matchtop/stats/random.h"

#define ZIGGURAT_LAYERS 256

typedef struct {
    double width[ZIGGURAT_LAYERS + 1];
    double height[ZIGGURAT_LAYERS + 1];
    int64_t core[ZIGGURAT_LAYERS]; /* how many of a layer's points lie under the next layer */
} Ziggurat;

void Ziggurat_init(Ziggurat *ziggurat);
/* Decides on a point outside its layer's core, drawing again from a stream seeded by `noise`. */
double Ziggurat_draw_edge(const Ziggurat *ziggurat, unsigned layer, double x, uint64_t noise);

/* One of a layer's 2^53 evenly spaced points. */
static inline double Ziggurat_point(const Ziggurat *ziggurat, unsigned layer, int64_t index) {
    return (double)index * 0x1p-53 * ziggurat->width[layer];
}

static inline double Ziggurat_draw(const Ziggurat *ziggurat, Random *random) {
    const uint64_t bits = Random_next(random);
    const unsigned layer = bits % ZIGGURAT_LAYERS;
    const double x = Ziggurat_point(ziggurat, layer, (int64_t)(bits >> 11));
    if (__builtin_expect((int64_t)(bits >> 11) < ziggurat->core[layer], 1))
        return x;
    return Ziggurat_draw_edge(ziggurat, layer, x, Random_next(random));
}

#endif
