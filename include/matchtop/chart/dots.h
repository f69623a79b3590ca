/* A surface of two by four dots a cell, shown as braille. A cell has one colour, so where layers
 * meet in a cell only the highest shows. */
#ifndef MATCHTOP_CHART_DOTS_H
#define MATCHTOP_CHART_DOTS_H

#include "matchtop/chart/canvas.h"

typedef enum __attribute__((packed)) { LAYER_NONE, LAYER_FILL, LAYER_THEORY, LAYER_LINE } Layer;

typedef struct {
    uint8_t dots;
    uint8_t filled; /* the dots of the fill, which show under a line of the same ink */
    Layer layer;
    Style style;
} DotCell;

typedef struct {
    Rect rect;
    int width, height; /* in dots; y counts from the bottom */
    DotCell *cells;
} Dots;

Dots Dots_new(Rect rect);
void Dots_set(Dots *dots, int x, int y, Layer layer, Style style);
/* Draws and frees them. */
void Dots_finish(Dots *dots, Canvas *canvas);

#endif
