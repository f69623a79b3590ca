#include "matchtop/ui/views/panes/floor_inset.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/chart/inset.h"

enum { STEPS = 24 };

static Series *series_for(Chart *chart, LinkPen pen, bool arrowed) {
    const bool faint = pen.style.fade > 0;
    const bool thin = pen.layer != LAYER_LINE;
    Series *series = chart->series;
    while (series < chart->series + chart->series_count &&
           (series->ink != pen.style.ink || series->faint != faint || series->thin != thin ||
            series->arrowed != arrowed))
        series++;
    if (series == chart->series + chart->series_count)
        Chart_add(chart, SERIES_LINE, pen.style.ink, (Label){""});
    series->faint = faint;
    series->thin = thin;
    series->arrowed = arrowed;
    series->unmarked = true;
    return series;
}

static void trace(const Picture *picture, Chart *chart, const Link *link) {
    const LinkPen pen = FloorLines_pen(picture, link);
    const int steps = link->from.row == link->to.row || link->is_arc ? STEPS : 1;
    Series *series = series_for(chart, pen, link->is_arc);
    for (int step = 0; step <= steps; step++) {
        const FloorPoint point = FloorLines_point(picture, link, (double)step / steps);
        Series_add(series, point.x, point.y);
    }
    Series_add(series, NAN, NAN);
    for (int end = 0; end < 2; end++) {
        const Spot spot = end ? link->to : link->from;
        Canvas_put(picture->canvas, Picture_column(picture, spot), picture->tiers[spot.row].mark,
                   U'│', pen.style);
    }
}

/* From a sign of that half width to the nearest other line of an offer, up to a few dots. */
static double clearance(const Picture *picture, const Link *links, size_t count, const Link *own,
                        FloorPoint place, double half_width) {
    double least = 4;
    for (const Link *link = links; link < links + count; link++) {
        if (link == own || link->kind == LINK_STANDING ||
            FloorLines_pen(picture, link).layer == LAYER_NONE)
            continue;
        for (int step = 0; step <= STEPS; step++) {
            const FloorPoint point = FloorLines_point(picture, link, (double)step / STEPS);
            least = fmin(least,
                         hypot(fmax(0, fabs(point.x - place.x) - half_width), point.y - place.y));
        }
    }
    return least;
}

static bool is_free(const Picture *picture, const Chart *chart, FloorPoint place, int half_width) {
    for (size_t i = 0; i < chart->inscription_count; i++) {
        const Inscription *other = &chart->inscriptions[i];
        if (fabs(other->y - place.y) < 3.5 &&
            fabs(other->x - place.x) <
                half_width + Canvas_text_width(picture->canvas, other->text.text))
            return false;
    }
    return true;
}

/* On its own line, and as far from the others as it can be, so that it is not read as theirs. */
static void add_sign(const Picture *picture, Chart *chart, const Link *links, size_t count,
                     const Link *link) {
    static const double SHARES[] = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2};
    const LinkPen pen = FloorLines_pen(picture, link);
    Inscription sign = {.text = FloorLines_sign(picture, *link),
                        .ink = pen.style.ink,
                        .bold = pen.layer == LAYER_LINE};
    const int half_width = Canvas_text_width(picture->canvas, sign.text.text);
    double most = -1;
    for (size_t i = 0; i < COUNT_OF(SHARES); i++) {
        const FloorPoint place = FloorLines_point(picture, link, SHARES[i]);
        const double room = is_free(picture, chart, place, half_width)
                                ? clearance(picture, links, count, link, place, 0.7 * half_width)
                                : -1;
        if (room > most) {
            most = room;
            sign.x = place.x;
            sign.y = place.y;
        }
    }
    if (most >= 0)
        Chart_write(chart, sign);
}

void FloorInset_draw(Picture picture, const Link *links, size_t count) {
    Figure figure = {.count = 0};
    Chart *chart = Figure_add(&figure, (Label){""}, "", "");
    /* The band's outer rows stay text, since the agents' marks go there. */
    picture.band = Rect_inset(picture.band, 0, 1);
    chart->is_picture = true;
    chart->x = (Axis){.min = -0.5, .max = 2 * picture.band.width - 0.5};
    chart->y = (Axis){.max = 4 * picture.band.height - 1};
    for (int layer = LAYER_FAINT; layer <= LAYER_LINE; layer++)
        for (const Link *link = links; link < links + count; link++)
            if (FloorLines_pen(&picture, link).layer == (Layer)layer)
                trace(&picture, chart, link);
    for (int failed = 1; failed >= 0; failed--)
        for (const Link *link = links; link < links + count; link++)
            if (link->is_arc && (link->kind == LINK_FAILED) == failed &&
                FloorLines_pen(&picture, link).layer != LAYER_NONE)
                add_sign(&picture, chart, links, count, link);
    Canvas_inset(picture.canvas,
                 &(Inset){.rect = picture.band, .area = picture.band, .chart = chart});
    Figure_free(&figure);
}
