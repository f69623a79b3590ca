/* The values that a sweep varies, and the scenario at each of their combinations. */
#ifndef MATCHTOP_EXPERIMENT_GRID_H
#define MATCHTOP_EXPERIMENT_GRID_H

#include "matchtop/simulation/settings.h"

typedef enum { SPACING_LISTED, SPACING_LINEAR, SPACING_LOG } Spacing;

typedef struct {
    double *items;
    size_t count;
    Spacing spacing;
} Values;

typedef struct {
    Param param;
    Label name; /* as typed */
    Values values;
} Varied;

/* Starts zeroed. The last axis varies fastest. */
typedef struct {
    Varied axes[PARAM_COUNT];
    size_t count;
} Grid;

/* Reads "1,2,5", "FROM:TO:COUNT" or "FROM:TO:COUNT:log". `param` is PARAM_COUNT for plain numbers.
 * The caller frees `items` either way. */
bool Values_parse(const char *text, Param param, Values *values, Error *error);
/* Reads "NAME=VALUES". */
bool Grid_add(Grid *grid, const char *text, Error *error);
void Grid_free(Grid *grid);
size_t Grid_points(const Grid *grid);
/* Which of its values an axis has at a point. */
size_t Grid_index(const Grid *grid, size_t point, size_t axis);
double Grid_value(const Grid *grid, size_t point, size_t axis);
bool Grid_scenario(const Grid *grid, size_t point, const Settings *settings, const Pool *pool,
                   Scenario *scenario, Error *error);

#endif
