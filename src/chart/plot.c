#include "matchtop/chart/plot.h"

#include <math.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/chart/axis_row.h"
#include "matchtop/chart/bars.h"
#include "matchtop/chart/digits.h"
#include "matchtop/chart/end_labels.h"
#include "matchtop/chart/legend.h"
#include "matchtop/chart/pixel_plot.h"
#include "matchtop/chart/ruler.h"

typedef struct {
    Canvas *canvas;
    const Chart *chart;
    Axis y; /* fitted to the rows */
    Rect area;
    bool has_bars;
    Dots dots;
} Plot;

static int dot_x(const Plot *plot, double x) {
    return Ruler_step(&plot->chart->x, x, plot->dots.width);
}

static int dot_y(const Plot *plot, double y) {
    return Ruler_step(&plot->y, y, plot->dots.height);
}

static void fill_column(Plot *plot, const Series *series, int x, int low, int high) {
    const Style style =
        series->style == SERIES_BAND ? Style_plain(INK_DIM) : Style_faded(series->ink, MOST_FADE);
    for (int y = Number_max(low, 0); y <= high && y < plot->dots.height; y++)
        if ((x + y) % 2 == 0)
            Dots_set(&plot->dots, x, y, LAYER_FILL, style);
}

static int between(int from, int to, int step, int steps) {
    return steps == 0
               ? to
               : from + (2 * (to - from) * step + (to > from ? steps : -steps)) / (2 * steps);
}

static void fill_segment(Plot *plot, const Series *series, const Point *a, const Point *b) {
    if (isnan(a->low) || isnan(b->low))
        return;
    const int left = dot_x(plot, a->x);
    const int steps = dot_x(plot, b->x) - left;
    if (steps == 0 && a != b)
        return;
    const int low[] = {dot_y(plot, a->low), dot_y(plot, b->low)};
    const int high[] = {dot_y(plot, a->high), dot_y(plot, b->high)};
    for (int step = 0; step <= steps; step++)
        fill_column(plot, series, left + step, between(low[0], low[1], step, steps),
                    between(high[0], high[1], step, steps));
}

static bool lies_on_bar(const Plot *plot, int x, int y) {
    const int column = plot->area.x + x / 2;
    const int row = plot->area.y + plot->area.height - 1 - y / 4;
    return plot->has_bars && Rect_contains(plot->canvas->clip, column, row) &&
           (plot->canvas->cells[row * plot->canvas->width + column].character != ' ' ||
            Dots_is_filled(&plot->dots, x, y));
}

static void stroke_segment(Plot *plot, const Series *series, const Point *a, const Point *b) {
    const int x[] = {dot_x(plot, a->x), dot_x(plot, b->x)};
    const int y[] = {dot_y(plot, a->y), dot_y(plot, b->y)};
    const int steps =
        Number_max(Number_max(x[1] - x[0], x[0] - x[1]), Number_max(y[1] - y[0], y[0] - y[1]));
    const bool dotted = series->style == SERIES_DOTTED;
    const bool in_blocks = plot->canvas->drawing == DRAWING_BLOCKS && !plot->canvas->ascii;
    const int thickness = plot->area.height >= 6 && !in_blocks ? 2 : 1;
    const bool steep = steps > Number_max(x[1] - x[0], x[0] - x[1]);
    for (int step = 0; step <= steps; step++) {
        const int column = between(x[0], x[1], step, steps);
        const int row = between(y[0], y[1], step, steps);
        if (series->faint)
            Dots_set(&plot->dots, column, row, LAYER_FAINT, Style_faded(series->ink, MOST_FADE));
        for (int dot = 0; !dotted && !series->faint && dot < thickness; dot++)
            Dots_set(&plot->dots, column, row + dot, LAYER_LINE, Style_bold(series->ink));
        /* Sparser on bars, since a dot hides the rest of its cell. */
        if (dotted &&
            (lies_on_bar(plot, column, row) ? column % 6 : (steep ? row : column) % 2) == 0)
            Dots_set(&plot->dots, column, row, LAYER_THEORY, Style_plain(series->ink));
    }
}

