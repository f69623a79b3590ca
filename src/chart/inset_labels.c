#include "matchtop/chart/inset_labels.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/chart/end_labels.h"

enum { LINE_HEIGHT = 13, MOST_LABELS = 128 };

typedef struct {
    const Frame *frame;
    const Raster *raster;
    Box whole;
    Box taken[MOST_LABELS];
    size_t count;
} Sheet;

static Font font_of(Ink ink, bool bold) {
    return (Font){INSET_TYPE, bold, ink, 0, 0};
}

/* With its left end at x and its middle at y, as far as the picture has room there. */
static Box box_of(const Sheet *sheet, double x, double y, const char *text, Font font) {
    const double width = Painter_text(sheet->frame->painter, 0, NAN, text, font);
    return (Box){fmax(0, fmin(x, sheet->whole.width - width)),
                 fmax(0, fmin(y - LINE_HEIGHT / 2.0, sheet->whole.height - LINE_HEIGHT)), width,
                 LINE_HEIGHT};
}

static bool is_free(const Sheet *sheet, Box box) {
    for (const Box *other = sheet->taken; other < sheet->taken + sheet->count; other++)
        if (box.x < other->x + other->width + 1 && other->x < box.x + box.width + 1 &&
            box.y < other->y + other->height - 2 && other->y < box.y + box.height - 2)
            return false;
    return true;
}

/* How much a label there would hide, in square units: lines count most, and grid lines not at all.
 */
static double hidden_by(const Sheet *sheet, Box box) {
    enum { FAINT = 48, GRID = 102 };
    const Raster *raster = sheet->raster;
    const double pixel = sheet->frame->pixel;
    const int right = Number_min(raster->width, (int)((box.x + box.width) / pixel));
    const int bottom = Number_min(raster->height, (int)((box.y + box.height) / pixel));
    double hidden = 0;
    if (!is_free(sheet, box))
        return INFINITY;
    cairo_surface_flush(cairo_get_target(sheet->frame->cairo));
    for (int y = Number_max(0, (int)(box.y / pixel)); y < bottom; y++)
        for (int x = Number_max(0, (int)(box.x / pixel)); x < right; x++) {
            const int opacity = (int)(raster->pixels[y * raster->stride + x] >> 24);
            hidden += opacity < FAINT || opacity == GRID ? 0 : opacity * opacity;
        }
    return hidden / (255 * 255) * pixel * pixel;
}

static void fill(const Frame *frame, Box box) {
    cairo_rectangle(frame->cairo, Frame_snap(frame, box.x - 1.5), Frame_snap(frame, box.y + 0.5),
                    Frame_snap(frame, box.width + 3), Frame_snap(frame, box.height - 1));
    cairo_fill(frame->cairo);
}

/* What lies behind is dimmed and not wiped, so that no line seems to have a gap. */
static void clear_behind(Sheet *sheet, Box box) {
    cairo_t *cairo = sheet->frame->cairo;
    cairo_set_operator(cairo, CAIRO_OPERATOR_DEST_OUT);
    cairo_set_source_rgba(cairo, 0, 0, 0, 0.75);
    fill(sheet->frame, box);
    cairo_set_operator(cairo, CAIRO_OPERATOR_OVER);
    if (sheet->count < MOST_LABELS)
        sheet->taken[sheet->count++] = box;
}

static double baseline_of(const Frame *frame, Box box) {
    return Frame_snap(frame, box.y + LINE_HEIGHT / 2.0 + INSET_HALF_DIGIT);
}

static void write_in(Sheet *sheet, Box box, const char *text, Font font) {
    clear_behind(sheet, box);
    Painter_text(sheet->frame->painter, box.x, baseline_of(sheet->frame, box), text, font);
}

/* The highest place down to `lowest` among those that hide least. NAN if other words have them all.
 */
static double clearest_y(const Sheet *sheet, Box box, double lowest) {
    const double top = box.y;
    double best = NAN;
    double least = INFINITY;
    for (int step = 0; step == 0 || top + step * LINE_HEIGHT / 2.0 + LINE_HEIGHT <= lowest;
         step++) {
        box.y = top + step * LINE_HEIGHT / 2.0;
        /* In coarse steps, so that it does not hop about while the market runs. */
        const double hidden = floor(hidden_by(sheet, box) / (0.4 * box.width));
        best = hidden < least ? box.y : best;
        least = fmin(least, hidden);
    }
    return best;
}

/* A slanting gap says that the bar is taller than it is drawn. */
static void break_bar(const Frame *frame, double left, double right) {
    cairo_set_operator(frame->cairo, CAIRO_OPERATOR_CLEAR);
    cairo_set_line_width(frame->cairo, 2);
    Frame_line(frame, left, frame->area.y + 7, right - 1, frame->area.y + 2);
    cairo_set_operator(frame->cairo, CAIRO_OPERATOR_OVER);
}

