#include "matchtop/chart/bars.h"

#include <math.h>

#include "matchtop/base/number.h"

static const uint32_t EIGHTHS[] = U" ▁▂▃▄▅▆▇█";

/* Columns of the area, and eighths of a row. */
typedef struct {
    int left, right, bottom, top;
} Bar;

static int eighths_of(const Axis *y, double value, int rows) {
    return isnan(value) ? 0 : (int)lround(fmax(0, fmin(1, Axis_position(y, value))) * 8 * rows);
}

/* A cell belongs to the bar that holds its middle; only a bar's top is finer than a cell. */
static Bar bar_of(Rect area, const Axis *x, const Axis *y, const Series *series,
                  const Point *point) {
    const int left = (int)lround(Axis_position(x, point->x - series->bar_width / 2) * area.width);
    const int right = (int)lround(Axis_position(x, point->x + series->bar_width / 2) * area.width);
    return (Bar){left, Number_max(left + 1, right), eighths_of(y, point->low, area.height),
                 eighths_of(y, point->y, area.height)};
}

static void fill_row(Canvas *canvas, Rect area, Bar bar, int row, int level, Ink ink) {
    Canvas_fill(canvas,
                (Rect){area.x + bar.left, area.y + area.height - 1 - row, bar.right - bar.left, 1},
                EIGHTHS[Number_min(8, level)], Style_plain(ink));
}

/* The cell where the two fills meet can show only one. What that gives the solid fill too much
 * or too little is `owed` to the next bar, so that low bars keep their shares too. */
static int share_cell(Canvas *canvas, Rect area, Bar bar, Ink ink, int *owed) {
    const int row = bar.bottom / 8;
    const int solid = bar.bottom % 8;
    const int both = Number_min(8, bar.top - 8 * row);
    if (solid == 0)
        return row;
    const bool goes_solid = 2 * (solid + *owed) >= both;
    *owed += solid - (goes_solid ? both : 0);
    fill_row(canvas, area, bar, row, goes_solid ? both : 0, ink);
    return row + goes_solid;
}

void Bars_draw(Canvas *canvas, Dots *dots, const Axis *x, const Axis *y, const Series *series) {
    int owed = 0;
    for (const Point *point = series->points; point < series->points + series->count; point++) {
        const Bar bar = bar_of(dots->rect, x, y, series, point);
        if (bar.top <= bar.bottom)
            continue;
        if (series->pattern == 0) {
            for (int row = 0; 8 * row < bar.top; row++)
                fill_row(canvas, dots->rect, bar, row, bar.top - 8 * row, series->ink);
            continue;
        }
        for (int dot = 4 * share_cell(canvas, dots->rect, bar, series->ink, &owed);
             2 * dot < bar.top; dot++)
            for (int column = 2 * bar.left; column < 2 * bar.right; column++)
                Dots_set(dots, column, dot, LAYER_FILL, Style_plain(series->ink));
    }
}

bool Bars_label(Canvas *canvas, Rect area, const Axis *x, const Axis *y, const Series *series) {
    int free_from = area.x;
    for (const Point *point = series->points; point < series->points + series->count; point++) {
        const bool clipped = Axis_is_exceeded(y, point->y);
        const Label label = Series_bar_label(series, point, clipped);
        const Bar bar = bar_of(area, x, y, series, point);
        if (!label.text[0] || area.x + bar.left < free_from)
            continue;
        const bool reaches_top_row = bar.top > 8 * (area.height - 1);
        if (clipped || !reaches_top_row)
            Canvas_fill(canvas, (Rect){area.x + bar.left, area.y, bar.right - bar.left, 1},
                        clipped ? U'▲' : U'↓', Style_bold(series->ink));
        free_from = Canvas_text(canvas, area.x + bar.right, area.y,
                                Label_of(" %.80s ", label.text).text, Style_bold(INK_TEXT));
    }
    return free_from > area.x;
}
