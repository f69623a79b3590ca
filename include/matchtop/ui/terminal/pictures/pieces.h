/* What can be seen of an inset, as rectangles, since a menu may lie over it. */
#ifndef MATCHTOP_UI_TERMINAL_PICTURES_PIECES_H
#define MATCHTOP_UI_TERMINAL_PICTURES_PIECES_H

#include "matchtop/chart/easel.h"

/* ncurses writes over a shorter gap between two changes rather than move across it. */
#define PIECE_LEAST_WIDTH 8

typedef struct {
    Rect rect;
    size_t inset; /* of the canvas */
} Piece;

typedef struct {
    Piece *items; /* the caller frees them */
    size_t count;
} Pieces;

/* None has more cells than `most`, nor touches the last row, where an image would scroll. */
Pieces Pieces_of(const Canvas *canvas, Size most);

#endif
