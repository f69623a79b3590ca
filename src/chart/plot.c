#include "matchtop/chart/plot.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "matchtop/base/number.h"
#include "matchtop/chart/dots.h"

typedef struct {
    Canvas *canvas;
    const Chart *chart;
    Rect area;
    Dots dots;
} Plot;

/* Far-off values are pulled in, so that they convert to int and lines to them stay short. */
static int scaled(const Axis *axis, double value, int steps) {
    const double position = Axis_position(axis, value);
    return (int)((position > 2    ? 2
                  : position > -1 ? position
                                  : -1) *
                     (steps - 1) +
                 0.5 + steps) -
           steps;
}

static int dot_x(const Plot *plot, double x) {
    return scaled(&plot->chart->x, x, plot->dots.width);
}
static int dot_y(const Plot *plot, double y) {
    return scaled(&plot->chart->y, y, plot->dots.height);
}

static void fill_column(Plot *plot, const Series *series, int x, int low, int high) {
    const int height = plot->dots.height;
    for (int y = Number_max(low, 0); y <= high && y < height; y++) {
        if (series->style == SERIES_AREA)
            Dots_set(
                &plot->dots, x, y, LAYER_FILL,
                Style_faded(series->ink, MOST_FADE - (MOST_FADE - 1) * (y / 4) / (height / 4)));
        else if ((x + y) % 2 == 0)
            Dots_set(&plot->dots, x, y, LAYER_FILL, Style_faded(series->ink, MOST_FADE));
    }
}

static int between(int from, int to, int step, int steps) {
    return steps == 0
               ? to
               : from + (2 * (to - from) * step + (to > from ? steps : -steps)) / (2 * steps);
}

static void fill_segment(Plot *plot, const Series *series, const Point *a, const Point *b) {
    const bool area = series->style == SERIES_AREA;
    if (!area && (isnan(a->low) || isnan(b->low)))
        return;
    const int left = dot_x(plot, a->x);
    const int steps = dot_x(plot, b->x) - left;
    if (steps == 0 && a != b)
        return;
    const int low[] = {area ? 0 : dot_y(plot, a->low), area ? 0 : dot_y(plot, b->low)};
    const int high[] = {dot_y(plot, area ? a->y : a->high), dot_y(plot, area ? b->y : b->high)};
    for (int step = 0; step <= steps; step++)
        fill_column(plot, series, left + step, between(low[0], low[1], step, steps),
                    between(high[0], high[1], step, steps));
}

