/* A picture in few colours, without dithering: flat areas and lines keep theirs exactly. */
#ifndef MATCHTOP_UI_TERMINAL_PICTURES_INDEXED_H
#define MATCHTOP_UI_TERMINAL_PICTURES_INDEXED_H

#include "matchtop/chart/easel.h"

#define INDEXED_MOST_COLOURS 128

typedef struct {
    Colour colours[INDEXED_MOST_COLOURS]; /* the first is the background */
    int count;
    uint8_t *pixels; /* row after row; the caller frees them */
} Indexed;

/* As it looks on `background`, in `most` colours or fewer. */
Indexed Indexed_of(Raster raster, Colour background, int most);

#endif
