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

/* How far the match rate is above the long run's; NAN where theory does not say. */
static Estimate excess_rate(const Gauge *gauge, const Prediction *theory, Group group) {
    if (!Prediction_applies(theory, &gauge->params))
        return (Estimate){NAN, NAN};
    const Estimate rate = Gauge_estimate(gauge, group, MEASURE_MATCH_RATE);
    return (Estimate){rate.value - theory->of[group][MEASURE_MATCH_RATE], rate.ci95};
}

/* Whether it fares worse than a market that always had its rules, for its larger pool, and that is
 * the main reason for a rate below the long run's. Other changes move both markets alike. */
static bool clears_backlog(const GaugeSet *gauges, Group group, Estimate excess) {
    const Estimate gap = Gauge_difference(gauges->live, group, MEASURE_MATCH_RATE);
    const Estimate pool = Gauge_difference(gauges->live, group, MEASURE_POOL_SIZE);
    if (!(gap.value < -2 * gap.ci95 && pool.value > 2 * pool.ci95))
        return false;
    if (isnan(excess.value))
        return Gauge_is_steady(gauges->baseline) || gauges->baseline->cadence.start == 0;
    return excess.value < -excess.ci95 && gap.value <= excess.value / 2;
}

const char *Cause_of_lag(const GaugeSet *gauges, const Prediction *theory, Group group) {
    const Gauge *gauge = gauges->live;
    if (Gauge_is_steady(gauge))
        return NULL;
    const Estimate excess = excess_rate(gauge, theory, group);
    if (clears_backlog(gauges, group, excess))
        return "a passing loss: the earlier policy's backlog is perishing";
    if (gauge->cadence.start == 0 || theory->kind == THEORY_BOUND ||
        !(fabs(excess.value) > fmax(0.02, 2 * excess.ci95)))
        return NULL;
    const bool fills = Gauge_estimate(gauge, group, MEASURE_POOL_SIZE).value <
                       theory->of[group][MEASURE_POOL_SIZE];
    if (fills != (excess.value > 0))
        return NULL;
    return fills ? "more than will last: fewer perish while the pool fills"
                 : "fewer than later: a backlog is perishing";
}
