#include "matchtop/theory/prediction.h"

#include <math.h>

#include "matchtop/theory/scope.h"

const char *TheoryKind_name(TheoryKind kind) {
    static const char *const NAMES[] = {"none", "limit", "bound", "exact"};
    return NAMES[kind];
}

const char *TheoryKind_relation(TheoryKind kind, Measure measure) {
    if (kind != THEORY_BOUND)
        return "";
    return measure == MEASURE_MATCH_RATE ? "≤" : "≥";
}

Prediction Prediction_from(const Params *params, TheoryKind kind,
                           const double match_rate[TYPE_COUNT],
                           const double waiting_time[TYPE_COUNT]) {
    Prediction prediction = {.kind = kind};
    double *all = prediction.of[GROUP_ALL];
    double matches = 0;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const double rate = Params_type_rate(params, type);
        const bool nobody = rate == 0 && kind != THEORY_NONE;
        double *own = prediction.of[type];
        own[MEASURE_MATCH_RATE] = nobody ? (double)NAN : match_rate[type];
        own[MEASURE_WAITING_TIME] = nobody ? (double)NAN : waiting_time[type];
        own[MEASURE_MATCHING_TIME] = NAN;
        own[MEASURE_POOL_SIZE] = nobody ? 0 : rate * waiting_time[type];
        matches += nobody ? 0 : rate * match_rate[type];
        all[MEASURE_POOL_SIZE] += own[MEASURE_POOL_SIZE];
    }
    all[MEASURE_MATCH_RATE] = matches / Params_arrival_rate(params);
    all[MEASURE_WAITING_TIME] = all[MEASURE_POOL_SIZE] / Params_arrival_rate(params);
    all[MEASURE_MATCHING_TIME] = NAN;
    return prediction;
}

Prediction Prediction_none(const Params *params) {
    return Prediction_from(params, THEORY_NONE, (double[]){NAN, NAN}, (double[]){NAN, NAN});
}

/* The limits rest on every agent finding partners as the market grows. */
static bool has_limit(const Params *params) {
    return (params->p > 0 || params->lambda == -1) && (params->q > 0 || params->lambda >= 0);
}

static double donors_a_day(const Params *params) {
    return Rules_have_chains(&params->rules) ? params->rules.altruist_rate : 0;
}

/* The share of H that the E and the altruists can serve. */
static double served_share(const Params *params) {
    return params->lambda > 0 ? (1 + donors_a_day(params) / params->m) / (1 + params->lambda) : 1;
}

/* Each waiting H is picked at the rate θ at which the share r is picked before turning critical:
 * 1 - (1 + θd/k)^-k = r for gamma stays of shape k. The mean wait is then r/θ. */
static double greedy_wait(const Params *params) {
    const double share = served_share(params);
    const double variance = params->rules.stay_cv * params->rules.stay_cv;
    if (variance == 1 || share == 1)
        return params->d * (1 - share);
    const double folds = -log1p(-share);
    return params->d * share / (variance < 1e-16 ? folds : expm1(folds * variance) / variance);
}

/* Greedy's loss falls like exp(-px/2) with x H waiting, which is under a thousandth from here on.
 */
bool Prediction_is_thick(const Params *params) {
    if (params->pool || Scope_obstacle(params, params->policy) != PARAM_COUNT)
        return false;
    Params twin;
    if (Scope_plain_twin(params, params->policy, &twin))
        return twin.p * twin.lambda * twin.m * twin.d / 2 >= 7;

    return twin.p * Params_type_rate(params, TYPE_HARD) * greedy_wait(params) / 2 >= 7;
}

bool Prediction_applies(const Prediction *prediction, const Params *params) {
    return prediction->kind == THEORY_EXACT || Prediction_is_thick(params);
}

Prediction Prediction_for_curve(Prediction prediction, const Params *params) {
    const bool is_far = prediction.kind == THEORY_LIMIT && Params_uses_rules(params) &&
                        !Prediction_is_thick(params);
    return is_far ? Prediction_none(params) : prediction;
}

double Prediction_survival(const Params *params) {
    return -expm1(-params->period / params->d) / (params->period / params->d);
}

Prediction Prediction_large_market(const Params *params, Policy policy) {
    const double d = params->d;
    const double lambda = params->lambda;
    const double hard_share = served_share(params);
    if (params->pool || Scope_obstacle(params, policy) != PARAM_COUNT ||
        (policy != POLICY_BATCHING && !has_limit(params)))
        return Prediction_none(params);
    if (policy == POLICY_BATCHING) {
        const double survives = Prediction_survival(params);
        return Prediction_from(params, THEORY_BOUND, (double[]){survives * hard_share, survives},
                               (double[]){d * (1 - survives * hard_share), d * (1 - survives)});
    }
    double waits[TYPE_COUNT] = {greedy_wait(params), 0};
    if (policy == POLICY_PATIENT) {
        waits[TYPE_HARD] = lambda > 0 ? d : 0;
        waits[TYPE_EASY] = lambda > 0 ? 0 : d * (2 + lambda) / 2;
        if (lambda == 0)
            waits[TYPE_HARD] = waits[TYPE_EASY] = NAN;
    }
    return Prediction_from(params, THEORY_LIMIT, (double[]){hard_share, 1}, waits);
}
