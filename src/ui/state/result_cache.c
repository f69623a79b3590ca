#include "matchtop/ui/state/result_cache.h"

#include "matchtop/model/pool/synthetic.h"
#include "matchtop/theory/scope.h"

void ResultCache_free(ResultCache *cache) {
    for (size_t i = 0; i < RESULT_CACHE_CHAINS; i++)
        Solution_free(&cache->chains[i].solution);
}

void ResultCache_forget_pool(ResultCache *cache, const Pool *pool) {
    if (cache->what_if.params.pool == pool)
        cache->what_if = (WhatIf){.count = 0};
    if (cache->matching_params.pool == pool) {
        cache->matching_params.pool = NULL;
        cache->matchings_wanted = cache->matching_count = 0;
    }
}

bool ResultCache_aim_what_if(ResultCache *cache, const LiveRun *live, Param param) {
    WhatIf *what_if = &cache->what_if;
    const Params params = LiveRun_params(live);
    const bool same_curves = what_if->param == param && what_if->seed == live->script.seed &&
                             Variants_same(&what_if->variants, &live->script.variants);
    /* A move along the curves leaves them as they are, until it reaches an end. */
    for (size_t i = 0; same_curves && i < what_if->count; i++) {
        Params there = what_if->params;
        Params_set(&there, param, what_if->points[i].x);
        if (Variants_all_pin(&live->script.variants, PARAM_POLICY))
            there.policy = params.policy;
        if (!Params_same(&there, &params) ||
            (i != what_if->current && (i == 0 || i + 1 == what_if->count)))
            continue;
        if (i != what_if->current)
            cache->cursor = what_if->current = i;
        return false;
    }
    WhatIf_init(what_if, &params, &live->script.variants, param, live->script.seed);
    cache->cursor = what_if->current;
    return true;
}

bool ResultCache_aim_matchings(ResultCache *cache, const Params *params) {
    const Params *old = &cache->matching_params;
    if (cache->matchings_wanted && old->pool == params->pool && old->lambda == params->lambda &&
        old->p == params->p && old->q == params->q)
        return false;
    cache->matching_params = *params;
    cache->matching_count = 0;
    cache->matchings_wanted =
        StaticMatching_curve_sizes(params->pool ? params->pool->count : SYNTHETIC_DEFAULT_PAIRS,
                                   cache->matching_sizes, RESULT_CACHE_MATCHING_SIZES);
    return true;
}

static bool same_rules(const Params *a, const Params *b) {
    for (Param rule = PARAM_FIRST_RULE; rule < PARAM_COUNT; rule++)
        if (Params_get(a, rule) != Params_get(b, rule))
            return false;
    return a->ties == b->ties || a->rules.stay_cv == 1;
}

bool ResultCache_same_chain(const Params *a, const Params *b) {
    return a->pool == b->pool && a->policy == b->policy && a->m == b->m && a->lambda == b->lambda &&
           a->d == b->d && a->p == b->p && a->q == b->q && same_rules(a, b);
}

static const Solution *find_chain(const ResultCache *cache, const Params *params) {
    for (size_t i = 0; i < RESULT_CACHE_CHAINS && i < cache->chains_solved; i++)
        if (ResultCache_same_chain(&cache->chains[i].params, params))
            return &cache->chains[i].solution;
    return NULL;
}

bool ResultCache_lacks_chain(const ResultCache *cache, const Params *params) {
    Params twin;
    return !params->pool && params->policy != POLICY_BATCHING &&
           Scope_plain_twin(params, params->policy, &twin) && !find_chain(cache, params);
}

void ResultCache_add_chain(ResultCache *cache, const Params *params, Solution solution) {
    SolvedChain *oldest = &cache->chains[cache->chains_solved++ % RESULT_CACHE_CHAINS];
    Solution_free(&oldest->solution);
    *oldest = (SolvedChain){*params, solution};
}

Prediction ResultCache_theory(const ResultCache *cache, const Params *params) {
    const Solution *solution = find_chain(cache, params);
    return solution ? solution->prediction : Prediction_large_market(params, params->policy);
}

const SizeLaw *ResultCache_size_law(const ResultCache *cache, const Params *params, Type type) {
    static const SizeLaw NONE = {0, 0, NULL};
    const Solution *solution = find_chain(cache, params);
    return solution ? &solution->sizes[type] : &NONE;
}
