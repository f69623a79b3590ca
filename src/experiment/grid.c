#include "matchtop/experiment/grid.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/experiment/sweep.h"

static bool parse_value(const char *text, Param param, double *value, Error *error) {
    return param == PARAM_COUNT ? Number_parse(text, value, error)
                                : Param_parse(param, text, value, error);
}

static bool parse_range(char *text, Param param, Values *values, Error *error) {
    const char *from_text = Text_split(&text, ":");
    const char *to_text = Text_split(&text, ":");
    const char *count_text = Text_split(&text, ":");
    const bool logarithmic = text != NULL;
    if (!count_text || (logarithmic && !Text_same(text, "log")) ||
        (param != PARAM_COUNT && PARAMS[param].words))
        return Error_input(
            error,
            "values are a list such as 1,2,5 or, for numbers, FROM:TO:COUNT or FROM:TO:COUNT:log");
    double from = 0;
    double to = 0;
    uint64_t count = 0;
    if (!parse_value(from_text, param, &from, error) || !parse_value(to_text, param, &to, error))
        return false;
    if (!Number_parse_whole(count_text, 1, SWEEP_MOST_POINTS, &count, error))
        return Error_prefix(error, "COUNT: ");
    if (logarithmic && (from <= 0 || to <= 0))
        return Error_input(error, "a log range needs both ends above 0");
    *values = (Values){Memory_zeroed((size_t)count, sizeof(double)), (size_t)count,
                       logarithmic ? SPACING_LOG : SPACING_LINEAR};
    for (size_t i = 0; i < count; i++) {
        const double done = (double)i;
        const double rest = (double)(count - 1 - i);
        const double value = logarithmic ? from * pow(to / from, done / (done + rest))
                                         : (from * rest + to * done) / (done + rest);
        /* Rounded, so that 0.3 is not written as 0.30000000000000004. */
        const double rounded =
            !logarithmic && fabs(value) < 1e-14 * fabs(to - from) ? 0 : Number_round(value, 12);
        values->items[i] = i == 0 ? from : i + 1 == count ? to : rounded;
        if (param != PARAM_COUNT && PARAMS[param].whole &&
            !Param_check_range(param, values->items[i], error))
            return false;
    }
    return true;
}

static bool parse_list(char *text, Param param, Values *values, Error *error) {
    size_t capacity = 0;
    while (text) {
        values->items = Memory_reserve(values->items, &capacity, values->count + 1, sizeof(double));
        if (!parse_value(Text_trim(Text_split(&text, ",")), param, &values->items[values->count++],
                         error))
            return false;
    }
    return true;
}

bool Values_parse(const char *text, Param param, Values *values, Error *error) {
    char *copy = Memory_text(
        param == PARAM_POLICY && Text_same(text, "all") ? "greedy,batching,patient" : text);
    *values = (Values){NULL, 0, SPACING_LISTED};
    const bool parsed = strchr(copy, ':') ? parse_range(copy, param, values, error)
                                          : parse_list(copy, param, values, error);
    free(copy);
    return parsed;
}

static bool is_rate(Param param) {
    return param == PARAM_M || param == PARAM_ARRIVAL_RATE;
}

bool Grid_add(Grid *grid, const char *text, Error *error) {
    const char *equals = strchr(text, '=');
    if (!equals)
        return Error_input(error, "'%.40s' is not NAME=VALUES, such as T=7,30,60", text);
    Varied axis = {.name = Label_of("%.*s", (int)(equals - text), text)};
    if (!Param_parse_name(axis.name.text, &axis.param, error))
        return false;
    for (const Varied *other = grid->axes; other < grid->axes + grid->count; other++)
        if (other->param == axis.param || (is_rate(other->param) && is_rate(axis.param)))
            return Error_input(error, "%s is already varied, as %s", axis.name.text,
                               other->name.text);
    bool valid = Values_parse(equals + 1, axis.param, &axis.values, error);
    const double points = (double)Grid_points(grid) * (double)axis.values.count;
    if (valid && points > SWEEP_MOST_POINTS)
        valid = Error_input(error, "the grid would have %.0f points; the limit is %d", points,
                            SWEEP_MOST_POINTS);
    if (valid)
        grid->axes[grid->count++] = axis;
    else
        free(axis.values.items);
    return valid;
}

void Grid_free(Grid *grid) {
    for (size_t axis = 0; axis < grid->count; axis++)
        free(grid->axes[axis].values.items);
}

size_t Grid_points(const Grid *grid) {
    size_t points = 1;
    for (size_t axis = 0; axis < grid->count; axis++)
        points *= grid->axes[axis].values.count;
    return points;
}

size_t Grid_index(const Grid *grid, size_t point, size_t axis) {
    for (size_t later = axis + 1; later < grid->count; later++)
        point /= grid->axes[later].values.count;
    return point % grid->axes[axis].values.count;
}

double Grid_value(const Grid *grid, size_t point, size_t axis) {
    return grid->axes[axis].values.items[Grid_index(grid, point, axis)];
}

bool Grid_scenario(const Grid *grid, size_t point, const Settings *settings, const Pool *pool,
                   Scenario *scenario, Error *error) {
    Settings varied = *settings;
    for (size_t axis = 0; axis < grid->count; axis++)
        Settings_set_value(&varied, grid->axes[axis].param, Grid_value(grid, point, axis));
    const bool valid = Settings_resolve(&varied, pool, scenario, error);
    scenario->changes = &settings->changes;
    scenario->zeros = &settings->zeros;
    return valid;
}
