#include "matchtop/chart/dots.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

#define BRAILLE_BLANK 0x2800U
#define THEORY_TURN 5 /* no multiple of the number of lines, so that each keeps its turns */

/* By row from the top, then by column. */
static const uint8_t BRAILLE_BITS[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

Dots Dots_new(Rect rect) {
    return (Dots){rect, 2 * rect.width, 4 * rect.height,
                  Memory_zeroed((size_t)rect.width * (size_t)rect.height, sizeof(DotCell))};
}

void Dots_set(Dots *dots, int x, int y, Layer layer, Style style) {
    if (x < 0 || y < 0 || x >= dots->width || y >= dots->height)
        return;
    const int from_top = dots->height - 1 - y;
    DotCell *cell = &dots->cells[from_top / 4 * dots->rect.width + x / 2];
    const uint8_t bit = BRAILLE_BITS[from_top % 4][x % 2];
    if (layer == LAYER_THEORY)
        cell->theory = (Stroke){(uint8_t)(cell->theory.dots | bit), style};
    if (layer < cell->layer)
        return;
    if (layer > cell->layer)
        *cell = (DotCell){.layer = layer, .theory = cell->theory};
    int stroke = 0;
    while (layer == LAYER_LINE && stroke < cell->count && stroke + 1 < DOTS_MOST_STROKES &&
           cell->strokes[stroke].style.ink != style.ink)
        stroke++;
    cell->count = (uint8_t)(cell->count + (stroke == cell->count));
    cell->strokes[stroke].dots |= bit;
    cell->strokes[stroke].style = style;
}

bool Dots_is_filled(const Dots *dots, int x, int y) {
    return x >= 0 && y >= 0 && x < dots->width && y < dots->height &&
           dots->cells[(dots->height - 1 - y) / 4 * dots->rect.width + x / 2].layer == LAYER_FILL;
}

enum { TOP_ROW = 0x09, UPPER_HALF = 0x1B, LOWER_HALF = 0xE4, BOTTOM_ROW = 0xC0 };

static uint32_t ascii_for(Layer layer, uint8_t dots) {
    const bool upper = dots & UPPER_HALF;
    const bool lower = dots & LOWER_HALF;
    if (layer == LAYER_FILL)
        return upper ? ':' : '.';
    if (layer == LAYER_THEORY)
        return '-';
    if (layer == LAYER_FAINT)
        return '~';
    return upper || !lower || dots & 0x24 ? '*' : '_';
}

static uint32_t by_height(uint8_t dots, const uint32_t top_middle_bottom[3]) {
    return top_middle_bottom[!(dots & ~TOP_ROW) ? 0 : dots & ~BOTTOM_ROW ? 1 : 2];
}

/* Only what the oldest fonts have: no quarters of a cell. */
static uint32_t block_for(Layer layer, uint8_t dots) {
    const bool upper = dots & UPPER_HALF;
    const bool lower = dots & LOWER_HALF;
    switch (layer) {
    case LAYER_FILL: /* a band is a chequer, and a bar has whole rows */
        return (dots & BOTTOM_ROW) != BOTTOM_ROW ? U'░' : dots == BOTTOM_ROW ? '_' : U'▒';
    case LAYER_THEORY:
        return by_height(dots, U"'·.");
    case LAYER_FAINT:
        return by_height(dots, U"¯─_");
    case LAYER_POINTS:
        return dots & TOP_ROW && dots & BOTTOM_ROW ? U'│' : U'•';
    default:
        return upper && lower ? U'█' : upper ? U'▀' : U'▄';
    }
}

static uint32_t character_for(const Canvas *canvas, Layer layer, uint8_t dots) {
    if (canvas->ascii)
        return ascii_for(layer, dots);
    return canvas->drawing == DRAWING_BLOCKS ? block_for(layer, dots) : BRAILLE_BLANK + dots;
}

void Dots_finish(Dots *dots, Canvas *canvas) {
    for (int i = 0; i < dots->rect.width * dots->rect.height; i++) {
        const DotCell *cell = &dots->cells[i];
        const int column = i % dots->rect.width;
        const int row = i / dots->rect.width;
        const int x = dots->rect.x + column;
        const int y = dots->rect.y + row;
        if (cell->layer == LAYER_NONE || !Rect_contains(canvas->clip, x, y))
            continue;
        const bool theorys_turn = (cell->layer == LAYER_LINE || cell->layer == LAYER_FAINT) &&
                                  cell->theory.dots && column % THEORY_TURN == 0;
        const Layer layer = theorys_turn ? LAYER_THEORY : cell->layer;
        Stroke stroke = theorys_turn ? cell->theory : cell->strokes[(column + row) % cell->count];
        /* Over a bar the dots are cut out of its colour, so that the bar keeps its shape. */
        const Cell under = canvas->cells[y * canvas->width + x];
        if (under.character >= U'▅' && under.character <= U'█') {
            stroke.style = under.style;
            stroke.style.reverse = true;
        }
        Canvas_put(canvas, x, y, character_for(canvas, layer, stroke.dots), stroke.style);
    }
    free(dots->cells);
}