static void stroke_segment(Plot *plot, const Series *series, const Point *a, const Point *b) {
    const int x[] = {dot_x(plot, a->x), dot_x(plot, b->x)};
    const int y[] = {dot_y(plot, a->y), dot_y(plot, b->y)};
    const int steps =
        Number_max(Number_max(x[1] - x[0], x[0] - x[1]), Number_max(y[1] - y[0], y[0] - y[1]));
    const bool dotted = series->style == SERIES_DOTTED;
    for (int step = 0; step <= steps; step++) {
        const int column = between(x[0], x[1], step, steps);
        const int row = between(y[0], y[1], step, steps);
        if (!dotted)
            Dots_set(&plot->dots, column, row, LAYER_LINE, Style_bold(series->ink));
        else if (column % 2 == 0)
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

static void draw_points(Plot *plot, const Series *series) {
    for (const Point *point = series->points; point < series->points + series->count; point++) {
        if (isnan(point->y))
            continue;
        const int x = dot_x(plot, point->x);
        const bool ranged = !isnan(point->low);
        for (int y = dot_y(plot, ranged ? point->low : point->y);
             y <= dot_y(plot, ranged ? point->high : point->y); y++)
            Dots_set(&plot->dots, x, y, LAYER_LINE, Style_plain(series->ink));
    }
}

/* A cell belongs to the bar that holds its middle; only a bar's top is finer than a cell. */
static void draw_bar(Plot *plot, const Series *series, const Point *bar) {
    static const uint32_t EIGHTHS[] = U" ▁▂▃▄▅▆▇█";
    const Rect area = plot->area;
    const Axis *x = &plot->chart->x;
    const int left = (int)lround(Axis_position(x, bar->x - series->bar_width / 2) * area.width);
    const int right = Number_max(
        left + 1, (int)lround(Axis_position(x, bar->x + series->bar_width / 2) * area.width));
    const int top = (int)lround(fmin(1, Axis_position(&plot->chart->y, bar->y)) * 8 * area.height);
    const int bottom =
        isnan(bar->low)
            ? 0
            : (int)lround(fmin(1, Axis_position(&plot->chart->y, bar->low)) * 8 * area.height);
    for (int row = bottom / 8; 8 * row < top && top > bottom; row++) {
        const int level = Number_min(8, top - 8 * row);
        const bool own = 2 * (bottom - 8 * row) <= level;
        const bool hatched = series->variant != 0 && own;
        Canvas_fill(plot->canvas,
                    (Rect){area.x + left, area.y + area.height - 1 - row, right - left, 1},
                    hatched && level >= 7 ? U'▒' : EIGHTHS[level],
                    Style_faded(series->ink, hatched ? (level >= 7 ? 1 : MOST_FADE) : 0));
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
        const bool is_text =
            cell.character == U'▼' || (cell.character < 0x80 && isalnum((int)cell.character));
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
    if (row < 0)
        return;
    Canvas_put(plot->canvas, x, row, U'▼', Style_plain(mark->ink));
    Canvas_text(plot->canvas, from + on_the_right, row, mark->label.text, Style_bold(mark->ink));
}

/* Each tag sits at its line's end, or further along the line if another is there. */
static void draw_tags(Plot *plot) {
    int taken[CHART_MOST_SERIES];
    size_t count = 0;
    for (const Series *series = plot->chart->series;
         series < plot->chart->series + plot->chart->series_count; series++) {
        for (size_t i = series->count; series->tag && i-- > 0;) {
            const int column = dot_x(plot, series->points[i].x) / 2;
            const int row = plot->area.height - 1 - dot_y(plot, series->points[i].y) / 4;
            bool available = !isnan(series->points[i].y);
            for (size_t other = 0; other < count; other++)
                available &= taken[other] != row * plot->area.width + column;
            if (!available)
                continue;
            taken[count++] = row * plot->area.width + column;
            Canvas_put(plot->canvas, plot->area.x + column, plot->area.y + row,
                       (unsigned char)series->tag, Style_bold(series->ink));
            break;
        }
    }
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
        if (series->count && (series->style == SERIES_AREA || series->style == SERIES_LINE))
            draw_segments(plot, series, fill_segment);
        for (size_t i = 0; series->style == SERIES_BARS && i < series->count; i++)
            if (!isnan(series->points[i].y))
                draw_bar(plot, series, &series->points[i]);
    }
    for (const Series *series = plot->chart->series; series < end; series++) {
        if (series->count == 0 || series->style == SERIES_BARS)
            continue;
        if (series->style == SERIES_POINTS)
            draw_points(plot, series);
        else
            draw_segments(plot, series, stroke_segment);
    }
    Dots_finish(&plot->dots, plot->canvas);
    draw_tags(plot);
    for (const Mark *mark = plot->chart->marks; mark < marks_end; mark++)
        draw_mark_label(plot, mark);
    plot->canvas->clip = outer;
}

static void draw_x_axis(const Plot *plot, Rect row) {
    const Axis *axis = &plot->chart->x;
    Label title = axis->title;
    if (3 * Canvas_text_width(plot->canvas, title.text) > row.width && strchr(title.text, '('))
        strchr(title.text, '(')[-1] = '\0';
    const int title_width = title.text[0] ? Canvas_text_width(plot->canvas, title.text) + 2 : 0;
    const int end = row.x + row.width - title_width;
    const int longest = Canvas_text_width(plot->canvas, Number_brief(axis->max).text);
    const Ticks ticks = Axis_ticks(axis, 2 + plot->area.width / (longest + 3));
    int free_from = row.x;
    for (int i = 0; i < ticks.count; i++) {
        const int width = Canvas_text_width(plot->canvas, ticks.labels[i].text);
        const int start = Number_max(
            row.x,
            plot->area.x + scaled(axis, ticks.values[i], 2 * plot->area.width) / 2 - width / 2);
        if (start >= free_from && start + width <= end)
            free_from = Canvas_text(plot->canvas, start, row.y, ticks.labels[i].text,
                                    Style_plain(INK_DIM)) +
                        1;
    }
    if (title_width)
        Canvas_text(plot->canvas, end, row.y, Label_of(" %.90s ", title.text).text,
                    Style_plain(INK_DIM));
}

/* The top of the axis is always named; a tick that would share a row with another is not. */
static Ticks y_ticks(const Axis *axis, int rows) {
    Ticks ticks = Axis_ticks(axis, Number_min(7, (rows + 2) / 2));
    const Ticks fine = Axis_ticks(axis, 8);
    if (fine.count == 0 || ticks.count == 0)
        return fine;
    if (scaled(axis, ticks.values[ticks.count - 1], 4 * rows) / 4 < rows - (rows < 6 ? 1 : rows)) {
        ticks.values[ticks.count] = fine.values[fine.count - 1];
        ticks.labels[ticks.count++] = fine.labels[fine.count - 1];
    }
    if (rows < 6 && scaled(axis, ticks.values[0], 4 * rows) / 4 > 0) {
        ticks.values[0] = fine.values[0];
        ticks.labels[0] = fine.labels[0];
    }
    return ticks;
}

Rect Plot_draw(Canvas *canvas, Rect rect, const Chart *chart) {
    Plot plot = {.canvas = canvas, .chart = chart, .area = rect};
    const Rect axis_row = Rect_take_bottom(&plot.area, 1);
    const Ticks ticks = y_ticks(&chart->y, plot.area.height);
    int gutter = 3;
    for (int i = 0; i < ticks.count; i++)
        gutter = Number_max(gutter, Canvas_text_width(canvas, ticks.labels[i].text));
    Rect_take_left(&plot.area, gutter + 1);
    if (plot.area.width < 2 || plot.area.height < 1)
        return plot.area;
    const Rect outer = Canvas_clip(canvas, rect);
    for (int i = 0; i < ticks.count; i++) {
        const int y = plot.area.y + plot.area.height - 1 -
                      scaled(&chart->y, ticks.values[i], 4 * plot.area.height) / 4;
        Canvas_fill(canvas, (Rect){rect.x, y, gutter, 1}, ' ', Style_plain(INK_DIM));
        Canvas_text(canvas, rect.x + gutter - Canvas_text_width(canvas, ticks.labels[i].text), y,
                    ticks.labels[i].text, Style_plain(INK_DIM));
    }
    draw_data(&plot);
    draw_x_axis(&plot, axis_row);
    canvas->clip = outer;
    return plot.area;
}

static Label legend_symbol(const Canvas *canvas, const Series *series) {
    if (series->tag)
        return Label_of("%c", series->tag);
    switch (series->style) {
    case SERIES_DOTTED:
        return Label_of("%s", canvas->ascii ? "--" : "┄┄");
    case SERIES_BARS:
        return Label_of("%s", series->variant ? "▒" : "█");
    case SERIES_POINTS:
        return Label_of("•");
    default:
        return Label_of("%s", canvas->ascii ? "*" : "━");
    }
}

static int entry_width(const Canvas *canvas, const Series *series) {
    return Canvas_text_width(canvas, legend_symbol(canvas, series).text) + 1 +
           Canvas_text_width(canvas, series->name.text);
}

int Plot_legend_width(const Canvas *canvas, const Chart *chart) {
    int width = 0;
    for (const Series *series = chart->series; series < chart->series + chart->series_count;
         series++)
        if (Series_is_listed(series))
            width += entry_width(canvas, series) + (width ? 2 : 0);
    return width;
}

int Plot_legend(Canvas *canvas, Rect rect, const Chart *chart) {
    const int gap = Plot_legend_width(canvas, chart) > rect.width ? 1 : 2;
    int x = 0;
    int rows = 0;
    for (const Series *series = chart->series; series < chart->series + chart->series_count;
         series++) {
        const int width = entry_width(canvas, series);
        if (!Series_is_listed(series) || width > rect.width)
            continue;
        if (rows == 0 || x + width > rect.width) {
            rows++;
            x = 0;
        }
        if (rows <= rect.height) {
            const int after =
                Canvas_text(canvas, rect.x + x, rect.y + rows - 1,
                            legend_symbol(canvas, series).text, Style_bold(series->ink));
            Canvas_text(canvas, after + 1, rect.y + rows - 1, series->name.text,
                        Style_plain(series->style == SERIES_DOTTED ? INK_TEXT : INK_DIM));
        }
        x += width + gap;
    }
    return rows;
}
