#include "matchtop/narrate/formula.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/narrate/rounded.h"

Label Formula_value(double value, Measure measure, const Params *params) {
    return Label_of(
        "%.60s%s",
        Number_grouped(MEASURES[measure].scale * value, Rounded_decimals(measure, params)).text,
        measure == MEASURE_MATCH_RATE ? "%" : "");
}

static Label plain(double value) {
    return Number_exact(Number_round(value, 4));
}

static Formula written(const char *symbols, Label filled) {
    return (Formula){.symbols = Label_of("%s", symbols), .filled = filled};
}

static Formula for_batching(const Params *params, bool surplus, bool rate) {
    const Label s = plain(Prediction_survival(params));
    const Label share =
        surplus ? Label_of("%.20s/%.20s", s.text, plain(1 + params->lambda).text) : s;
    if (rate)
        return surplus ? written("s/(1+λ)", share) : written("s", (Label){""});
    return written(surplus ? "d(1-s/(1+λ))" : "d(1-s)",
                   Label_of("%.20s(1-%.50s)", plain(params->d).text, share.text));
}

/* For greedy's H, with a altruists a day or with gamma stays. */
static Formula under_rules(const Params *params, bool rate) {
    const Label share = Label_of("%.20s/%.20s", plain(params->m + params->rules.altruist_rate).text,
                                 plain(Params_type_rate(params, TYPE_HARD)).text);
    if (rate)
        return written("(m+a)/((1+λ)m)", share);
    return params->rules.stay_cv == 1
               ? written("", Label_of("%.20s(1-%.50s)", plain(params->d).text, share.text))
               : written("", (Label){""});
}

static Formula shape_of(const Params *params, Type type, bool rate) {
    const bool surplus = type == TYPE_HARD && params->lambda > 0;
    const Label crowd = plain(1 + params->lambda);
    if (params->policy == POLICY_BATCHING)
        return for_batching(params, surplus, rate);
    if (surplus && (Rules_have_chains(&params->rules) || (!rate && params->rules.stay_cv != 1)))
        return under_rules(params, rate);
    if (surplus && rate)
        return written("1/(1+λ)", Label_of("1/%.20s", crowd.text));
    if (surplus && params->policy == POLICY_GREEDY)
        return written("λd/(1+λ)",
                       Label_of("%.20s/%.20s", plain(params->lambda * params->d).text, crowd.text));
    if (surplus)
        return written("d", (Label){""});
    if (!rate && type == TYPE_EASY && params->policy == POLICY_PATIENT && params->lambda < 0)
        return written("d(2+λ)/2", Label_of("%.20s×%.20s/2", plain(params->d).text,
                                            plain(2 + params->lambda).text));
    return written("", (Label){""});
}

Formula Formula_of(const Params *params, Type type, Measure measure) {
    const Prediction limit = Prediction_large_market(params, params->policy);
    if (isnan(limit.of[type][measure]))
        return (Formula){.relation = ""};
    Formula formula = shape_of(params, type, measure == MEASURE_MATCH_RATE);
    formula.value = Formula_value(limit.of[type][measure], measure, params);
    formula.relation = TheoryKind_relation(limit.kind, measure);
    return formula;
}
