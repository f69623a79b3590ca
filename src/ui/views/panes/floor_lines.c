#include "matchtop/ui/views/panes/floor_lines.h"

#include <math.h>

#include "matchtop/chart/dots.h"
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

/* A failure is not given away before the outcome. */
static void draw_sign(const Picture *picture, Link link, Pen pen) {
    if (picture->beat == BEAT_SEARCH && link.kind == LINK_FAILED)
        link = (Link){link.from, link.to, LINK_OFFERED, true, true};
    const FloorPoint middle = point_on(picture, &link, 0.5);
    const Rect band = picture->band;
    const int x = band.x + (int)middle.x / 2;
    const int y = band.y + band.height - 1 - (int)lround(middle.y) / 4;
    const char *sign = FloorChart_sign(&link, end_at(picture, link.from), end_at(picture, link.to));
    pen.style.reverse = pen.layer == LAYER_LINE;
    if (link.kind == LINK_FAILED && pen.layer == LAYER_LINE)
        Canvas_text(picture->canvas, (int)fmin(fmax(x - 4, band.x), band.x + band.width - 9), y,
                    " × fails ", pen.style);
    else
        Canvas_text(picture->canvas, x, y, sign, pen.style);
}

bool FloorLines_draw(const Picture *picture) {
    Link links[FLOOR_MOST_LINKS];
    const Link *end = links + FloorLinks_list(picture->floor, links);
    Dots dots = Dots_new(picture->band);
    bool drawn = false;
    for (const Link *link = links; link < end; link++) {
        const Pen pen = pen_for(picture, link);
        drawn |= pen.layer != LAYER_NONE;
        if (pen.layer != LAYER_NONE)
            stroke(picture, &dots, link, pen);
    }
    Dots_finish(&dots, picture->canvas);
    for (const Link *link = links; link < end; link++)
        if (link->is_arc && pen_for(picture, link).layer != LAYER_NONE)
            draw_sign(picture, *link, pen_for(picture, link));
    return drawn;
}
