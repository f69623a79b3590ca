#include "matchtop/chart/pixel_plot.h"

#include "matchtop/base/number.h"
#include "matchtop/chart/axis_row.h"
#include "matchtop/chart/ruler.h"

/* A lower chart needs every row, so its x labels stay on the frame. */
enum { LEAST_ROWS_FOR_LABELS = 7, OVERHANG = 3 };

Ticks PixelPlot_rows(const Chart *chart, int rows) {
    const Axis *axis = &chart->y;
    if (rows < 2 || !(axis->max > axis->min))
        return (Ticks){.count = 0};
    const Ticks ticks = Axis_ticks(axis, Number_clamp(2 + rows / 2, 2, Number_min(rows, 7)));
    /* One label alone gives no scale. */
    return ticks.count >= 2 ? ticks
                            : (Ticks){{axis->min, axis->max},
                                      {Number_exact(Number_round(axis->min, 4)),
                                       Number_exact(Number_round(axis->max, 4))},
                                      2};
}

/* A time chart has room after its present, and shares its x axis with others. */
static int tag_room(const Chart *chart, int rows) {
    int tags = 0;
    for (size_t i = 0; i < chart->series_count; i++)
        tags += chart->series[i].tag != 0;
    return tags == 0 || chart->timed || chart->labels_at_ends ? 0 : tags > rows ? 4 : 2;
}

Rect PixelPlot_draw(Canvas *canvas, Inset inset, bool x_axis) {
    const Chart *chart = inset.chart;
    const Rect rect = inset.rect;
    const Rect frame_row = {rect.x, rect.y + rect.height, rect.width, 1};
    inset.area.width = Number_max(2, inset.area.width - tag_room(chart, rect.height));
    if (x_axis && rect.height >= LEAST_ROWS_FOR_LABELS) {
        const Rect row = Rect_take_bottom(&inset.area, 1);
        AxisRow_draw_title(canvas, &chart->x, frame_row);
        inset.columns =
            Ruler_level(canvas, &chart->x, inset.area, Rect_inset(row, -OVERHANG, 0)).ticks;
    } else if (x_axis) {
        inset.columns = AxisRow_draw(canvas, &chart->x, inset.area, frame_row);
    }
    Canvas_inset(canvas, &inset);
    return inset.area;
}
