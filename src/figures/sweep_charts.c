#include "matchtop/figures/sweep_charts.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/figures/curves.h"
#include "matchtop/figures/marks.h"

enum { MOST_CURVES = 12, MOST_CURVES_EACH = 6, MOST_MAPS = 12 };
/* The match rate and the wait, of H and of E. */
enum { MEASURES_SHOWN = 4 };

/* Which of the grid's axes go where. An axis that there is none of is the grid's count. */
typedef struct {
    size_t x, y;    /* y only for heat maps */
    size_t kinds;   /* the combinations of the other axes' values, but for the policy's */
    size_t markets; /* variants, times the policies that are varied */
} Plan;

typedef struct {
    const Grid *grid;
    const Sweep *sweep;
    size_t first, stride;
    Plan plan;
} Survey;

/* One market at one point. */
typedef struct {
    size_t point; /* in the grid */
    size_t variant;
    const Scenario *scenario;
    const Summary *summary;
    size_t market, kind; /* together they say which curve or map it is on */
} Reading;

static size_t next_number(const Grid *grid, size_t axis) {
    while (axis < grid->count && PARAMS[grid->axes[axis].param].words)
        axis++;
    return axis;
}

static Plan plan_with(const Grid *grid, size_t variants, size_t y) {
    Plan plan = {next_number(grid, 0), y, 1, variants};
    for (size_t axis = 0; axis < grid->count; axis++)
        if (axis != plan.x && axis != y)
            *(grid->axes[axis].param == PARAM_POLICY ? &plan.markets : &plan.kinds) *=
                grid->axes[axis].values.count;
    return plan;
}

static Plan plan_of(const Grid *grid, size_t variants) {
    const Plan curves = plan_with(grid, variants, grid->count);
    const size_t y = next_number(grid, curves.x + 1);
    if (y >= grid->count)
        return curves;
    const bool crowded = grid->axes[y].values.count > MOST_CURVES_EACH ||
                         curves.kinds * curves.markets > MOST_CURVES;
    return crowded ? plan_with(grid, variants, y) : curves;
}

bool SweepCharts_check(const Grid *grid, size_t variants, Error *error) {
    if (next_number(grid, 0) == grid->count)
        return Error_input(error, "--plot needs a number to be varied, for its x axis");
    const Plan plan = plan_of(grid, variants);
    const bool maps = plan.y < grid->count;
    return plan.kinds * plan.markets <= (maps ? MOST_MAPS : MOST_CURVES) ||
           Error_input(error, "--plot draws at most %d %s of a measure, and this sweep has %zu; %s",
                       maps ? MOST_MAPS : MOST_CURVES, maps ? "heat maps" : "curves",
                       plan.kinds * plan.markets,
                       maps ? "the first two --vary are the axes"
                            : "the first --vary is the x axis");
}

/* False past the last. Unfinished points have no summary. */
static bool read_sweep(const Survey *survey, size_t index, Reading *reading) {
    const Grid *grid = survey->grid;
    const size_t variants = survey->sweep->points[0].scenario.variants.count;
    if (index / variants >= survey->sweep->count)
        return false;
    const SweepPoint *point = &survey->sweep->points[index / variants];
    *reading = (Reading){survey->first + index / variants * survey->stride,
                         index % variants,
                         &point->scenario,
                         point->summaries ? &point->summaries[index % variants] : NULL,
                         index % variants,
                         0};
    for (size_t axis = 0; axis < grid->count; axis++) {
        size_t *place = grid->axes[axis].param == PARAM_POLICY ? &reading->market : &reading->kind;
        if (axis != survey->plan.x && axis != survey->plan.y)
            *place =
                *place * grid->axes[axis].values.count + Grid_index(grid, reading->point, axis);
    }
    return true;
}

