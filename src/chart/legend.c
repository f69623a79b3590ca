#include "matchtop/chart/legend.h"

enum { GAP = 2 };

static Label symbol_of(const Canvas *canvas, const Series *series) {
    if (series->tag)
        return Label_of("%c", series->tag);
    if (series->faint)
        return Label_of("%s", canvas->ascii ? "~" : "⠤⠤");
    switch (series->style) {
    case SERIES_DOTTED:
        return Label_of("%s", canvas->ascii ? "--" : "┄┄");
    case SERIES_BARS:
        return Label_of("%s", !series->pattern ? "█" : canvas->ascii ? ":" : "⣿");
    case SERIES_BAND:
        return Label_of("%s", canvas->ascii ? ":" : "⢕");
    case SERIES_POINTS:
        return Label_of("•");
    default:
        return Label_of("%s", canvas->ascii ? "*" : "━");
    }
}

static int entry_width(const Canvas *canvas, const Series *series) {
    return Canvas_text_width(canvas, symbol_of(canvas, series).text) + 1 +
           Canvas_text_width(canvas, Series_legend(series));
}

int Legend_width(const Canvas *canvas, const Chart *chart, int most) {
    int width = 0;
    for (const Series *series = chart->series; series < chart->series + chart->series_count;
         series++) {
        if (!Chart_has_in_legend(chart, series))
            continue;
        const int wider = width + entry_width(canvas, series) + (width ? GAP : 0);
        if (wider > most)
            break;
        width = wider;
    }
    return width;
}

int Legend_draw(Canvas *canvas, Rect rect, const Chart *chart) {
    int x = 0;
    int rows = 0;
    for (const Series *series = chart->series; series < chart->series + chart->series_count;
         series++) {
        const int width = entry_width(canvas, series);
        if (!Chart_has_in_legend(chart, series))
            continue;
        if (rows == 0 || x + width > rect.width) {
            rows++;
            x = 0;
        }
        if (rows <= rect.height && width <= rect.width) {
            const int y = rect.y + rows - 1;
            const int after =
                Canvas_text(canvas, rect.x + x, y, symbol_of(canvas, series).text,
                            Style_faded(series->style == SERIES_BAND ? INK_DIM : series->ink,
                                        series->faint ? MOST_FADE : 0));
            Canvas_text(canvas, after, y, Label_of(" %.90s", Series_legend(series)).text,
                        Style_plain(series->style == SERIES_DOTTED ? INK_TEXT : INK_DIM));
        }
        x += width + GAP;
    }
    return rows;
}