/* Grey and with a head, or it would pass for an error bar. */
static void point_down(const Frame *frame, double x, double from, double to) {
    Painter_ink(frame->painter, INK_DIM, 1);
    cairo_set_line_width(frame->cairo, 0.7);
    Frame_line(frame, x, from, x, to);
    Frame_line(frame, x - 2.5, to - 4, x, to);
    Frame_line(frame, x + 2.5, to - 4, x, to);
}

static void label_bar(Sheet *sheet, const Series *series, const Point *bar) {
    const Frame *frame = sheet->frame;
    const Font font = font_of(series->ink, true);
    const bool clipped = Axis_is_exceeded(&frame->chart->y, bar->y);
    const Label label = Series_bar_label(series, bar, clipped);
    if (!label.text[0])
        return;
    const double left = Frame_x(frame, bar->x - series->bar_width / 2);
    const double right = Frame_x(frame, bar->x + series->bar_width / 2);
    const bool is_over = Frame_y(frame, bar->y) > LINE_HEIGHT + 7;
    const Label text = Label_of("%s%.80s", clipped ? "▲ " : is_over ? "" : "← ", label.text);
    const Box box = box_of(sheet, is_over ? left : right + 3, 0, text.text, font);
    if (clipped && !series->pattern)
        break_bar(frame, left, right);
    if (!is_free(sheet, box))
        return;
    write_in(sheet, box, text.text, font);
    if (is_over)
        point_down(frame, (left + right) / 2, LINE_HEIGHT + 1, Frame_y(frame, bar->y) - 2);
}

static void label_mark(Sheet *sheet, const Mark *mark) {
    const Frame *frame = sheet->frame;
    const Font font = font_of(mark->ink, true);
    if (!mark->label.text[0] || mark->x < frame->chart->x.min || mark->x > frame->chart->x.max)
        return;
    const double x = Frame_x(frame, mark->x);
    /* After its line, where the change holds. If the edge or other words are in the way, it goes
     * before, with an arrow, or it would seem to name the time up to then. */
    for (int before = 0; before < 2; before++) {
        const Label text = Label_of("%.90s%s", mark->label.text, before ? " →" : "");
        Box box = box_of(sheet, 0, 0, text.text, font);
        box.x = before ? fmax(0, x - 3 - box.width) : x + 4;
        box.y = frame->area.y + 1;
        box.y = clearest_y(sheet, box, frame->area.y + frame->area.height);
        if (!isnan(box.y) && box.x + box.width <= sheet->whole.width) {
            write_in(sheet, box, text.text, font);
            return;
        }
    }
}

/* In the top right corner, in rows no wider than `most`. Returns the box that they fill. */
static Box lay_out_legend(const Sheet *sheet, Box place, double most, bool draws) {
    enum { GAP = 10 };
    const Frame *frame = sheet->frame;
    const Font font = font_of(INK_TEXT, false);
    Box row = {place.x, place.y - LINE_HEIGHT, INFINITY, LINE_HEIGHT};
    double widest = 0;
    for (size_t i = 0; i < frame->chart->series_count; i++) {
        const Series *series = &frame->chart->series[i];
        if (!Chart_has_in_legend(frame->chart, series))
            continue;
        const double sample = Frame_sample_width(frame, series) + 4;
        const double width =
            sample + Painter_text(frame->painter, 0, NAN, Series_legend(series), font);
        if (row.width + width > most)
            row = (Box){row.x, row.y + LINE_HEIGHT, 0, LINE_HEIGHT};
        if (draws) {
            Frame_sample(frame, series, row.x + row.width, baseline_of(frame, row));
            Painter_text(frame->painter, row.x + row.width + sample, baseline_of(frame, row),
                         Series_legend(series), font);
        }
        widest = fmax(widest, row.width + width);
        row.width += width + GAP;
    }
    return (Box){sheet->whole.width - 4 - widest, place.y, widest, row.y + LINE_HEIGHT - place.y};
}

/* In a row, in two or in a column, whichever hides least of the data. */
static void draw_corner_legend(Sheet *sheet) {
    const double widths[] = {0.85 * sheet->frame->area.width, 0.5 * sheet->frame->area.width, 0};
    Box best = {0};
    double best_width = 0;
    double least = INFINITY;
    for (size_t i = 0; i < 2 * COUNT_OF(widths); i++) {
        const double most = widths[i % COUNT_OF(widths)];
        const Box box =
            lay_out_legend(sheet, (Box){.y = i < COUNT_OF(widths) ? 0 : LINE_HEIGHT}, most, false);
        const bool fits = box.y + box.height <= sheet->frame->area.y + sheet->frame->area.height;
        const double hidden = fits ? floor(hidden_by(sheet, box) / 40) : (double)INFINITY;
        if (hidden < least) {
            least = hidden;
            best = box;
            best_width = most;
        }
    }
    if (isinf(least) || best.width <= 0)
        return;
    clear_behind(sheet, best);
    lay_out_legend(sheet, best, best_width, true);
}

