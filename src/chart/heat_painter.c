#include "matchtop/chart/heat_painter.h"

#include <math.h>

#include "matchtop/base/number.h"

enum {
    SMALL = 11,
    TITLE_HEIGHT = 26,
    FOOT_HEIGHT = 34,
    LEFT_WIDTH = 56,
    SCALE_WIDTH = 62,
    BAR_WIDTH = 10
};

/* Five stops of viridis, by van der Walt and Smith. It is ordered in grey and to the colour-blind.
 */
static Colour colour_at(double position) {
    static const Colour STOPS[] = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};
    const double along = fmax(0, fmin(1, position)) * 3.999999;
    return Colour_mix(STOPS[(int)along], STOPS[(int)along + 1], along - floor(along));
}

/* Neighbours overlap a little, or the seams between them would show. */
static void fill(const Painter *painter, Box box, Colour colour) {
    Painter_colour(painter, colour, 1);
    cairo_rectangle(painter->cairo, box.x, box.y, box.width + 0.4, box.height + 0.4);
    cairo_fill(painter->cairo);
}

static void draw_cells(const Painter *painter, const HeatMap *heat, Box area) {
    const double width = area.width / (double)heat->columns;
    const double height = area.height / (double)heat->rows;
    for (size_t row = heat->rows; row-- > 0;) {
        for (size_t column = 0; column < heat->columns; column++) {
            const double value = heat->values[row * heat->columns + column];
            const Box cell = {area.x + width * (double)column,
                              area.y + area.height - height * (double)(row + 1), width, height};
            if (isnan(value))
                continue;
            const Colour colour = colour_at(Axis_position(&heat->scale, value));
            fill(painter, cell, colour);
            if (width >= 26 && height >= 12)
                Painter_text(
                    painter, cell.x + width / 2, cell.y + height / 2 + 3, Number_brief(value).text,
                    (Font){9, false, Colour_brightness(colour) > 0.5 ? INK_TEXT : INK_BACKGROUND,
                           0.5, width - 3});
        }
    }
}

static Label tick_label(double value) {
    return Number_exact(Number_round(value, 3));
}

static void draw_axes(const Painter *painter, const Chart *chart, Box area) {
    const HeatMap *heat = &chart->heat;
    const double width = area.width / (double)heat->columns;
    const double height = area.height / (double)heat->rows;
    const Font below = {SMALL, false, INK_DIM, 0.5, 0};
    double widest = 0;
    for (size_t i = 0; i < heat->columns; i++)
        widest = fmax(widest, Painter_text(painter, 0, NAN, tick_label(heat->xs[i]).text, below));
    for (size_t i = 0; i < heat->columns; i += (size_t)ceil((widest + 5) / width))
        Painter_text(painter, area.x + width * ((double)i + 0.5), area.y + area.height + 14,
                     tick_label(heat->xs[i]).text, below);
    for (size_t i = 0; i < heat->rows; i += (size_t)ceil((SMALL + 2) / height))
        Painter_text(painter, area.x - 5, area.y + area.height - height * ((double)i + 0.5) + 4,
                     tick_label(heat->ys[i]).text,
                     (Font){SMALL, false, INK_DIM, 1, LEFT_WIDTH - 20});
    Painter_text(painter, area.x + area.width / 2, area.y + area.height + 30,
                 Axis_title(&chart->x).text, (Font){12, false, INK_TEXT, 0.5, area.width});
    Painter_upright_text(painter, area.x - LEFT_WIDTH + 10, area, Axis_title(&chart->y).text);
}

static void draw_scale(const Painter *painter, const Axis *scale, Box bar) {
    enum { STEPS = 64 };
    for (int step = 0; step < STEPS; step++)
        fill(painter,
             (Box){bar.x, bar.y + bar.height * step / STEPS, bar.width, bar.height / STEPS},
             colour_at(1 - (step + 0.5) / STEPS));
    const Ticks ticks = Axis_ticks(scale, 7);
    const Font font = {SMALL, false, INK_DIM, 0, SCALE_WIDTH - 2 * BAR_WIDTH - 4};
    for (int i = 0; i < ticks.count; i++)
        Painter_text(painter, bar.x + bar.width + 4,
                     bar.y + bar.height * (1 - Axis_position(scale, ticks.values[i])) + 4,
                     ticks.labels[i].text, font);
    Painter_text(painter, bar.x, bar.y - 10, scale->title.text, font);
}

void HeatPainter_chart(const Painter *painter, const Chart *chart, Box box) {
    const Box area = {box.x + LEFT_WIDTH, box.y + TITLE_HEIGHT,
                      box.width - LEFT_WIDTH - SCALE_WIDTH,
                      box.height - TITLE_HEIGHT - FOOT_HEIGHT};
    Painter_text(painter, box.x, box.y + 14, chart->title.text,
                 (Font){14, true, INK_TEXT, 0, box.width - SCALE_WIDTH});
    draw_cells(painter, &chart->heat, area);
    draw_axes(painter, chart, area);
    draw_scale(painter, &chart->heat.scale,
               (Box){area.x + area.width + BAR_WIDTH, area.y, BAR_WIDTH, area.height});
}
