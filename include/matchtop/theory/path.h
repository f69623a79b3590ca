/* The mean path of the pool sizes towards their steady state. */
#ifndef MATCHTOP_THEORY_PATH_H
#define MATCHTOP_THEORY_PATH_H

#include "matchtop/model/params.h"

typedef struct {
    double days; /* since the start */
    double size[TYPE_COUNT];
} PathPoint;

/* Fills in the sizes of points whose `days` are set and rising. False if theory has no path. */
bool Path_solve(const Params *params, Policy policy, const double start[TYPE_COUNT],
                PathPoint *points, size_t count);

#endif
