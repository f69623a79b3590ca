#include "matchtop/chart/inset_painter.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/chart/inset_labels.h"

/* Level or upright, and a whole number of pixels thick. */
static void draw_rule(const Frame *frame, Box box, Ink ink, double opacity) {
    const double thickness = fmax(frame->pixel, Frame_snap(frame, 0.6));
    Painter_ink(frame->painter, ink, opacity);
    cairo_rectangle(frame->cairo, Frame_snap(frame, box.x - (box.width > 0 ? 0 : thickness / 2)),
                    Frame_snap(frame, box.y - (box.height > 0 ? 0 : thickness / 2)),
                    fmax(thickness, Frame_snap(frame, box.width)),
                    fmax(thickness, Frame_snap(frame, box.height)));
    cairo_fill(frame->cairo);
}

static void draw_y_axis(const Frame *frame, const Ticks *rows) {
    const Box area = frame->area;
    for (int i = 0; i < rows->count && !frame->chart->y.unlabelled; i++) {
        const double y = Frame_y(frame, rows->values[i]);
        draw_rule(frame, (Box){area.x, y, area.width, 0}, INK_FRAME, 0.4);
        Painter_text(frame->painter, area.x - 5, Frame_snap(frame, y + INSET_HALF_DIGIT),
                     rows->labels[i].text, (Font){INSET_TYPE, false, INK_DIM, 1, area.x - 5});
    }
}

static void draw_x_axis(const Frame *frame, const Ticks *columns, Box whole, bool labelled) {
    const Font font = {INSET_TYPE, false, INK_DIM, 0, 0};
    const double bottom = frame->area.y + frame->area.height;
    draw_rule(frame, (Box){frame->area.x, bottom + frame->pixel / 2, frame->area.width, 0}, INK_DIM,
              1);
    for (int i = 0; i < columns->count; i++) {
        const double x = Frame_x(frame, columns->values[i]);
        const char *label = columns->labels[i].text;
        draw_rule(frame, (Box){x, bottom, 0, 3}, INK_DIM, 1);
        if (!labelled)
            continue;
        const double width = Painter_text(frame->painter, 0, NAN, label, font);
        Painter_text(frame->painter, fmax(0, fmin(x - width / 2, whole.width - width)),
                     Frame_snap(frame, bottom + 4.5 + 2 * INSET_HALF_DIGIT), label, font);
    }
}

/* Theory comes last, so that it shows where a line runs along it. */
static void draw_data(const Frame *frame) {
    static const SeriesStyle ORDER[] = {SERIES_BAND, SERIES_BARS, SERIES_LINE, SERIES_POINTS,
                                        SERIES_DOTTED};
    const Chart *chart = frame->chart;
    const Box area = frame->area;
    for (const Mark *mark = chart->marks; mark < chart->marks + chart->mark_count; mark++)
        if (mark->x >= chart->x.min && mark->x <= chart->x.max)
            draw_rule(frame, (Box){Frame_x(frame, mark->x), area.y, 0, area.height}, mark->ink,
                      0.8);
    cairo_save(frame->cairo);
    const double spill = Frame_snap(frame, 3.5);
    cairo_rectangle(frame->cairo, area.x - spill, area.y - spill, area.width + 2 * spill,
                    area.height + 2 * spill);
    cairo_clip(frame->cairo);
    for (size_t turn = 0; turn < COUNT_OF(ORDER); turn++)
        for (size_t i = 0; i < chart->series_count; i++)
            if (chart->series[i].style == ORDER[turn])
                Frame_series(frame, &chart->series[i]);
    cairo_restore(frame->cairo);
}

/* Half a digit stays free above and below, for the outermost labels. */
static Box area_of(const Frame *frame, const Inset *inset, Box whole, double cell_width) {
    const bool labelled = inset->area.height < inset->rect.height;
    const double left = (inset->area.x - inset->rect.x) * cell_width;
    const double top = Frame_snap(frame, INSET_HALF_DIGIT + 1.5);
    const double bottom =
        Frame_snap(frame, labelled ? 2 * INSET_HALF_DIGIT + 7 : INSET_HALF_DIGIT + 1);
    return (Box){left, top, Frame_snap(frame, (inset->area.width - 0.6) * cell_width),
                 fmax(frame->pixel, whole.height - top - bottom)};
}

void InsetPainter_paint(const Painter *painter, const Inset *inset, Size cell,
                        const Raster *raster) {
    /* A digit is then as wide as a cell at most, in the usual fonts. */
    const double pixel = INSET_TYPE / fmin(0.78 * cell.height, 1.5 * cell.width);
    const Box whole = {0, 0, raster->width * pixel, raster->height * pixel};
    Frame frame = {painter,
                   painter->cairo,
                   inset->chart,
                   whole,
                   inset->rect.height < 6    ? 0.7
                   : inset->rect.height < 16 ? 0.9
                                             : 1.2,
                   pixel};
    cairo_scale(frame.cairo, 1 / pixel, 1 / pixel);
    cairo_set_line_cap(frame.cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(frame.cairo, CAIRO_LINE_JOIN_ROUND);
    if (!inset->chart->is_picture) {
        frame.area = area_of(&frame, inset, whole, cell.width * pixel);
        draw_y_axis(&frame, &inset->rows);
        draw_x_axis(&frame, &inset->columns, whole, inset->area.height < inset->rect.height);
    }
    draw_data(&frame);
    InsetLabels_draw(&frame, raster);
}