static void lead_to(const Frame *frame, const EndLabel *label, double x) {
    const double start = Frame_x(frame, label->end->x) + 3;
    const double y = Frame_y(frame, label->end->y);
    Painter_ink(frame->painter, label->series->ink, 1);
    cairo_set_line_width(frame->cairo, 0.6);
    if (fabs(label->place - y) > 3 || x - start > 12)
        Frame_line(frame, start, y, x - 1, label->place);
}

static void draw_end_labels(Sheet *sheet) {
    const Frame *frame = sheet->frame;
    EndLabel labels[CHART_MOST_SERIES];
    const size_t count = EndLabels_list(frame->chart, labels);
    for (size_t i = 0; i < count; i++)
        labels[i].place = Frame_y(frame, labels[i].end->y);
    EndLabels_centre(labels, count, LINE_HEIGHT - 1, LINE_HEIGHT / 2.0,
                     frame->area.y + frame->area.height - 2);
    for (const EndLabel *label = labels; label < labels + count; label++) {
        const double x = Frame_x(frame, label->end->x) + 9;
        const Font font = {INSET_TYPE, true, label->series->ink, 0, sheet->whole.width - x};
        lead_to(frame, label, x);
        write_in(sheet, box_of(sheet, x, label->place, Series_legend(label->series), font),
                 Series_legend(label->series), font);
    }
}

/* Beyond the lines' ends, one above another: beside each other, a tag would lie on the wrong line.
 * Too many for that take turns in two columns. */
static void draw_tags(Sheet *sheet) {
    enum { HEIGHT = 11, WIDTH = 10 };
    const Frame *frame = sheet->frame;
    EndLabel tags[CHART_MOST_SERIES];
    size_t count = 0;
    for (size_t i = 0; i < frame->chart->series_count; i++) {
        const Series *series = &frame->chart->series[i];
        const Point *end = series->tag ? Series_last_point(series) : NULL;
        if (end)
            tags[count++] = (EndLabel){series, end, Frame_y(frame, end->y)};
    }
    const bool take_turns = (double)count * HEIGHT > sheet->whole.height;
    EndLabels_centre(tags, count, take_turns ? HEIGHT / 2.0 : HEIGHT, LINE_HEIGHT / 2.0,
                     sheet->whole.height - LINE_HEIGHT / 2.0);
    for (size_t i = 0; i < count; i++) {
        const char text[] = {tags[i].series->tag, '\0'};
        const Font font = font_of(tags[i].series->ink, true);
        const double x = Frame_x(frame, tags[i].end->x) + 8 + (take_turns && i % 2 ? WIDTH : 0);
        const Box box = box_of(sheet, x, tags[i].place, text, font);
        write_in(sheet, box, text, font);
        lead_to(frame, &tags[i], box.x);
    }
}

/* A bold one stands out on a plate of its colour. */
static void draw_inscription(Sheet *sheet, const Inscription *words) {
    const Frame *frame = sheet->frame;
    const Font font = font_of(words->bold ? INK_BACKGROUND : words->ink, words->bold);
    const double width = Painter_text(frame->painter, 0, NAN, words->text.text, font);
    const Box box = box_of(sheet, Frame_x(frame, words->x) - width / 2, Frame_y(frame, words->y),
                           words->text.text, font);
    clear_behind(sheet, box);
    Painter_ink(frame->painter, words->ink, words->bold);
    fill(frame, box);
    Painter_text(frame->painter, box.x, baseline_of(frame, box), words->text.text, font);
}

static void draw_question_mark(const Frame *frame) {
    const Box area = frame->area;
    const double size = floor(fmin(0.7 * area.height, 110));
    Painter_text(frame->painter, area.x + 0.66 * area.width, area.y + area.height / 2 + 0.36 * size,
                 "?", (Font){fmax(1, size), true, INK_DIM, 0.5, 0});
}

void InsetLabels_draw(const Frame *frame, const Raster *raster) {
    const Chart *chart = frame->chart;
    Sheet sheet = {.frame = frame,
                   .raster = raster,
                   .whole = {0, 0, raster->width * frame->pixel, raster->height * frame->pixel}};
    (chart->labels_at_ends ? draw_end_labels : draw_tags)(&sheet);
    for (size_t i = 0; i < chart->series_count; i++) {
        const Series *series = &chart->series[i];
        for (size_t bar = 0; series->style == SERIES_BARS && bar < series->count; bar++)
            label_bar(&sheet, series, &series->points[bar]);
    }
    if (chart->free_corner)
        draw_corner_legend(&sheet);
    for (size_t i = 0; i < chart->mark_count; i++)
        label_mark(&sheet, &chart->marks[i]);
    for (size_t i = 0; i < chart->inscription_count; i++)
        draw_inscription(&sheet, &chart->inscriptions[i]);
    if (chart->is_question)
        draw_question_mark(frame);
}