static void draw_segments(Plot *plot, const Series *series,
                          void (*draw)(Plot *, const Series *, const Point *, const Point *)) {
    for (size_t i = 0; i < series->count; i++) {
        const Point *point = &series->points[i];
        if (!isnan(point->y))
            draw(plot, series, i > 0 && !isnan(point[-1].y) ? point - 1 : point, point);
    }
}

static size_t count_points(const Chart *chart) {
    size_t count = 0;
    for (size_t i = 0; i < chart->series_count; i++)
        count += chart->series[i].style == SERIES_POINTS ? chart->series[i].count : 0;
    return count;
}

/* A few single dots would be lost beside a dotted line, so each of those gets a square. */
static void draw_points(Plot *plot, const Series *series) {
    enum { FEW = 40 };
    const bool are_few = count_points(plot->chart) <= FEW;
    for (const Point *point = series->points; point < series->points + series->count; point++) {
        if (isnan(point->y))
            continue;
        const int x = dot_x(plot, point->x);
        const bool ranged = !isnan(point->low);
        for (int y = dot_y(plot, ranged ? point->low : point->y);
             y <= dot_y(plot, ranged ? point->high : point->y); y++)
            Dots_set(&plot->dots, x, y, LAYER_POINTS, Style_plain(series->ink));
        for (int corner = 1; are_few && !ranged && corner < 4; corner++)
            Dots_set(&plot->dots, x ^ (corner & 1), dot_y(plot, point->y) ^ (corner >> 1),
                     LAYER_POINTS, Style_plain(series->ink));
    }
}

static int mark_column(const Plot *plot, const Mark *mark) {
    const Axis *axis = &plot->chart->x;
    return mark->x < axis->min || mark->x > axis->max ? -1
                                                      : plot->area.x + dot_x(plot, mark->x) / 2;
}

/* How much a label there would hide: most of all other text, then lines, then fills. */
enum { HIDES_TEXT = 1000 };

static int hidden_by(const Plot *plot, int from, int width, int y) {
    int hidden = 0;
    for (int x = from; x < from + width; x++) {
        if (!Rect_contains(plot->canvas->clip, x, y))
            return HIDES_TEXT;
        const Cell cell = plot->canvas->cells[y * plot->canvas->width + x];
        const bool is_text = cell.character == U'▼' || Letter_is_alnum((int)cell.character);
        hidden += is_text ? HIDES_TEXT : cell.character == ' ' ? 0 : cell.style.bold ? 4 : 1;
    }
    return hidden;
}

static void draw_mark_label(const Plot *plot, const Mark *mark) {
    const Rect area = plot->area;
    const int x = mark_column(plot, mark);
    const int width = Canvas_text_width(plot->canvas, mark->label.text) + 1;
    const bool on_the_right = x + width <= area.x + area.width;
    const int from = on_the_right ? x : x + 1 - width;
    int least = HIDES_TEXT;
    int row = -1;
    for (int y = area.y; x >= 0 && y < area.y + area.height; y++) {
        const int hidden = hidden_by(plot, from, width, y);
        if (hidden < least)
            row = y;
        least = Number_min(least, hidden);
    }
    if (row < 0 || !mark->label.text[0])
        return;
    Canvas_put(plot->canvas, x, row, U'▼', Style_plain(mark->ink));
    Canvas_text(plot->canvas, from + on_the_right, row, mark->label.text, Style_bold(mark->ink));
}

static bool is_among(int cell, const int *cells, size_t count) {
    while (count > 0 && cells[count - 1] != cell)
        count--;
    return count > 0;
}

