#include "matchtop/narrate/cause.h"

#include <math.h>

const char *Cause_of_loss(const Gauge *gauge) {
    const Params *params = &gauge->params;
    if (params->policy != POLICY_PATIENT || gauge->baseline->params.policy == POLICY_PATIENT)
        return NULL;
    if (params->rules.notice < 1)
        return "Some turn critical unnoticed.";
    if (params->rules.failure > 0)
        return "A critical agent gets only one try.";
    if (params->pool || params->lambda <= 0)
        return NULL;
    if (params->rules.cycles > 2)
        return "Its three-way cycles spend two E on one H.";
    return Rules_have_chains(&params->rules) && params->rules.chains > 1
               ? "Its chains use up E donors whom H need."
               : NULL;
}

bool Cause_is_backlog(const GaugeSet *gauges, const Prediction *theory, Group group) {
    const Gauge *gauge = gauges->live;
    const Estimate gap = Gauge_difference(gauge, group, MEASURE_MATCH_RATE);
    const Estimate pool = Gauge_difference(gauge, group, MEASURE_POOL_SIZE);
    if (Gauge_is_steady(gauge) || !(gap.value < -2 * gap.ci95 && pool.value > 2 * pool.ci95))
        return false;
    if (!Prediction_applies(theory, &gauge->params))
        return Gauge_is_steady(gauges->baseline) || gauges->baseline->cadence.start == 0;
    const Estimate rate = Gauge_estimate(gauge, group, MEASURE_MATCH_RATE);
    const double shortfall = theory->of[group][MEASURE_MATCH_RATE] - rate.value;
    return shortfall > rate.ci95 && -gap.value >= shortfall / 2;
}

const char *Cause_of_lag(const Gauge *gauge, const Prediction *theory, Group group) {
    if (Gauge_is_steady(gauge) || gauge->cadence.start == 0 || theory->kind == THEORY_BOUND ||
        !Prediction_applies(theory, &gauge->params))
        return NULL;
    const Estimate rate = Gauge_estimate(gauge, group, MEASURE_MATCH_RATE);
    const double excess = rate.value - theory->of[group][MEASURE_MATCH_RATE];
    const bool fills = Gauge_estimate(gauge, group, MEASURE_POOL_SIZE).value <
                       theory->of[group][MEASURE_POOL_SIZE];
    if (!(fabs(excess) > fmax(0.02, 2 * rate.ci95)) || fills != (excess > 0))
        return NULL;
    return fills ? "more than will last: fewer perish while the pool fills"
                 : "fewer than later: a backlog is perishing";
}
