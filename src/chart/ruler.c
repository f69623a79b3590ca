#include "matchtop/chart/ruler.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"

enum { DOTS_A_ROW = 4, MOST_UPRIGHT_TICKS = 7, LABEL_GAP = 2 };

int Ruler_step(const Axis *axis, double value, int steps) {
    const double position = Axis_position(axis, value);
    return (int)((position > 2    ? 2
                  : position > -1 ? position
                                  : -1) *
                     (steps - 1) +
                 0.5 + steps) -
           steps;
}

typedef struct {
    double step, first;
    int rows_apart, count;
    double cost;
} Scale;

/* The cost is the range shown, raised for what reads less well. INFINITY if the axis overflows. */
static Scale try_scale(const Axis *axis, double rows_above, double step, int rows_apart,
                       double awkwardness) {
    Scale scale = {step, step * floor(axis->min / step + 1e-9), rows_apart, 0, INFINITY};
    const double steps = (axis->max - scale.first) / step;
    const double room = rows_above / rows_apart;
    if (steps > room + 1e-9 || steps >= MOST_UPRIGHT_TICKS || steps < 1 - 1e-9)
        return scale;
    scale.count = 1 + (int)fmin(floor(steps + 1e-9), floor(room - 1e-9));
    const bool names_top = fabs(steps - (scale.count - 1)) < 1e-9;
    if (scale.count >= 2)
        scale.cost = step * room * awkwardness * (names_top ? 1 : 1.3) *
                     (scale.count == 2 && rows_above > 6 ? 1.3 : 1) *
                     (rows_apart == 1 && rows_above > 3 ? 1.6 : 1);
    return scale;
}

static Scale best_scale(const Axis *axis, int rows, double rows_above) {
    static const double LEADS[][2] = {{1, 1},    {2, 1},   {5, 1},   {2.5, 1.05}, {4, 1.1},
                                      {3, 1.15}, {6, 1.2}, {8, 1.2}, {1.5, 1.25}};
    const double power = pow(10, floor(log10(axis->max - axis->min)));
    Scale best = {.cost = INFINITY};
    for (size_t i = 0; i < 2 * COUNT_OF(LEADS); i++) {
        const double *lead = LEADS[i / 2];
        for (int apart = 1; apart < rows; apart++) {
            const Scale scale =
                try_scale(axis, rows_above, lead[0] * (i % 2 ? power / 10 : power), apart, lead[1]);
            if (scale.cost < best.cost)
                best = scale;
        }
    }
    return best;
}

static int decimals_of(double step) {
    int decimals = 0;
    while (decimals < 9 &&
           fabs(remainder(step * pow(10, decimals), 1)) > 1e-6 * step * pow(10, decimals))
        decimals++;
    return decimals;
}

Ruler Ruler_upright(const Axis *axis, int rows, bool for_bars) {
    const double rows_below = for_bars ? 0 : 1.0 / DOTS_A_ROW;
    const double rows_above = for_bars ? rows : rows - 2.0 / DOTS_A_ROW;
    Ruler ruler = {.axis = *axis};
    if (!(axis->max > axis->min))
        return ruler;
    const Scale scale = best_scale(axis, rows, rows_above);
    if (isinf(scale.cost))
        return ruler;
    const double a_row = scale.step / scale.rows_apart;
    ruler.axis.min = scale.first - rows_below * a_row;
    ruler.axis.max = scale.first + rows_above * a_row;
    for (int i = 0; i < scale.count; i++) {
        ruler.ticks.values[i] = scale.first + i * scale.step;
        ruler.ticks.labels[i] = Number_grouped(ruler.ticks.values[i], decimals_of(scale.step));
        ruler.cells[ruler.ticks.count++] = i * scale.rows_apart;
    }
    return ruler;
}

/* Labels past either end are left out. False if two would come too close. */
static bool place_labels(const Canvas *canvas, Ruler *ruler, const Ticks *ticks, Rect area,
                         Rect room) {
    int free_from = room.x;
    ruler->ticks.count = 0;
    for (int i = 0; i < ticks->count; i++) {
        const int width = Canvas_text_width(canvas, ticks->labels[i].text);
        const int start =
            area.x + Ruler_step(&ruler->axis, ticks->values[i], 2 * area.width) / 2 - width / 2;
        if (start < room.x || start + width > room.x + room.width)
            continue;
        if (start < free_from)
            return false;
        free_from = start + width + LABEL_GAP;
        ruler->ticks.values[ruler->ticks.count] = ticks->values[i];
        ruler->ticks.labels[ruler->ticks.count] = ticks->labels[i];
        ruler->cells[ruler->ticks.count++] = start;
    }
    return true;
}

Ruler Ruler_level(const Canvas *canvas, const Axis *axis, Rect area, Rect room) {
    Ruler ruler = {.axis = *axis};
    for (int most = Number_min(AXIS_MOST_TICKS, 3 + area.width / 8); most >= 2; most--) {
        const Ticks ticks = Axis_ticks(axis, most);
        if (place_labels(canvas, &ruler, &ticks, area, room))
            break;
    }
    return ruler;
}
