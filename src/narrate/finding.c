#include "matchtop/narrate/finding.h"

#include <math.h>

#include "matchtop/base/number.h"

const char *Basis_name(Basis basis) {
    return basis == BASIS_THEORY ? "theory" : "measured";
}

const char *Horizon_name(Horizon horizon) {
    return horizon == HORIZON_NOW ? "now" : "long-run";
}

Rounded Level_measured(const Gauge *gauge, const Params *params, Group group, Measure measure) {
    return Rounded_level(Gauge_estimate(gauge, group, measure), measure, params);
}

Finding Finding_measured(const Gauge *gauge, const Gauge *baseline, const Params *params,
                         Group group, Measure measure) {
    const Rounded shown =
        Rounded_difference(Gauge_difference(gauge, baseline, group, measure), measure, params);
    const double scale = MEASURES[measure].scale;
    const bool long_run = Gauge_window(gauge).long_run && Gauge_window(baseline).long_run;
    return (Finding){
        .policy = gauge->policy,
        .against = baseline->policy,
        .group = group,
        .measure = measure,
        .basis = BASIS_MEASURED,
        .horizon = long_run ? HORIZON_LONG_RUN : HORIZON_NOW,
        .difference = {Number_round(shown.value / scale, 14), Number_round(shown.ci95 / scale, 14)},
        .shown = shown};
}

Verdict Verdict_measured(const Gauge *gauge, const Gauge *baseline, const Params *params,
                         Group group) {
    return (Verdict){Finding_measured(gauge, baseline, params, group, MEASURE_WAITING_TIME),
                     Finding_measured(gauge, baseline, params, group, MEASURE_MATCH_RATE)};
}

static Finding predicted(const Prediction *theory, const Params *params, Finding finding,
                         Measure measure) {
    const Prediction *own = &theory[finding.policy];
    const Prediction *other = &theory[finding.against];
    const bool applies = Prediction_applies(own, params) && Prediction_applies(other, params);
    finding.measure = measure;
    finding.kind = own->kind == THEORY_EXACT ? other->kind : own->kind;
    const double gap = own->of[finding.group][measure] - other->of[finding.group][measure];
    /* Further decimals are the solver's noise, and would give a sign to a gap of 0. */
    finding.difference = (Estimate){applies ? round(gap * 1e6) / 1e6 + 0.0 : (double)NAN, NAN};
    finding.shown = Rounded_difference((Estimate){finding.difference.value, 0}, measure, params);
    finding.shown.ci95 = 0;
    return finding;
}

Verdict Verdict_theory(const Prediction *theory, const Params *params, Policy policy,
                       Policy against, Group group) {
    const Finding common = {.policy = policy,
                            .against = against,
                            .group = group,
                            .basis = BASIS_THEORY,
                            .horizon = HORIZON_LONG_RUN};
    return (Verdict){predicted(theory, params, common, MEASURE_WAITING_TIME),
                     predicted(theory, params, common, MEASURE_MATCH_RATE)};
}

bool Verdict_is_known(const Verdict *verdict) {
    return !isnan(verdict->wait.shown.value) && !isnan(verdict->rate.shown.value);
}

int Finding_gain(const Finding *finding) {
    return Rounded_direction(finding->shown) * (finding->measure == MEASURE_MATCH_RATE ? 1 : -1);
}

bool Finding_is_passing_gain(const Finding *finding, const Finding *long_run) {
    return finding->horizon == HORIZON_NOW && Finding_gain(finding) > 0 &&
           !isnan(long_run->shown.value) &&
           (Finding_gain(long_run) <= 0 ||
            fabs(long_run->shown.value) < fabs(finding->shown.value) / 10);
}
