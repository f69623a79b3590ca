#include "matchtop/ui/views/panes/floor_lines.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/figures/floor_chart.h"
#include "matchtop/live/floor_links.h"
#include "matchtop/ui/views/panes/floor_inset.h"

/* In dots. */
static FloorPoint end_at(const Picture *picture, Spot spot) {
    return (FloorPoint){2 * (Picture_column(picture, spot) - picture->band.x) + 0.5,
                        spot.row == 0 ? 4 * picture->band.height - 1 : 0};
}

FloorPoint FloorLines_point(const Picture *picture, const Link *link, double share) {
    return FloorChart_link_point(
        end_at(picture, link->from), end_at(picture, link->to),
        (FloorPoint){2 * picture->band.width, 4 * picture->band.height - 1}, share);
}

static LinkPen pen_for_offer(const Link *link, Beat beat) {
    const Ink ink = FloorChart_ink(link->kind);
    if (link->is_news && beat == BEAT_SEARCH)
        return (LinkPen){LAYER_LINE, Style_bold(FloorChart_ink(LINK_OFFERED))};
    if (link->kind == LINK_OFFERED)
        return (LinkPen){link->is_news && beat == BEAT_OUTCOME ? LAYER_LINE : LAYER_POINTS,
                         Style_plain(ink)};
    if (beat == BEAT_OUTCOME)
        return (LinkPen){link->kind == LINK_WASTED ? LAYER_POINTS : LAYER_LINE, Style_bold(ink)};
    return (LinkPen){beat == BEAT_LEAVING ? LAYER_POINTS : LAYER_NONE, Style_faded(ink, MOST_FADE)};
}

LinkPen FloorLines_pen(const Picture *picture, const Link *link) {
    const Floor *floor = picture->floor;
    const bool searching = picture->beat <= BEAT_OUTCOME;
    const bool lasts = !Place_has_left(Floor_place(floor, link->from)) &&
                       !Place_has_left(Floor_place(floor, link->to));
    if (link->is_news || link->kind == LINK_OFFERED ||
        (link->kind == LINK_MATCHED && picture->beat != BEAT_SEARCH))
        return pen_for_offer(link, picture->beat);
    if (searching && link->kind != LINK_STANDING && !News_is_en_masse(&floor->event.news))
        return (LinkPen){LAYER_POINTS, Style_bold(INK_EASY)};
    return (LinkPen){searching || lasts ? LAYER_FAINT : LAYER_NONE, Style_plain(INK_DIM)};
}

static void stroke(const Picture *picture, Dots *dots, const Link *link, LinkPen pen) {
    const int steps =
        2 * ((int)fabs(end_at(picture, link->to).x - end_at(picture, link->from).x) + dots->height);
    for (int step = 0; step <= steps; step++) {
        const FloorPoint point = FloorLines_point(picture, link, (double)step / steps);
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
        const FloorPoint point = FloorLines_point(picture, link, SHARES[i]);
        rect = (Rect){band.x + Number_clamp((int)point.x / 2 - width / 2, 0, band.width - width),
                      band.y + band.height - 1 - (int)lround(point.y) / 4, width, 1};
    }
    return rect;
}

/* A failure is not given away before the outcome. */
Label FloorLines_sign(const Picture *picture, Link link) {
    const bool is_bold = FloorLines_pen(picture, &link).layer == LAYER_LINE;
    if (picture->beat == BEAT_SEARCH && link.kind == LINK_FAILED)
        link.kind = LINK_OFFERED;
    const Label sign = FloorChart_sign(&link, end_at(picture, link.from), end_at(picture, link.to));
    return is_bold ? Label_of(" %.9s%s ", sign.text, link.kind == LINK_FAILED ? " fails" : "")
                   : sign;
}

static void draw_sign(const Picture *picture, const Link *link, LinkPen pen, Signs *signs) {
    const Label text = FloorLines_sign(picture, *link);
    const Rect rect =
        place_sign(picture, link, Canvas_text_width(picture->canvas, text.text), signs);
    if (!is_free(signs, rect))
        return;
    signs->items[signs->count++] = rect;
    pen.style.reverse = pen.layer == LAYER_LINE;
    Canvas_text(picture->canvas, rect.x, rect.y, text.text, pen.style);
}

static void draw_in_dots(const Picture *picture, const Link *links, size_t count) {
    Dots dots = Dots_new(picture->band);
    for (const Link *link = links; link < links + count; link++)
        if (FloorLines_pen(picture, link).layer != LAYER_NONE)
            stroke(picture, &dots, link, FloorLines_pen(picture, link));
    Dots_finish(&dots, picture->canvas);
    Signs signs = {.count = 0};
    for (int failed = 1; failed >= 0; failed--)
        for (const Link *link = links; link < links + count; link++)
            if (link->is_arc && (link->kind == LINK_FAILED) == failed &&
                FloorLines_pen(picture, link).layer != LAYER_NONE)
                draw_sign(picture, link, FloorLines_pen(picture, link), &signs);
}

bool FloorLines_draw(const Picture *picture) {
    Link links[FLOOR_MOST_LINKS];
    const size_t count = FloorLinks_list(picture->floor, links);
    bool any = false;
    for (size_t i = 0; i < count; i++)
        any |= FloorLines_pen(picture, &links[i]).layer != LAYER_NONE;
    if (any && picture->canvas->drawing == DRAWING_PIXELS && picture->band.height > 3)
        FloorInset_draw(*picture, links, count);
    else if (any)
        draw_in_dots(picture, links, count);
    return any;
}
