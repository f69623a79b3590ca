/* A surface of two by four dots a cell, shown as braille or blocks. A cell has one colour, so where
 * layers meet in a cell only the highest shows, and lines that meet take turns. */
#ifndef MATCHTOP_CHART_DOTS_H
#define MATCHTOP_CHART_DOTS_H

#include "matchtop/chart/canvas.h"

typedef enum __attribute__((packed)) {
    LAYER_NONE,
    LAYER_FILL,
    LAYER_THEORY,
    LAYER_FAINT,
    LAYER_POINTS,
    LAYER_LINE
} Layer;

#define DOTS_MOST_STROKES 3

typedef struct {
    uint8_t dots;
    Style style;
} Stroke;

typedef struct {
    Layer layer;
    uint8_t count;
    Stroke strokes[DOTS_MOST_STROKES];
    Stroke theory; /* gets a turn now and then, where a line runs along it */
} DotCell;

typedef struct {
    Rect rect;
    int width, height; /* in dots; y counts from the bottom */
    DotCell *cells;
} Dots;

Dots Dots_new(Rect rect);
void Dots_set(Dots *dots, int x, int y, Layer layer, Style style);
/* Whether the cell of that dot shows a fill. */
bool Dots_is_filled(const Dots *dots, int x, int y);
/* Draws and frees them. */
void Dots_finish(Dots *dots, Canvas *canvas);

#endif
