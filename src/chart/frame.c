#include "matchtop/chart/frame.h"

#include <math.h>

static double position(const Axis *axis, double value) {
    return fmax(-10, fmin(10, Axis_position(axis, value)));
}

double Frame_x(const Frame *frame, double x) {
    return frame->area.x + position(&frame->chart->x, x) * frame->area.width;
}

double Frame_y(const Frame *frame, double y) {
    return frame->area.y + (1 - position(&frame->chart->y, y)) * frame->area.height;
}

double Frame_snap(const Frame *frame, double place) {
    return frame->pixel > 0 ? frame->pixel * round(place / frame->pixel) : place;
}

void Frame_line(const Frame *frame, double x0, double y0, double x1, double y1) {
    cairo_move_to(frame->cairo, x0, y0);
    cairo_line_to(frame->cairo, x1, y1);
    cairo_stroke(frame->cairo);
}

static void set_pen(const Frame *frame, const Series *series) {
    static const double DASHES[CHART_PATTERNS][4] = {{1, 0, 1, 0}, {7, 4, 7, 4},   {11, 4, 2, 4},
                                                     {3, 4, 3, 4}, {15, 5, 15, 5}, {6, 4, 0, 4},
                                                     {3, 3, 3, 9}};
    const bool dotted = series->style == SERIES_DOTTED;
    Painter_ink(frame->painter, series->ink, series->faint ? 0.45 : 1);
    cairo_set_line_width(frame->cairo,
                         frame->weight *
                             (series->style == SERIES_POINTS || series->faint || series->thin ? 1.2
                              : dotted                                                        ? 1.7
                                                                                              : 2));
    if (dotted)
        cairo_set_dash(frame->cairo, (double[]){0, 4}, 2, 0);
    else
        cairo_set_dash(frame->cairo, DASHES[series->pattern % CHART_PATTERNS],
                       series->style == SERIES_LINE && series->pattern % CHART_PATTERNS ? 4 : 0, 0);
}

/* A circle, a square, a triangle, a diamond, a triangle on its tip, a star or a cross. */
static void draw_marker(cairo_t *cairo, double x, double y, double radius, int pattern) {
    static const struct {
        int corners;
        double turn, reach, dent;
    } SHAPES[CHART_PATTERNS] = {{20, 1, 1, 1},  {4, 1, 1.3, 1},     {3, 1, 1.4, 1},  {4, 0, 1.4, 1},
                                {3, 0, 1.4, 1}, {10, 2, 1.8, 0.45}, {8, 2, 1.9, 0.3}};
    const int shape = pattern % CHART_PATTERNS;
    for (int corner = 0; corner < SHAPES[shape].corners; corner++) {
        const double angle = M_PI * (2.0 * corner + SHAPES[shape].turn) / SHAPES[shape].corners;
        const double reach = radius * SHAPES[shape].reach * (corner % 2 ? SHAPES[shape].dent : 1);
        cairo_line_to(cairo, x + reach * sin(angle), y + reach * cos(angle));
    }
    cairo_fill(cairo);
}

/* On a live time chart they would only come and go. */
static bool has_markers(const Frame *frame, const Series *series) {
    return series->style == SERIES_LINE && series->count <= 24 && !series->faint &&
           !series->unmarked && !(frame->pixel > 0 && frame->chart->timed);
}

/* A projector washes out what would do on paper. */
static double opacity_of(const Frame *frame, const Series *series) {
    const double more = frame->pixel > 0 ? 0.08 : 0;
    return series->style != SERIES_BARS ? 0.2 + more : series->pattern ? 0.4 + more : 0.95;
}

static void draw_band(const Frame *frame, const Series *series) {
    for (size_t start = 0; start < series->count; start++) {
        size_t end = start;
        for (; end < series->count && !isnan(series->points[end].low); end++)
            cairo_line_to(frame->cairo, Frame_x(frame, series->points[end].x),
                          Frame_y(frame, series->points[end].high));
        for (size_t i = end; i-- > start;)
            cairo_line_to(frame->cairo, Frame_x(frame, series->points[i].x),
                          Frame_y(frame, series->points[i].low));
        Painter_ink(frame->painter, series->ink, opacity_of(frame, series));
        cairo_fill(frame->cairo);
        start = end;
    }
}

/* In pixels the gaps are all as wide, and are given up before a bar would be a hair. */
static void draw_bar(const Frame *frame, const Series *series, const Point *point) {
    const double left = Frame_x(frame, point->x - series->bar_width / 2);
    const double right = Frame_x(frame, point->x + series->bar_width / 2);
    const double width = right - left;
    const double top = Frame_snap(frame, Frame_y(frame, point->y));
    const double foot = Frame_snap(frame, Frame_y(frame, isnan(point->low) ? 0 : point->low));
    Painter_ink(frame->painter, series->ink, opacity_of(frame, series));
    if (frame->pixel > 0) {
        const double gap =
            width < 4 * frame->pixel ? 0 : fmax(frame->pixel, Frame_snap(frame, 0.1 * width));
        const double start = Frame_snap(frame, left) + Frame_snap(frame, gap / 2);
        cairo_rectangle(
            frame->cairo, start, top,
            fmax(frame->pixel, Frame_snap(frame, right) - Frame_snap(frame, left) - gap),
            foot - top);
    } else {
        cairo_rectangle(frame->cairo, left + 0.05 * width, top, 0.9 * width, foot - top);
    }
    cairo_fill(frame->cairo);
}

