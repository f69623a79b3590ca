#include "matchtop/theory/scope.h"

static double both_pass(const Params *params) {
    return (1 - params->rules.failure) * (1 - params->rules.failure);
}

bool Scope_plain_twin(const Params *params, Policy policy, Params *twin) {
    const Rules *rules = &params->rules;
    *twin = *params;
    twin->p *= both_pass(params);
    twin->q *= both_pass(params);
    twin->rules = RULES_USUAL;
    return Rules_only_swap(rules) && rules->delay == 0 && rules->stay_cv == 1 &&
           (policy == POLICY_GREEDY || rules->failure == 0) &&
           (policy != POLICY_PATIENT || rules->notice == 1);
}

/* Greedy uses each E and each altruist at once for one H, as long as H are left over. Under the
 * other policies some E wait, and cycles and chains then spend them on each other. */
static bool is_in_the_way(const Params *params, Policy policy, Param rule) {
    const Rules *rules = &params->rules;
    const bool chains = Rules_have_chains(rules);
    const bool greedy = policy == POLICY_GREEDY;
    switch (rule) {
    case PARAM_CYCLES:
        return !greedy || params->lambda <= 0;
    case PARAM_ALTRUIST_RATE:
        return chains && (!greedy || rules->altruist_rate >= params->lambda * params->m);
    case PARAM_CHAIN_END:
        return chains;
    case PARAM_FAILURE:
        return !greedy || rules->failure == 1;
    case PARAM_STAY_CV: /* seniority would change the mean wait */
        return !greedy || params->lambda <= 0 || params->ties == TIES_LONGEST;
    case PARAM_NOTICE:
        return policy == POLICY_PATIENT;
    default:
        return rule == PARAM_DELAY;
    }
}

Param Scope_obstacle(const Params *params, Policy policy) {
    Param rule = PARAM_FIRST_RULE;
    while (rule < PARAM_COUNT &&
           !(is_in_the_way(params, policy, rule) && Params_uses(params, rule)))
        rule++;
    return rule;
}

static Label excuse(const Params *params, Policy policy, Label subject) {
    const Param rule = Scope_obstacle(params, policy);
    if (rule == PARAM_COUNT)
        return (Label){""};
    return Label_of("no theory %.20swith %s=%.20s", subject.text, PARAMS[rule].symbol,
                    Param_brief(rule, Params_get(params, rule)).text);
}

Label Scope_excuse(const Params *params, Policy policy) {
    return excuse(params, policy, Label_of("for %s ", Policy_name(policy)));
}

Label Scope_brief_excuse(const Params *params, Policy policy) {
    return excuse(params, policy, (Label){""});
}
