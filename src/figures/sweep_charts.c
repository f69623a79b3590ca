#include "matchtop/figures/sweep_charts.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/figures/curves.h"
#include "matchtop/figures/marks.h"

enum { MOST_CURVES = CHART_MOST_SERIES / 2 };

/* The first numeric axis, or the grid's count if there is none. */
static size_t x_axis_of(const Grid *grid) {
    size_t axis = 0;
    while (axis < grid->count && PARAMS[grid->axes[axis].param].words)
        axis++;
    return axis;
}

bool SweepCharts_check(const Grid *grid, size_t policies, Error *error) {
    if (x_axis_of(grid) == grid->count)
        return Error_input(error, "--plot needs a number to be varied, for its x axis");
    for (size_t axis = 0; axis < grid->count; axis++)
        if (grid->axes[axis].param == PARAM_POLICY)
            policies = 1;
    const size_t curves = policies * Grid_points(grid) / grid->axes[x_axis_of(grid)].values.count;
    return curves <= MOST_CURVES || Error_input(error,
                                                "--plot draws at most %d curves, and this sweep "
                                                "has %zu; the first --vary is the x axis",
                                                MOST_CURVES, curves);
}

static int compare_x(const void *a, const void *b) {
    const double first = ((const Point *)a)->x;
    const double second = ((const Point *)b)->x;
    return (first > second) - (first < second);
}

/* The policy, and the values of every axis but x. */
static Label curve_name(const Grid *grid, size_t point, Policy policy) {
    Sentence name = Sentence_of("%s", Policy_name(policy));
    for (size_t axis = 0; axis < grid->count; axis++)
        if (axis != x_axis_of(grid) && grid->axes[axis].param != PARAM_POLICY)
            Sentence_add(
                &name, ", %s",
                Change_brief(&(Change){0, grid->axes[axis].param, Grid_value(grid, point, axis)})
                    .text);
    return Label_of("%.90s", name.text);
}

static Series *find_curve(Chart *chart, Label name, Policy policy) {
    static const Ink FURTHER_INKS[] = {INK_HARD, INK_EASY, INK_TEXT};
    int same_policy = 0;
    for (size_t i = 0; i < chart->series_count; i++) {
        if (Text_same(chart->series[i].name.text, name.text))
            return &chart->series[i];
        same_policy += chart->series[i].style == SERIES_LINE &&
                       Text_starts(chart->series[i].name.text, Policy_name(policy));
    }
    Series *series = Marks_policy_series(chart, SERIES_LINE, policy);
    series->name = name;
    series->pattern += same_policy;
    if (same_policy >= 4)
        series->ink = FURTHER_INKS[(size_t)(same_policy / 4 - 1) % COUNT_OF(FURTHER_INKS)];
    Curves_theory_series(chart, policy)->name = Label_of("limit or bound");
    return series;
}

static void add_sweep_chart(Figure *figure, const Grid *grid, const Sweep *sweep, size_t first,
                            size_t stride, Group group, Measure measure) {
    Chart *chart = Curves_chart(figure, grid->axes[x_axis_of(grid)].param, group, measure);
    for (size_t i = 0; i < sweep->count; i++) {
        const SweepPoint *point = &sweep->points[i];
        const double x = Grid_value(grid, first + i * stride, x_axis_of(grid));
        for (const Summary *summary = point->summaries;
             point->summaries && summary < point->summaries + point->scenario.variants.count;
             summary++) {
            Series *series = find_curve(
                chart, curve_name(grid, first + i * stride, summary->policy), summary->policy);
            Marks_add_estimate(series, x, summary->estimates[group][measure], measure);
            if (point->scenario.changes->count == 0)
                Series_add(series + 1, x,
                           MEASURES[measure].scale *
                               Prediction_large_market(&point->scenario.params, summary->policy)
                                   .of[group][measure]);
        }
    }
    for (size_t i = 0; i < chart->series_count; i++)
        if (chart->series[i].count)
            qsort(chart->series[i].points, chart->series[i].count, sizeof(Point), compare_x);
    Curves_fit(chart, measure);
}

void SweepCharts_draw(Figure *figure, const Grid *grid, const Sweep *sweep, size_t first,
                      size_t stride) {
    figure->title = Label_of("Match rate and waiting time against %s",
                             PARAMS[grid->axes[x_axis_of(grid)].param].symbol);
    for (Group group = GROUP_HARD; group <= GROUP_EASY; group++)
        for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++)
            add_sweep_chart(figure, grid, sweep, first, stride, group, measure);
}
