/* A grid of character cells. Drawing is clipped, and knows nothing of terminals. */
#ifndef MATCHTOP_CHART_CANVAS_H
#define MATCHTOP_CHART_CANVAS_H

#include "matchtop/chart/drawing.h"
#include "matchtop/chart/theme.h"

#define CANVAS_MOST_COLUMNS 1000
#define CANVAS_MOST_ROWS 500
/* Stands in the cells of an inset that nothing has been drawn over. */
#define CANVAS_PICTURE 0x110000U

typedef struct {
    int x, y, width, height;
} Rect;

typedef struct {
    uint8_t ink; /* an Ink */
    uint8_t fade;
    bool bold, reverse;
} Style;

typedef struct {
    uint32_t character; /* 0 in the right half of a wide character */
    Style style;
} Cell;

typedef struct Inset Inset;

/* Starts zeroed. */
typedef struct {
    int width, height;
    bool ascii;      /* draws a stand-in for whatever is not ASCII */
    bool keeps_wide; /* but not for CJK text, whose width is not in doubt */
    Drawing drawing; /* of charts; never DRAWING_AUTO */
    Rect clip;
    Cell *cells;
    Inset *insets;
    size_t inset_count;
} Canvas;

static inline Style Style_plain(Ink ink) {
    return (Style){(uint8_t)ink, 0, false, false};
}

static inline Style Style_bold(Ink ink) {
    return (Style){(uint8_t)ink, 0, true, false};
}

static inline Style Style_faded(Ink ink, int fade) {
    return (Style){(uint8_t)ink, (uint8_t)fade, false, false};
}

static inline Style Style_selected(Ink ink) {
    return (Style){(uint8_t)ink, 0, true, true};
}

static inline bool Rect_contains(Rect rect, int x, int y) {
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

Rect Rect_inset(Rect rect, int columns, int rows);
/* Each cuts a strip off *rect and returns it. */
Rect Rect_take_top(Rect *rect, int rows);
Rect Rect_take_bottom(Rect *rect, int rows);
Rect Rect_take_left(Rect *rect, int columns);
/* One cell of an even grid. */
Rect Rect_cell(Rect rect, int column, int columns, int row, int rows);

/* One of several spellings of a sign in a legend, to go with the way that charts are drawn. */
typedef struct {
    const char *ascii, *braille, *blocks, *pixels;
} Symbol;

const char *Canvas_symbol(const Canvas *canvas, Symbol symbol);
/* Sizes and blanks it. */
void Canvas_reset(Canvas *canvas, int width, int height);
void Canvas_free(Canvas *canvas);
/* Narrows the clip, and returns the one to put back. */
Rect Canvas_clip(Canvas *canvas, Rect rect);
void Canvas_put(Canvas *canvas, int x, int y, uint32_t character, Style style);
void Canvas_fill(Canvas *canvas, Rect rect, uint32_t character, Style style);
/* Keeps a copy of it, and marks its cells. */
void Canvas_inset(Canvas *canvas, const Inset *inset);
void Canvas_frame(Canvas *canvas, Rect rect, Style style);
/* Returns the column after the text. Control characters show as '?'. */
int Canvas_text(Canvas *canvas, int x, int y, const char *text, Style style);
/* The same, ending in an ellipsis if it is wider than `width`. */
int Canvas_text_within(Canvas *canvas, int x, int y, int width, const char *text, Style style);
/* The part of it around a cursor, which stands so many bytes in. */
int Canvas_typed(Canvas *canvas, int x, int y, int width, const char *text, size_t cursor);
int Canvas_text_width(const Canvas *canvas, const char *text);
/* Wraps at spaces and returns the rows that the whole text needs. A rect of no height only counts.
 */
int Canvas_paragraph(Canvas *canvas, Rect rect, const char *text, Style style);
/* A solid bar from the left of `rect`, to an eighth of a cell. */
void Canvas_bar(Canvas *canvas, Rect rect, double share, Style style);
/* A horizontal bar, filled to `share`. */
void Canvas_meter(Canvas *canvas, int x, int y, int width, double share, Ink ink);

#endif
