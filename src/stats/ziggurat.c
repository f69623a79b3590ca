#include "matchtop/stats/ziggurat.h"

#include <math.h>

/* Where the tail starts when 256 layers have equal area. */
#define TAIL_START 7.69711747013104972

void Ziggurat_init(Ziggurat *ziggurat) {
    const double area = (TAIL_START + 1) * exp(-TAIL_START);
    ziggurat->width[0] = TAIL_START + 1;
    ziggurat->height[0] = 0;
    ziggurat->width[1] = TAIL_START;
    ziggurat->height[1] = exp(-TAIL_START);
    for (int layer = 2; layer < ZIGGURAT_LAYERS; layer++) {
        ziggurat->height[layer] = ziggurat->height[layer - 1] + area / ziggurat->width[layer - 1];
        ziggurat->width[layer] = -log(ziggurat->height[layer]);
    }
    ziggurat->width[ZIGGURAT_LAYERS] = 0;
    ziggurat->height[ZIGGURAT_LAYERS] = 1;
    for (unsigned layer = 0; layer < ZIGGURAT_LAYERS; layer++) {
        const double next_width = ziggurat->width[layer + 1];
        /* Rounding may leave the quotient a few points short. */
        int64_t core = (int64_t)(next_width / ziggurat->width[layer] * 0x1p53) + 4;
        while (core > 0 && Ziggurat_point(ziggurat, layer, core - 1) >= next_width)
            core--;
        ziggurat->core[layer] = core;
    }
}

double Ziggurat_draw_edge(const Ziggurat *ziggurat, unsigned layer, double x, uint64_t noise) {
    Random random = {noise};
    if (layer == 0)
        return TAIL_START - log(1 - Random_uniform(&random));
    const double low = ziggurat->height[layer];
    if (low + Random_uniform(&random) * (ziggurat->height[layer + 1] - low) < exp(-x))
        return x;
    return -log(1 - Random_uniform(&random));
}
