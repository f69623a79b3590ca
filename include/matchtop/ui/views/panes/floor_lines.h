/* The lines between the two rows of the market's picture. */
#ifndef MATCHTOP_UI_VIEWS_PANES_FLOOR_LINES_H
#define MATCHTOP_UI_VIEWS_PANES_FLOOR_LINES_H

#include "matchtop/chart/dots.h"
#include "matchtop/figures/floor_chart.h"
#include "matchtop/live/floor.h"
#include "matchtop/ui/state/pace.h"

/* The rows of the screen that one row of agents takes. */
typedef struct {
    Rect bars;
    int numbers[2]; /* the same row twice, unless neighbours must take turns */
    int letter, mark;
} Tier;

typedef struct {
    Canvas *canvas;
    const Floor *floor;
    Beat beat;
    Rect rect, band; /* the links are in the band */
    Tier tiers[FLOOR_ROWS];
    double days_a_row; /* of a bar */
} Picture;

static inline int Picture_column(const Picture *picture, Spot spot) {
    const int width = picture->floor->rows[spot.row].width;
    return picture->rect.x + (2 * spot.column + 1) * picture->rect.width / (2 * width);
}

typedef struct {
    Layer layer; /* LAYER_NONE if it is not drawn */
    Style style;
} LinkPen;

LinkPen FloorLines_pen(const Picture *picture, const Link *link);
/* That far along it, in dots from the band's bottom left. */
FloorPoint FloorLines_point(const Picture *picture, const Link *link, double share);
/* What an arc is labelled with. */
Label FloorLines_sign(const Picture *picture, Link link);
/* Returns whether it drew any. */
bool FloorLines_draw(const Picture *picture);

#endif