/* The variant as it was given, since what sets it apart changes along the axes. */
static Label name_of(const Survey *survey, const Reading *reading) {
    const Grid *grid = survey->grid;
    const Variant *variant = &reading->scenario->variants.items[reading->variant];
    const bool names_policy =
        !variant->text[0] || (!variant->pinned[PARAM_POLICY] &&
                              survey->plan.markets > reading->scenario->variants.count);
    Sentence name = Sentence_of("%s%s%s", names_policy ? Policy_name(reading->summary->policy) : "",
                                names_policy && variant->text[0] ? ", " : "", variant->text);
    for (size_t axis = 0; axis < grid->count; axis++)
        if (axis != survey->plan.x && axis != survey->plan.y &&
            grid->axes[axis].param != PARAM_POLICY)
            Sentence_add(&name, ", %s",
                         Change_brief(&(Change){0, grid->axes[axis].param,
                                                Grid_value(grid, reading->point, axis)})
                             .text);
    return Label_of("%.90s", name.text);
}

/* Among several markets the colour is the market's and the dashes tell the rest; else both do. */
static Look look_of(const Survey *survey, const Reading *reading) {
    const Plan *plan = &survey->plan;
    const Policy policy = reading->summary->policy;
    const bool by_market = plan->markets > 1;
    const size_t hue = by_market ? reading->market : reading->kind;
    const bool by_policy =
        by_market ? !Variants_are_versus(&reading->scenario->variants) : plan->kinds == 1;
    const size_t pattern = plan->kinds > 1 ? reading->kind : reading->market;
    /* The turn keeps the eighth from repeating the first. */
    Look look = {name_of(survey, reading),
                 policy,
                 by_policy ? Policy_ink(policy) : (Ink)(INK_GREEDY + hue % MOST_VARIANTS),
                 0,
                 (int)(pattern + hue / MOST_VARIANTS),
                 0};
    const Variants *variants = &reading->scenario->variants;
    if (Variants_are_versus(variants) && plan->markets == variants->count) {
        const Lineup lineup = Lineup_of(variants, &reading->scenario->params);
        look.ink = Marks_look(&lineup, reading->variant).ink;
    }
    return look;
}

