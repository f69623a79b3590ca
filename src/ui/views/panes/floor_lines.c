#include "matchtop/ui/views/panes/floor_lines.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/chart/dots.h"
#include "matchtop/chart/inset.h"
#include "matchtop/figures/floor_chart.h"
#include "matchtop/live/floor_links.h"

/* In dots. */
static FloorPoint end_at(const Picture *picture, Spot spot) {
    return (FloorPoint){2 * (Picture_column(picture, spot) - picture->band.x) + 0.5,
                        spot.row == 0 ? 4 * picture->band.height - 1 : 0};
}

static FloorPoint point_on(const Picture *picture, const Link *link, double share) {
    return FloorChart_link_point(
        end_at(picture, link->from), end_at(picture, link->to),
        (FloorPoint){2 * picture->band.width, 4 * picture->band.height - 1}, share);
}

typedef struct {
    Layer layer; /* LAYER_NONE if it is not drawn */
    Style style;
} Pen;

static Pen pen_for_offer(const Link *link, Beat beat) {
    const Ink ink = FloorChart_ink(link->kind);
    if (link->is_news && beat == BEAT_SEARCH)
        return (Pen){LAYER_LINE, Style_bold(FloorChart_ink(LINK_OFFERED))};
    if (link->kind == LINK_OFFERED)
        return (Pen){link->is_news && beat == BEAT_OUTCOME ? LAYER_LINE : LAYER_POINTS,
                     Style_plain(ink)};
    if (beat == BEAT_OUTCOME)
        return (Pen){link->kind == LINK_WASTED ? LAYER_POINTS : LAYER_LINE, Style_bold(ink)};
    return (Pen){beat == BEAT_LEAVING ? LAYER_POINTS : LAYER_NONE, Style_faded(ink, MOST_FADE)};
}

static Pen pen_for(const Picture *picture, const Link *link) {
    const Floor *floor = picture->floor;
    const bool searching = picture->beat <= BEAT_OUTCOME;
    const bool lasts = !Place_has_left(Floor_place(floor, link->from)) &&
                       !Place_has_left(Floor_place(floor, link->to));
    if (link->is_news || link->kind == LINK_OFFERED ||
        (link->kind == LINK_MATCHED && picture->beat != BEAT_SEARCH))
        return pen_for_offer(link, picture->beat);
    if (searching && link->kind != LINK_STANDING && !News_is_en_masse(&floor->event.news))
        return (Pen){LAYER_POINTS, Style_bold(INK_EASY)};
    return (Pen){searching || lasts ? LAYER_FAINT : LAYER_NONE, Style_plain(INK_DIM)};
}

static void stroke(const Picture *picture, Dots *dots, const Link *link, Pen pen) {
    const int steps =
        2 * ((int)fabs(end_at(picture, link->to).x - end_at(picture, link->from).x) + dots->height);
    for (int step = 0; step <= steps; step++) {
        const FloorPoint point = point_on(picture, link, (double)step / steps);
        for (int dot = 0; dot < (pen.layer == LAYER_LINE ? 4 : 1); dot++)
            Dots_set(dots, (int)point.x + dot % 2, (int)lround(point.y) - dot / 2, pen.layer,
                     pen.style);
    }
}

typedef struct {
    Rect items[FLOOR_MOST_ARROWS];
    size_t count;
} Signs;

static bool is_free(const Signs *signs, Rect rect) {
    for (const Rect *other = signs->items; other < signs->items + signs->count; other++)
        if (other->y == rect.y && other->x <= rect.x + rect.width &&
            rect.x <= other->x + other->width)
            return false;
    return true;
}

/* As near the middle of its line as the others leave room for. */
static Rect place_sign(const Picture *picture, const Link *link, int width, const Signs *signs) {
    static const double SHARES[] = {0.5, 0.3, 0.7, 0.4, 0.6, 0.2, 0.8};
    const Rect band = picture->band;
    Rect rect = {0};
    for (size_t i = 0; i < COUNT_OF(SHARES) && (i == 0 || !is_free(signs, rect)); i++) {
        const FloorPoint point = point_on(picture, link, SHARES[i]);
        rect = (Rect){band.x + Number_clamp((int)point.x / 2 - width / 2, 0, band.width - width),
                      band.y + band.height - 1 - (int)lround(point.y) / 4, width, 1};
    }
    return rect;
}

