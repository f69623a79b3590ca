#include "matchtop/ui/state/research.h"

#include "matchtop/model/pool/synthetic.h"

void Research_free(Research *research) {
    for (size_t i = 0; i < RESEARCH_CHAINS; i++)
        Solution_free(&research->chains[i].solution);
}

bool Research_aim_what_if(Research *research, const Params *params, Param param, uint64_t seed) {
    WhatIf *whatif = &research->whatif;
    /* A move along the curves leaves them as they are, until it reaches an end. */
    for (size_t i = 0; whatif->param == param && whatif->seed == seed && i < whatif->count; i++) {
        Params there = whatif->params;
        Params_set(&there, param, whatif->points[i].x);
        there.policy = params->policy;
        if (!Params_same(&there, params) ||
            (i != whatif->current && (i == 0 || i + 1 == whatif->count)))
            continue;
        if (i != whatif->current)
            research->cursor = whatif->current = i;
        return false;
    }
    WhatIf_init(whatif, params, param, seed);
    research->cursor = whatif->current;
    return true;
}

bool Research_aim_census(Research *research, const Params *params) {
    const Params *old = &research->census_params;
    if (research->census_wanted && old->pool == params->pool && old->lambda == params->lambda &&
        old->p == params->p && old->q == params->q)
        return false;
    research->census_params = *params;
    research->census_count = 0;
    research->census_wanted =
        Census_curve_sizes(params->pool ? params->pool->count : SYNTHETIC_DEFAULT_PAIRS,
                           research->census_sizes, RESEARCH_CENSUS_SIZES);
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