/* Each tag sits at its line's end, or beside the tags that are there already. */
static void draw_tags(Plot *plot) {
    int taken[CHART_MOST_SERIES];
    size_t count = 0;
    for (const Series *series = plot->chart->series;
         series < plot->chart->series + plot->chart->series_count; series++) {
        const Point *end = series->tag ? Series_last_point(series) : NULL;
        if (!end)
            continue;
        int column = dot_x(plot, end->x) / 2;
        const int row = plot->area.height - 1 - dot_y(plot, end->y) / 4;
        const int way = column < plot->area.width / 2 ? 1 : -1;
        while (is_among(row * plot->area.width + column, taken, count))
            column += way;
        taken[count++] = row * plot->area.width + column;
        Canvas_put(plot->canvas, plot->area.x + column, plot->area.y + row,
                   (unsigned char)series->tag, Style_bold(series->ink));
    }
}

static int blank_rows(const Plot *plot, Rect rect) {
    int rows = 0;
    while (rows < rect.height && hidden_by(plot, rect.x, rect.width, rect.y + rows) == 0)
        rows++;
    return rows;
}

/* In rows or else in a column, whichever the data leave room for. */
static void draw_corner_legend(const Plot *plot, Rect room) {
    enum { ROW_WIDTH = 28, COLUMN_WIDTH = 16 };
    const int widths[] = {Number_max(ROW_WIDTH, room.width / 2), COLUMN_WIDTH};
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        const int width =
            Number_max(Legend_width(plot->canvas, plot->chart, widths[i]), i ? 10 : 0);
        Rect corner = {room.x + room.width - 1 - width, room.y, width, room.height};
        corner.height = blank_rows(plot, corner);
        if (corner.height > 0) {
            Legend_draw(plot->canvas, corner, plot->chart);
            return;
        }
    }
}

static void draw_bar_texts(const Plot *plot) {
    const Chart *chart = plot->chart;
    Rect room = plot->area;
    bool top_row_taken = false;
    for (const Series *series = chart->series; series < chart->series + chart->series_count;
         series++)
        if (series->count && series->style == SERIES_BARS)
            top_row_taken |= Bars_label(plot->canvas, plot->area, &chart->x, &plot->y, series);
    Rect_take_top(&room, top_row_taken);
    Rect_take_bottom(&room, room.height > 1);
    if (chart->free_corner)
        draw_corner_legend(plot, room);
}

static void draw_data(Plot *plot) {
    const Series *end = plot->chart->series + plot->chart->series_count;
    const Rect outer = Canvas_clip(plot->canvas, plot->area);
    plot->dots = Dots_new(plot->area);
    const Mark *marks_end = plot->chart->marks + plot->chart->mark_count;
    for (const Mark *mark = plot->chart->marks; mark < marks_end; mark++)
        Canvas_fill(plot->canvas,
                    (Rect){mark_column(plot, mark), plot->area.y, 1, plot->area.height}, U'┊',
                    Style_plain(mark->ink));
    for (const Series *series = plot->chart->series; series < end; series++) {
        if (series->count && (series->style == SERIES_BAND || series->style == SERIES_LINE))
            draw_segments(plot, series, fill_segment);
        if (series->count && series->style == SERIES_BARS)
            Bars_draw(plot->canvas, &plot->dots, &plot->chart->x, &plot->y, series);
    }
    for (const Series *series = plot->chart->series; series < end; series++) {
        if (series->count == 0 || series->style == SERIES_BARS || series->style == SERIES_BAND)
            continue;
        if (series->style == SERIES_POINTS)
            draw_points(plot, series);
        else
            draw_segments(plot, series, stroke_segment);
    }
    Dots_finish(&plot->dots, plot->canvas);
    draw_tags(plot);
    draw_bar_texts(plot);
    for (const Mark *mark = plot->chart->marks; mark < marks_end; mark++)
        draw_mark_label(plot, mark);
    plot->canvas->clip = outer;
}

/* The same for all the phases of a lesson's step, unless a name is long. */
static int end_label_room(const Canvas *canvas, const Chart *chart, int width) {
    EndLabel labels[CHART_MOST_SERIES];
    int room = chart->labels_at_ends ? 15 : 0;
    for (size_t i = EndLabels_list(chart, labels); i-- > 0;)
        room = Number_max(room, 1 + Canvas_text_width(canvas, Series_legend(labels[i].series)));
    return Number_min(room, width / 3);
}