static int compare_numbers(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static int compare_x(const void *a, const void *b) {
    return compare_numbers(&((const Point *)a)->x, &((const Point *)b)->x);
}

/* A list gets a log axis only if it spans a factor of 30 in steps that are not even. */
static bool suits_log(const Values *values) {
    double least = INFINITY;
    double most = 0;
    bool even = true;
    for (size_t i = 0; i < values->count; i++) {
        const double *at = &values->items[i];
        least = fmin(least, *at);
        most = fmax(most, *at);
        even &= i < 2 || fabs(at[0] - 2 * at[-1] + at[-2]) <= 0.2 * fabs(at[0] - at[-1]);
    }
    return values->spacing == SPACING_LISTED ? !even && least > 0 && most > 30 * least
                                             : values->spacing == SPACING_LOG;
}

static void add_curves(Figure *figure, const Survey *survey, Group group, Measure measure) {
    const Varied *axis = &survey->grid->axes[survey->plan.x];
    Chart *chart = Curves_chart(figure, axis->param, group, measure);
    Series *curves[MOST_CURVES] = {NULL};
    Reading reading;
    for (size_t i = 0; read_sweep(survey, i, &reading); i++) {
        Series **curve = &curves[reading.market * survey->plan.kinds + reading.kind];
        const double x = Grid_value(survey->grid, reading.point, survey->plan.x);
        if (!reading.summary)
            continue;
        if (!*curve) {
            *curve = Marks_series(chart, SERIES_LINE, look_of(survey, &reading));
            Series *theory = Curves_theory_series(chart, reading.summary->policy);
            theory->name = Label_of("limit or bound");
            theory->ink = (*curve)->ink;
        }
        const Params params = Variant_params(&reading.scenario->variants.items[reading.variant],
                                             &reading.scenario->params);
        Marks_add_estimate(*curve, x, reading.summary->estimates[group][measure], measure);
        if (reading.scenario->changes->count == 0)
            Series_add(
                *curve + 1, x,
                MEASURES[measure].scale *
                    Prediction_for_curve(Prediction_large_market(&params, params.policy), &params)
                        .of[group][measure]);
    }
    for (size_t i = 0; i < chart->series_count; i++)
        if (chart->series[i].count)
            qsort(chart->series[i].points, chart->series[i].count, sizeof(Point), compare_x);
    Curves_fit(chart, measure);
    chart->x.logarithmic = suits_log(&axis->values) && chart->x.min > 0;
}

static void set_map_axis(Axis *axis, double *ticks, const Varied *varied) {
    memcpy(ticks, varied->values.items, varied->values.count * sizeof *ticks);
    qsort(ticks, varied->values.count, sizeof *ticks, compare_numbers);
    axis->title = Curves_axis_title(varied->param);
    axis->logarithmic = varied->values.spacing == SPACING_LOG;
    if (varied->values.spacing == SPACING_LISTED)
        axis->title = Label_of("%.70s, not to scale", axis->title.text);
}

static size_t cell_of(const double *ticks, size_t count, double value) {
    return (size_t)((const double *)bsearch(&value, ticks, count, sizeof value, compare_numbers) -
                    ticks);
}

static void add_map(Figure *figure, const Survey *survey, size_t place, Group group,
                    Measure measure) {
    const Grid *grid = survey->grid;
    const Plan *plan = &survey->plan;
    Chart *chart = Figure_add(figure, Marks_title(group, measure), "", "");
    HeatMap *heat =
        Chart_set_heat(chart, grid->axes[plan->x].values.count, grid->axes[plan->y].values.count);
    set_map_axis(&chart->x, heat->xs, &grid->axes[plan->x]);
    set_map_axis(&chart->y, heat->ys, &grid->axes[plan->y]);
    Label name = {""};
    Reading reading;
    for (size_t i = 0; read_sweep(survey, i, &reading); i++) {
        if (!reading.summary || reading.market * plan->kinds + reading.kind != place)
            continue;
        const size_t column =
            cell_of(heat->xs, heat->columns, Grid_value(grid, reading.point, plan->x));
        const size_t row = cell_of(heat->ys, heat->rows, Grid_value(grid, reading.point, plan->y));
        heat->values[row * heat->columns + column] =
            MEASURES[measure].scale * reading.summary->estimates[group][measure].value;
        name = name.text[0] ? name : name_of(survey, &reading);
    }
    chart->title = Label_of("%.20s: %.70s", chart->title.text, name.text);
}

/* The maps of one measure share a scale, so that a colour means the same in each. It spans at
 * least two points or days, or noise would fill it. */
static void fit_scale(Figure *figure, size_t column, Measure measure) {
    double least = NAN;
    double most = NAN;
    for (size_t i = column; i < figure->count; i += MEASURES_SHOWN) {
        const HeatMap *heat = &figure->charts[i]->heat;
        for (size_t cell = 0; cell < heat->columns * heat->rows; cell++) {
            least = fmin(least, heat->values[cell]);
            most = fmax(most, heat->values[cell]);
        }
    }
    least = fmax(0, fmin(least, most - 2));
    for (size_t i = column; i < figure->count; i += MEASURES_SHOWN)
        figure->charts[i]->heat.scale = (Axis){Label_of("%s", MEASURES[measure].unit), .min = least,
                                               .max = fmax(most, least + 2)};
}

void SweepCharts_draw(Figure *figure, const Grid *grid, const Sweep *sweep, size_t first,
                      size_t stride) {
    if (sweep->count == 0)
        return;
    const Survey survey = {grid, sweep, first, stride,
                           plan_of(grid, sweep->points[0].scenario.variants.count)};
    const Plan *plan = &survey.plan;
    const size_t maps = plan->y < grid->count ? plan->markets * plan->kinds : 0;
    figure->title = Label_of("Match rate and waiting time against %s%s%s",
                             PARAMS[grid->axes[plan->x].param].symbol, maps ? " and " : "",
                             maps ? PARAMS[grid->axes[plan->y].param].symbol : "");
    figure->columns = maps > 1 ? MEASURES_SHOWN : 0;
    for (size_t i = 0; i < MEASURES_SHOWN * (maps ? maps : 1); i++) {
        const Group group = (Group)(i % MEASURES_SHOWN / 2);
        if (maps)
            add_map(figure, &survey, i / MEASURES_SHOWN, group, (Measure)(i % 2));
        else
            add_curves(figure, &survey, group, (Measure)(i % 2));
    }
    for (size_t column = 0; maps && column < MEASURES_SHOWN; column++)
        fit_scale(figure, column, (Measure)(column % 2));
}