/* A failure is not given away before the outcome. It goes on `chart`, if there is one. */
static void draw_sign(const Picture *picture, Link link, Pen pen, Signs *signs, Chart *chart) {
    if (picture->beat == BEAT_SEARCH && link.kind == LINK_FAILED)
        link.kind = LINK_OFFERED;
    const Label sign = FloorChart_sign(&link, end_at(picture, link.from), end_at(picture, link.to));
    const bool is_bold = pen.layer == LAYER_LINE;
    const Label text =
        is_bold ? Label_of(" %.9s%s ", sign.text, link.kind == LINK_FAILED ? " fails" : "") : sign;
    const Rect rect =
        place_sign(picture, &link, Canvas_text_width(picture->canvas, text.text), signs);
    if (!is_free(signs, rect))
        return;
    signs->items[signs->count++] = rect;
    pen.style.reverse = is_bold;
    if (chart)
        Chart_write(chart,
                    (Inscription){2 * (rect.x - picture->band.x) + rect.width - 0.5,
                                  4 * (picture->band.y + picture->band.height - rect.y) - 2.5, text,
                                  pen.style.ink, 0, is_bold});
    else
        Canvas_text(picture->canvas, rect.x, rect.y, text.text, pen.style);
}

static void draw_signs(const Picture *picture, const Link *links, size_t count, Chart *chart) {
    Signs signs = {.count = 0};
    for (int failed = 1; failed >= 0; failed--)
        for (const Link *link = links; link < links + count; link++)
            if (link->is_arc && (link->kind == LINK_FAILED) == failed &&
                pen_for(picture, link).layer != LAYER_NONE)
                draw_sign(picture, *link, pen_for(picture, link), &signs, chart);
}

static void draw_in_dots(const Picture *picture, const Link *links, size_t count) {
    Dots dots = Dots_new(picture->band);
    for (const Link *link = links; link < links + count; link++)
        if (pen_for(picture, link).layer != LAYER_NONE)
            stroke(picture, &dots, link, pen_for(picture, link));
    Dots_finish(&dots, picture->canvas);
    draw_signs(picture, links, count, NULL);
}

static void trace(const Picture *picture, Chart *chart, const Link *link, Pen pen) {
    const int steps = link->from.row == link->to.row ? 24 : 1;
    const bool faint = pen.style.fade > 0;
    Series *series = chart->series;
    while (series < chart->series + chart->series_count &&
           (series->ink != pen.style.ink || series->faint != faint ||
            series->thin != (pen.layer != LAYER_LINE)))
        series++;
    if (series == chart->series + chart->series_count)
        Chart_add(chart, SERIES_LINE, pen.style.ink, (Label){""});
    series->faint = faint;
    series->thin = pen.layer != LAYER_LINE;
    series->unmarked = true;
    for (int step = 0; step <= steps; step++) {
        const FloorPoint point = point_on(picture, link, (double)step / steps);
        Series_add(series, point.x, point.y);
    }
    Series_add(series, NAN, NAN);
    for (int end = 0; end < 2; end++) {
        const Spot spot = end ? link->to : link->from;
        Canvas_put(picture->canvas, Picture_column(picture, spot), picture->tiers[spot.row].mark,
                   U'│', pen.style);
    }
}

/* The band's outer rows stay text, since the agents' marks go there. */
static void draw_in_pixels(Picture inner, const Link *links, size_t count) {
    Figure figure = {.count = 0};
    Chart *chart = Figure_add(&figure, (Label){""}, "", "");
    inner.band = Rect_inset(inner.band, 0, 1);
    chart->is_picture = true;
    chart->x = (Axis){.min = -0.5, .max = 2 * inner.band.width - 0.5};
    chart->y = (Axis){.max = 4 * inner.band.height - 1};
    for (int layer = LAYER_FAINT; layer <= LAYER_LINE; layer++)
        for (const Link *link = links; link < links + count; link++)
            if (pen_for(&inner, link).layer == (Layer)layer)
                trace(&inner, chart, link, pen_for(&inner, link));
    draw_signs(&inner, links, count, chart);
    Canvas_inset(inner.canvas, &(Inset){.rect = inner.band, .area = inner.band, .chart = chart});
    Figure_free(&figure);
}

bool FloorLines_draw(const Picture *picture) {
    Link links[FLOOR_MOST_LINKS];
    const size_t count = FloorLinks_list(picture->floor, links);
    bool any = false;
    for (size_t i = 0; i < count; i++)
        any |= pen_for(picture, &links[i]).layer != LAYER_NONE;
    if (any && picture->canvas->drawing == DRAWING_PIXELS && picture->band.height > 3)
        draw_in_pixels(*picture, links, count);
    else if (any)
        draw_in_dots(picture, links, count);
    return any;
}
