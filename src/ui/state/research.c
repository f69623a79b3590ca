#include "matchtop/ui/state/research.h"

#include "matchtop/model/pool/synthetic.h"

void Research_free(Research *research) {
    for (size_t i = 0; i < RESEARCH_CHAINS; i++)
        Solution_free(&research->chains[i].solution);
}

bool Research_aim_what_if(Research *research, const LiveRun *live, Param param) {
    WhatIf *what_if = &research->what_if;
    const Params params = LiveRun_params(live);
    const bool same_curves = what_if->param == param && what_if->seed == live->seed &&
                             Variants_same(&what_if->variants, &live->variants);
    /* A move along the curves leaves them as they are, until it reaches an end. */
    for (size_t i = 0; same_curves && i < what_if->count; i++) {
        Params there = what_if->params;
        Params_set(&there, param, what_if->points[i].x);
        if (Variants_all_pin(&live->variants, PARAM_POLICY))
            there.policy = params.policy;
        if (!Params_same(&there, &params) ||
            (i != what_if->current && (i == 0 || i + 1 == what_if->count)))
            continue;
        if (i != what_if->current)
            research->cursor = what_if->current = i;
        return false;
    }
    WhatIf_init(what_if, &params, &live->variants, param, live->seed);
    research->cursor = what_if->current;
    return true;
}

bool Research_aim_matchings(Research *research, const Params *params) {
    const Params *old = &research->matching_params;
    if (research->matchings_wanted && old->pool == params->pool && old->lambda == params->lambda &&
        old->p == params->p && old->q == params->q)
        return false;
    research->matching_params = *params;
    research->matching_count = 0;
    research->matchings_wanted =
        StaticMatching_curve_sizes(params->pool ? params->pool->count : SYNTHETIC_DEFAULT_PAIRS,
                                   research->matching_sizes, RESEARCH_MATCHING_SIZES);
    return true;
}

bool Research_same_chain(const Params *a, const Params *b) {
    return a->pool == b->pool && a->policy == b->policy && a->m == b->m && a->lambda == b->lambda &&
           a->d == b->d && a->p == b->p && a->q == b->q;
}

static const Solution *find_chain(const Research *research, const Params *params) {
    for (size_t i = 0; i < RESEARCH_CHAINS && i < research->chains_solved; i++)
        if (Research_same_chain(&research->chains[i].params, params))
            return &research->chains[i].solution;
    return NULL;
}

bool Research_lacks_chain(const Research *research, const Params *params) {
    return !params->pool && params->policy != POLICY_BATCHING && !find_chain(research, params);
}

void Research_add_chain(Research *research, const Params *params, Solution solution) {
    SolvedChain *oldest = &research->chains[research->chains_solved++ % RESEARCH_CHAINS];
    Solution_free(&oldest->solution);
    *oldest = (SolvedChain){*params, solution};
}

Prediction Research_theory(const Research *research, const Params *params) {
    const Solution *solution = find_chain(research, params);
    return solution ? solution->prediction : Prediction_large_market(params, params->policy);
}

const SizeLaw *Research_size_law(const Research *research, const Params *params, Type type) {
    static const SizeLaw NONE = {0, 0, NULL};
    const Solution *solution = find_chain(research, params);
    return solution ? &solution->sizes[type] : &NONE;
}
