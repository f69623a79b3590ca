#include "matchtop/chart/digits.h"

enum { COLUMNS = 3, ROWS = 5 };

/* An octal digit a row, from the top. */
static const unsigned GLYPHS[10] = {075557, 026227, 071747, 071717, 055711,
                                    074717, 074757, 071111, 075757, 075717};

static bool is_lit(char digit, int column, int row) {
    return row < ROWS &&
           GLYPHS[digit - '0'] >> (COLUMNS * (ROWS - 1 - row) + COLUMNS - 1 - column) & 1;
}

int Digits_width(int digits, int scale) {
    return digits * (COLUMNS + 1) * scale - scale;
}

/* ASCII has no half blocks. */
int Digits_height(const Canvas *canvas, int scale) {
    return scale > 1 || canvas->ascii ? ROWS : (ROWS + 1) / 2;
}

void Digits_draw(Canvas *canvas, int x, int y, const char *text, int scale, Style style) {
    static const uint32_t HALVES[] = U" ▀▄█";
    const int height = Digits_height(canvas, scale);
    for (; *text >= '0' && *text <= '9'; text++, x += (COLUMNS + 1) * scale) {
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < COLUMNS * scale; column++) {
                const bool top = is_lit(*text, column / scale, height == ROWS ? row : 2 * row);
                const bool bottom =
                    height == ROWS ? top : is_lit(*text, column / scale, 2 * row + 1);
                Canvas_put(canvas, x + column, y + row, HALVES[top + 2 * bottom], style);
            }
        }
    }
}
