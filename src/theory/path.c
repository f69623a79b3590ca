#include "matchtop/theory/path.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>
#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/theory/prediction.h"
#include "matchtop/theory/scope.h"

typedef struct {
    const Params *params;
    Policy policy;
} System;

/* The chain's mean drifts per d days, taking the two sizes as independent and Poisson. */
static int drift(double time, const double size[], double change[], void *context) {
    (void)time;
    const System *system = context;
    const Params *params = system->params;
    const double x = size[TYPE_HARD];
    const double y = size[TYPE_EASY];
    const double hard = Params_type_rate(params, TYPE_HARD) * params->d;
    const double easy = params->m * params->d;
    /* A solver's trial step may go below zero. */
    const double no_hard = exp(-params->p * fmax(x, -1));
    const double no_easy = exp(-params->p * fmax(y, -1));
    const double no_peer = exp(-params->q * fmax(y, -1));
    if (system->policy == POLICY_GREEDY) {
        change[TYPE_HARD] = hard * no_easy - easy * (1 - no_hard) - x;
        change[TYPE_EASY] = easy * no_hard * (2 * no_peer - 1) - hard * (1 - no_easy) - y;
    } else {
        change[TYPE_HARD] = hard - x - y * (1 - no_hard);
        change[TYPE_EASY] = easy - x * (1 - no_easy) - y - y * no_hard * (1 - no_peer);
    }
    return GSL_SUCCESS;
}

static int jacobian(double time, const double size[], double *by_size, double by_time[],
                    void *context) {
    double here[TYPE_COUNT];
    drift(time, size, here, context);
    for (int column = 0; column < TYPE_COUNT; column++) {
        double moved[TYPE_COUNT] = {size[0], size[1]};
        double there[TYPE_COUNT];
        const double step = 1e-6 * (1 + fabs(size[column]));
        moved[column] += step;
        drift(time, moved, there, context);
        for (int row = 0; row < TYPE_COUNT; row++)
            by_size[row * TYPE_COUNT + column] = (there[row] - here[row]) / step;
        by_time[column] = 0;
    }
    return GSL_SUCCESS;
}

/* In a large market, averaged over a period, H relax to their bound and E are there at once. */
static bool batching_path(const Params *params, const double start[TYPE_COUNT], PathPoint *points,
                          size_t count) {
    const Prediction bound = Prediction_large_market(params, POLICY_BATCHING);
    const double goal = bound.of[GROUP_HARD][MEASURE_POOL_SIZE];
    for (size_t i = 0; i < count; i++) {
        points[i].size[TYPE_HARD] =
            goal + (start[TYPE_HARD] - goal) * exp(-points[i].days / params->d);
        points[i].size[TYPE_EASY] = bound.of[GROUP_EASY][MEASURE_POOL_SIZE];
    }
    return params->lambda > 0 && params->p > 0;
}

bool Path_solve(const Params *params, Policy policy, const double start[TYPE_COUNT],
                PathPoint *points, size_t count) {
    Params twin;
    if (params->pool || !Scope_plain_twin(params, policy, &twin))
        return false;
    if (policy == POLICY_BATCHING)
        return batching_path(params, start, points, count);
    System system = {&twin, policy};
    const gsl_odeiv2_system equations = {drift, jacobian, TYPE_COUNT, &system};
    /* Stiff: the scarce side settles in hours, the other in years. */
    gsl_odeiv2_driver *driver = Memory_checked(
        gsl_odeiv2_driver_alloc_y_new(&equations, gsl_odeiv2_step_msbdf, 1e-9, 1e-6, 1e-6));
    gsl_odeiv2_driver_set_nmax(driver, 20000);
    double size[TYPE_COUNT] = {start[0], start[1]};
    double time = 0;
    bool solved = true;
    for (size_t i = 0; i < count && solved; i++) {
        const double until = fmin(points[i].days / params->d, 50);
        solved =
            until <= time || gsl_odeiv2_driver_apply(driver, &time, until, size) == GSL_SUCCESS;
        for (Type type = 0; type < TYPE_COUNT; type++)
            points[i].size[type] = fmax(0, size[type]);
    }
    gsl_odeiv2_driver_free(driver);
    return solved;
}
