/* Paints insets in pixels. It keeps its fonts, so one thread at a time may use it. */
#ifndef MATCHTOP_CHART_EASEL_H
#define MATCHTOP_CHART_EASEL_H

#include "matchtop/chart/inset.h"

typedef struct {
    int width, height;
} Size;

/* Pixels are 0xAARRGGBB, with the colour multiplied by the opacity. */
typedef struct {
    const uint32_t *pixels;
    int width, height;
    int stride; /* from one row to the next, in pixels */
} Raster;

typedef struct Easel Easel;

/* False in a build without cairo, where Easel_new gives NULL. */
bool Easel_is_built_in(void);
/* Slow, since it loads the fonts. */
Easel *Easel_new(void);
void Easel_free(Easel *easel);
/* On a clear background, in a theme that leaves no colour to the terminal. `height` may fall a
 * little short of the inset's cells. The pixels last until the next call. */
Raster Easel_paint(Easel *easel, const Inset *inset, const Theme *theme, Size cell, int height);

#endif
