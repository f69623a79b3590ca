#include "matchtop/chart/digits.h"

enum { COLUMNS = 3, ROWS = 5, DASH = 10, POINT, QUESTION, NO_GLYPH };

/* An octal digit a row, from the top. */
static const unsigned GLYPHS[] = {075557, 026227, 071747, 071717, 055711, 074717, 074757,
                                  071111, 075757, 075717, 000700, 000004, 071302};

/* ASCII has no half blocks, so at scale 1 it draws seven segments. */
static const char *const SEGMENTS[] = {
    " _ | ||_|", "     |  |", " _  _||_ ", " _  _| _|", "   |_|  |", " _ |_  _|", " _ |_ |_|",
    " _   |  |", " _ |_||_|", " _ |_| _|", "    _    ", "      .  ", " _  _| . "};

static int next_glyph(const char **text) {
    const uint32_t character = Text_next(text);
    if (character >= '0' && character <= '9')
        return (int)character - '0';
    if (character == '?')
        return QUESTION;
    return character == ',' ? NO_GLYPH : character == '.' ? POINT : DASH;
}

static int columns_of(int glyph) {
    return glyph == POINT ? 1 : COLUMNS;
}

static int advance_of(int glyph, int scale) {
    return glyph == NO_GLYPH ? 0 : columns_of(glyph) * scale + (scale + 1) / 2;
}

int Digits_width(const char *text, int scale) {
    int width = 0;
    while (*text)
        width += advance_of(next_glyph(&text), scale);
    return width;
}

int Digits_height(int scale) {
    return (ROWS * scale + 1) / 2;
}

static bool is_lit(int glyph, int column, int row) {
    return row < ROWS && GLYPHS[glyph] >> (COLUMNS * (ROWS - 1 - row) + COLUMNS - 1 - column) & 1;
}

static uint32_t cell_of(const Canvas *canvas, int glyph, int column, int row, int scale) {
    static const uint32_t HALVES[] = U" ▀▄█";
    if (canvas->ascii && scale == 1)
        return (unsigned char)SEGMENTS[glyph][COLUMNS * row + column];
    return HALVES[is_lit(glyph, column / scale, 2 * row / scale) +
                  2 * is_lit(glyph, column / scale, (2 * row + 1) / scale)];
}

void Digits_draw(Canvas *canvas, int x, int y, const char *text, int scale, Style style) {
    while (*text) {
        const int glyph = next_glyph(&text);
        for (int row = 0; glyph != NO_GLYPH && row < Digits_height(scale); row++)
            for (int column = 0; column < columns_of(glyph) * scale; column++)
                Canvas_put(canvas, x + column, y + row, cell_of(canvas, glyph, column, row, scale),
                           style);
        x += advance_of(glyph, scale);
    }
}
