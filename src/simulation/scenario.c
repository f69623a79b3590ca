#include "matchtop/simulation/scenario.h"

#include <math.h>

/* Up to this many times d, the clock resolves a stay to five digits. */
#define MOST_SOJOURNS 1e11

enum { WARMUP_SOJOURNS = 10 };

Scenario Scenario_of(const Params *params, uint64_t seed, uint64_t arrivals) {
    return (Scenario){.params = *params,
                      .variants = Variants_all_policies(),
                      .seed = seed,
                      .warmup = WARMUP_SOJOURNS * params->d,
                      .days = NAN,
                      .arrivals = arrivals};
}

Scenario Scenario_alone(const Scenario *scenario, size_t variant) {
    Scenario alone = *scenario;
    alone.variants = (Variants){{scenario->variants.items[variant]}, 1, 0};
    if (scenario->usual_warmup)
        alone.warmup = WARMUP_SOJOURNS * Variant_params(&alone.variants.items[0], &alone.params).d;
    return alone;
}

/* Expected arrivals by `until`, or the day by which `enough` are expected, whichever is first. */
static double walk(const Scenario *scenario, double *until, double enough) {
    Params params = scenario->params;
    const size_t count = scenario->changes ? scenario->changes->count : 0;
    double day = 0;
    double arrivals = 0;
    for (size_t i = 0;; i++) {
        const Params own = Variant_params(&scenario->variants.items[0], &params);
        const double rate = Params_arrival_rate(&own);
        const double end = fmin(*until, day + (enough - arrivals) / rate);
        if (i == count || scenario->changes->items[i].day >= end) {
            *until = end;
            return arrivals + rate * (end - day);
        }
        const Change *change = &scenario->changes->items[i];
        arrivals += rate * (change->day - day);
        day = change->day;
        Params_set(&params, change->param, change->value);
    }
}

double Scenario_expected_end(const Scenario *scenario) {
    if (!isnan(scenario->days))
        return scenario->warmup + scenario->days;
    double warmup = scenario->warmup;
    double end = INFINITY;
    walk(scenario, &end, walk(scenario, &warmup, INFINITY) + (double)scenario->arrivals);
    return end;
}

double Scenario_expected_arrivals(const Scenario *scenario) {
    double end = Scenario_expected_end(scenario);
    return walk(scenario, &end, INFINITY);
}

bool Scenario_check_length(const Scenario *scenario, Error *error) {
    const double arrivals = Scenario_expected_arrivals(scenario);
    if (arrivals > 2 * (double)SCENARIO_MOST_ARRIVALS)
        return Error_input(error, "this run would have about %.2g arrivals; the limit is %g",
                           arrivals, 2 * (double)SCENARIO_MOST_ARRIVALS);
    if (Scenario_expected_end(scenario) >
        MOST_SOJOURNS * Variant_params(&scenario->variants.items[0], &scenario->params).d)
        return Error_input(
            error, "this run would last about %.2g days; the limit is %g times d, so shorten it",
            Scenario_expected_end(scenario), MOST_SOJOURNS);
    return true;
}
