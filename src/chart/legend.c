#include "matchtop/chart/legend.h"

enum { GAP = 2 };

static Symbol spellings_of(const Series *series) {
    if (series->faint)
        return (Symbol){"~", "⠤⠤", "──", "──"};
    switch (series->style) {
    case SERIES_DOTTED:
        return (Symbol){"--", "┄┄", "··", "┄┄"};
    case SERIES_BARS:
        return series->pattern ? (Symbol){":", "⣿", "▒", "▒"} : (Symbol){"█", "█", "█", "█"};
    case SERIES_BAND:
        return (Symbol){":", "⢕", "░", "░"};
    case SERIES_POINTS:
        return (Symbol){"•", "•", "•", "•"};
    default:
        return (Symbol){"*", "━", "▄", "━"};
    }
}

static Label symbol_of(const Canvas *canvas, const Series *series) {
    return series->tag ? Label_of("%c", series->tag)
                       : Label_of("%s", Canvas_symbol(canvas, spellings_of(series)));
}

static Style style_of(const Canvas *canvas, const Series *series) {
    const bool is_grey = series->style == SERIES_BAND && canvas->drawing != DRAWING_PIXELS;
    return Style_faded(is_grey ? INK_DIM : series->ink, series->faint ? MOST_FADE : 0);
}

static int entry_width(const Canvas *canvas, const Series *series) {
    return Canvas_text_width(canvas, symbol_of(canvas, series).text) + 1 +
           Canvas_text_width(canvas, Series_legend(series));
}

int Legend_width(const Canvas *canvas, const Chart *chart, int most) {
    int width = 0;
    bool names_one = false;
    for (const Series *series = chart->series; series < chart->series + chart->series_count;
         series++) {
        if (!Chart_has_in_legend(chart, series))
            continue;
        const int wider = width + entry_width(canvas, series) + (width ? GAP : 0);
        const bool is_a_subject = series->tag || series->style == SERIES_POINTS;
        /* The name of one series among several would pass for the chart's subject. */
        if (wider > most)
            return names_one && is_a_subject ? 0 : width;
        names_one |= is_a_subject;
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
            const int after = Canvas_text(canvas, rect.x + x, y, symbol_of(canvas, series).text,
                                          style_of(canvas, series));
            Canvas_text(canvas, after, y, Label_of(" %.90s", Series_legend(series)).text,
                        Style_plain(series->style == SERIES_DOTTED ? INK_TEXT : INK_DIM));
        }
        x += width + GAP;
    }
    return rows;
}