/* The same for all series, or the smaller group would look the larger. */
static bool is_crowded(const Chart *chart) {
    for (size_t i = 0; i < chart->series_count; i++)
        if (chart->series[i].style == SERIES_POINTS && chart->series[i].count > 100)
            return true;
    return false;
}

static void draw_point(const Frame *frame, const Series *series, const Point *point) {
    const double x = Frame_x(frame, point->x);
    const double y = Frame_y(frame, point->y);
    if (series->style == SERIES_BARS) {
        draw_bar(frame, series, point);
        return;
    }
    const bool crowded = series->style == SERIES_POINTS && is_crowded(frame->chart);
    Painter_ink(frame->painter, series->ink, !crowded ? 1 : frame->pixel > 0 ? 0.8 : 0.55);
    if (series->style == SERIES_POINTS && !isnan(point->low)) {
        Frame_line(frame, x, Frame_y(frame, point->low), x, Frame_y(frame, point->high));
        for (int end = 0; end < 2; end++)
            Frame_line(frame, x - 5, Frame_y(frame, end ? point->high : point->low), x + 5,
                       Frame_y(frame, end ? point->high : point->low));
    }
    draw_marker(frame->cairo, x, y,
                crowded                          ? frame->pixel > 0 ? 2.2 : 1.7
                : series->style == SERIES_POINTS ? 3.5
                                                 : 2.6,
                series->pattern);
}

/* A little short of the end, where several lines may meet. */
static void draw_head(const Frame *frame, const Point *first, const Point *last) {
    enum { SET_BACK = 12, LENGTH = 8 };
    double left = SET_BACK;
    for (const Point *to = last; to > first && !isnan(to[-1].y); to--) {
        const double across = Frame_x(frame, to->x) - Frame_x(frame, to[-1].x);
        const double down = Frame_y(frame, to->y) - Frame_y(frame, to[-1].y);
        if (hypot(across, down) < left) {
            left -= hypot(across, down);
            continue;
        }
        cairo_save(frame->cairo);
        cairo_translate(frame->cairo, Frame_x(frame, to->x), Frame_y(frame, to->y));
        cairo_rotate(frame->cairo, atan2(down, across));
        cairo_move_to(frame->cairo, LENGTH - left, 0);
        cairo_line_to(frame->cairo, -left, 0.45 * LENGTH);
        cairo_line_to(frame->cairo, -left, -0.45 * LENGTH);
        cairo_fill(frame->cairo);
        cairo_restore(frame->cairo);
        return;
    }
}

void Frame_series(const Frame *frame, const Series *series) {
    const bool joined = series->style != SERIES_BARS && series->style != SERIES_POINTS;
    if (series->style == SERIES_BAND || series->style == SERIES_LINE)
        draw_band(frame, series);
    if (series->style == SERIES_BAND)
        return;
    set_pen(frame, series);
    for (size_t i = 0; joined && i < series->count; i++) {
        if (isnan(series->points[i].y))
            cairo_new_sub_path(frame->cairo);
        else
            cairo_line_to(frame->cairo, Frame_x(frame, series->points[i].x),
                          Frame_y(frame, series->points[i].y));
    }
    cairo_stroke(frame->cairo);
    for (size_t i = 0; series->arrowed && i < series->count; i++)
        if (!isnan(series->points[i].y) &&
            (i + 1 == series->count || isnan(series->points[i + 1].y)))
            draw_head(frame, series->points, &series->points[i]);
    for (size_t i = 0; (!joined || has_markers(frame, series)) && i < series->count; i++)
        if (!isnan(series->points[i].y))
            draw_point(frame, series, &series->points[i]);
    cairo_set_dash(frame->cairo, NULL, 0, 0);
}

double Frame_sample_width(const Frame *frame, const Series *series) {
    return frame->pixel > 0 ? Series_is_line(series) ? 16 : 9 : 30;
}

void Frame_sample(const Frame *frame, const Series *series, double x, double y) {
    const double width = Frame_sample_width(frame, series);
    const double indent = frame->pixel > 0 ? 0 : 8;
    set_pen(frame, series);
    if (series->style == SERIES_BARS || series->style == SERIES_BAND) {
        Painter_ink(frame->painter, series->ink, opacity_of(frame, series));
        cairo_rectangle(frame->cairo, x + indent, y - 9, width - indent, 10);
        cairo_fill(frame->cairo);
    } else if (series->style == SERIES_POINTS) {
        draw_marker(frame->cairo, x + width - 5, y - 4, 3.5, series->pattern);
    } else {
        Frame_line(frame, x, y - 4, x + width, y - 4);
        if (has_markers(frame, series))
            draw_marker(frame->cairo, x + width / 2, y - 4, 3, series->pattern);
    }
    cairo_set_dash(frame->cairo, NULL, 0, 0);
}
