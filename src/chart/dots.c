#include "matchtop/chart/dots.h"

#include <stdlib.h>

#include "matchtop/base/bits.h"
#include "matchtop/base/memory.h"

#define BRAILLE_BLANK 0x2800U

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
    if (layer < cell->layer)
        return;
    if (layer > cell->layer)
        *cell = (DotCell){
            .filled = cell->layer == LAYER_FILL && cell->style.ink == style.ink ? cell->dots : 0,
            .layer = layer};
    cell->dots |= bit;
    cell->style = style;
}

static uint32_t ascii_for(const DotCell *cell) {
    const bool upper = cell->dots & 0x1B;
    const bool lower = cell->dots & 0xE4;
    if (cell->layer == LAYER_FILL)
        return upper ? ':' : '.';
    if (cell->layer == LAYER_THEORY)
        return '-';
    return upper || !lower || cell->dots & 0x24 ? '*' : '_';
}

void Dots_finish(Dots *dots, Canvas *canvas) {
    for (int i = 0; i < dots->rect.width * dots->rect.height; i++) {
        const DotCell *cell = &dots->cells[i];
        if (cell->layer == LAYER_NONE)
            continue;
        const int x = dots->rect.x + i % dots->rect.width;
        const int y = dots->rect.y + i / dots->rect.width;
        if (!Rect_contains(canvas->clip, x, y))
            continue;
        /* Over a bar the dots are cut out of its colour, so that the bar keeps its shape. */
        const Cell under = canvas->cells[y * canvas->width + x];
        const bool hatched = under.character == U'▒';
        const bool solid = under.character >= U'▅' && under.character <= U'█';
        Style style = cell->style;
        if (hatched)
            style = Style_faded(under.style.ink, MOST_FADE);
        else if (solid)
            style = under.style;
        style.reverse = hatched || solid;
        Canvas_put(canvas, x, y,
                   canvas->ascii ? ascii_for(cell) : BRAILLE_BLANK + (cell->dots | cell->filled),
                   style);
    }
    free(dots->cells);
}