static void draw_end_labels(const Plot *plot, int right) {
    EndLabel labels[CHART_MOST_SERIES];
    const size_t count = EndLabels_list(plot->chart, labels);
    for (size_t i = 0; i < count; i++)
        labels[i].place = plot->area.height - 1 - dot_y(plot, labels[i].end->y) / 4.0;
    EndLabels_spread(labels, count, 1, 0, plot->area.height - 1);
    for (size_t i = 0; i < count; i++) {
        const int x = plot->area.x + dot_x(plot, labels[i].end->x) / 2 + 2;
        Canvas_text_within(plot->canvas, x, plot->area.y + (int)ceil(labels[i].place), right - x,
                           Series_legend(labels[i].series), Style_bold(labels[i].series->ink));
    }
}

static void draw_question_mark(const Plot *plot) {
    const Rect area = plot->area;
    const int scale = area.height >= 2 * Digits_height(2) ? 2 : 1;
    Digits_draw(plot->canvas, area.x + area.width * 3 / 5,
                area.y + (area.height - Digits_height(scale)) / 2, "?", scale,
                Style_plain(INK_DIM));
}

static bool has_bars(const Chart *chart) {
    for (size_t i = 0; i < chart->series_count; i++)
        if (chart->series[i].style == SERIES_BARS)
            return true;
    return false;
}

static int gutter_of(const Canvas *canvas, const Ticks *ticks) {
    int gutter = 2;
    for (int i = 0; i < ticks->count; i++)
        gutter = Number_max(gutter, Canvas_text_width(canvas, ticks->labels[i].text));
    return gutter;
}

/* Pixels need no fitting to rows. */
static Ruler ruler_of(const Canvas *canvas, const Chart *chart, int rows) {
    return canvas->drawing == DRAWING_PIXELS
               ? (Ruler){.axis = chart->y, .ticks = PixelPlot_rows(chart, rows)}
               : Ruler_upright(&chart->y, rows, has_bars(chart));
}

int Plot_gutter(const Canvas *canvas, const Chart *chart, int rows) {
    const Ruler ruler = ruler_of(canvas, chart, rows);
    return gutter_of(canvas, &ruler.ticks);
}

Rect Plot_draw(Canvas *canvas, PlotPlace place, const Chart *chart) {
    const Rect rect = place.rect;
    const Ruler ruler = ruler_of(canvas, chart, rect.height);
    const int gutter = Number_max(place.gutter, gutter_of(canvas, &ruler.ticks));
    Plot plot = {.canvas = canvas,
                 .chart = chart,
                 .y = ruler.axis,
                 .area = rect,
                 .has_bars = has_bars(chart)};
    Rect_take_left(&plot.area, gutter + 1);
    plot.area.width -= end_label_room(canvas, chart, plot.area.width);
    if (plot.area.width < 2 || plot.area.height < 1)
        return (Rect){0};
    if (canvas->drawing == DRAWING_PIXELS)
        return PixelPlot_draw(
            canvas, (Inset){.rect = rect, .area = plot.area, .rows = ruler.ticks, .chart = chart},
            place.x_axis);
    for (int i = 0; i < ruler.ticks.count && !chart->y.unlabelled; i++)
        Canvas_text(canvas, rect.x + gutter - Canvas_text_width(canvas, ruler.ticks.labels[i].text),
                    rect.y + rect.height - 1 - ruler.cells[i], ruler.ticks.labels[i].text,
                    Style_plain(INK_DIM));
    draw_data(&plot);
    draw_end_labels(&plot, rect.x + rect.width);
    if (chart->is_question)
        draw_question_mark(&plot);
    if (place.x_axis)
        AxisRow_draw(canvas, &chart->x, plot.area,
                     (Rect){rect.x, rect.y + rect.height, rect.width, 1});
    return plot.area;
}
