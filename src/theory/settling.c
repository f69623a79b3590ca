#include "matchtop/theory/settling.h"

#include <math.h>

/* The bias that is left, in standard errors. It lowers an interval's coverage by half a point. */
#define BIAS_LEFT 0.2

/* Waits are the slowest to settle: from an empty start they fall short by x exp(-x) at day x d. */
static double sojourns_needed(const Params *params, Backlog backlog, size_t runs) {
    const double load = Params_arrival_rate(params) * params->d;
    const double excess = fmax(1, fmax(backlog.waiting[TYPE_HARD] + backlog.waiting[TYPE_EASY],
                                       backlog.days_waited / params->d) /
                                      load);
    /* In a tiny market the policies seldom part ways, so their differences are sharper than this
     * count of agents suggests. */
    const double agents = fmax(2500, load * (double)runs);
    const double folds = log(excess * sqrt(agents) / BIAS_LEFT);
    double x = folds;
    for (int round = 0; round < 4; round++)
        x = folds + log(x);
    return x - 0.5; /* the first window's middle is half a sojourn on */
}

/* While both of patient's pools are thick nobody perishes unmatched, so nothing pulls on their
 * difference. It drifts by λm a day, and near λ = 0 only wanders, until one pool is thin. */
static double patient_days(const Params *params, Backlog backlog, double sojourns) {
    const double scarce = fmin(Params_type_rate(params, TYPE_HARD), params->m) * params->d;
    if (scarce == 0)
        return sojourns * params->d;
    const double drift = fabs(params->lambda) * params->m;
    const double variance = Params_arrival_rate(params);
    const double wandering =
        variance / 2 * pow(M_PI / (2 * scarce), 2) + exp(-params->p * scarce / 2) / params->d;
    const double forgetting = wandering + drift * drift / (2 * variance);
    const double lead =
        copysign(1, params->lambda) * (backlog.waiting[TYPE_HARD] - backlog.waiting[TYPE_EASY]);
    const double distance = scarce - fmax(-scarce, fmin(scarce, lead));
    return distance / (drift + wandering * scarce) + sojourns * fmax(params->d, 1 / forgetting);
}

double Settling_days(const Params *params, Policy policy, Backlog backlog, size_t runs) {
    const double sojourns = sojourns_needed(params, backlog, runs);
    /* A long tail of stays is thin, so it fades in fewer of its own times. */
    const double tail = sojourns * (Params_slowest_stay(params) - params->d) / 2;
    const double further = tail + 2 * params->rules.delay;
    if (policy == POLICY_PATIENT && !params->pool)
        return patient_days(params, backlog, sojourns) + further;
    return sojourns * params->d + (policy == POLICY_BATCHING ? params->period : 0) + further;
}
