#include "matchtop/experiment/static_matching.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/model/clearing/clearing.h"
#include "matchtop/model/exchange/round.h"
#include "matchtop/model/search.h"
#include "matchtop/theory/prediction.h"

typedef struct {
    const Params *params;
    Compatibility compatibility;
    Random random;
    uint32_t *kinds; /* a pool's pairs, reshuffled for each subset */
    Clearing clearing;
} Sampler;

static void fill_room(Sampler *sampler, Room *room, uint32_t pairs) {
    const Pool *pool = sampler->params->pool;
    const double easy = round(pairs / (2 + sampler->params->lambda));
    if (pool)
        Random_shuffle(&sampler->random, sampler->kinds, pool->count);
    Room_init(room, pool);
    Room_reserve_slots(room, pairs);
    for (uint32_t slot = 0; slot < pairs; slot++) {
        const uint32_t type = slot < easy ? TYPE_EASY : TYPE_HARD;
        Room_enter(room, &(Agent){0, slot, (uint32_t)Random_next(&sampler->random),
                                  pool ? sampler->kinds[slot] : type});
    }
}

static double matched_share(Sampler *sampler, Room *room, uint32_t pairs, const Cancel *cancel) {
    const Matcher *matcher = &sampler->clearing.matcher;
    Clearing_start(&sampler->clearing, room, &sampler->compatibility, 0, &sampler->random);
    Budget budget = BUDGET_SLICE;
    while (!Clearing_work(&sampler->clearing, &budget) && !Cancel_requested(cancel))
        budget = BUDGET_SLICE;
    uint32_t matched = 0;
    for (uint32_t vertex = 0; vertex < matcher->count; vertex++)
        matched += matcher->vertices[vertex].mate != NOBODY;
    return (double)matched / pairs;
}

static void add_exchanges(StaticMatching *matching, const Params *params, const Rules *rules,
                          const Room *room, const Cancel *cancel) {
    Hall hall;
    Hall_init(&hall, params);
    for (uint32_t slot = 0; slot < matching->pairs; slot++)
        Hall_seat(&hall, Hall_admit(&hall, Room_agent(room, Room_seat(room, slot))));
    for (uint32_t i = 0; params->pool && i < params->pool->altruist_count; i++)
        Hall_seat(&hall, Hall_admit(&hall, (Agent){.kind = KIND_ALTRUIST | i}));
    Round round = {.drawn = 0};
    Round_start(&round, &hall,
                (PackingRules){rules->cycles, rules->chains, .transplants_only = true},
                &(Random){0});
    while (!Round_work(&round, &hall, &(Budget){10 * BUDGET_SLICE}) && !Cancel_requested(cancel))
        continue;
    Solver_stop(&round.solver);
    matching->transplants += round.solver.packing.transplants;
    matching->bound += round.solver.packing.bound;
    Round_end(&round);
    Hall_free(&hall);
}

StaticMatching StaticMatching_measure(const Params *params, const Rules *rules, uint32_t pairs,
                                      uint32_t subsets, uint64_t seed, const Cancel *cancel) {
    const Pool *pool = params->pool;
    if (pool && pairs == pool->count)
        subsets = 1;
    Sampler sampler = {.params = params,
                       .compatibility = Compatibility_of(params),
                       .random = Random_seeded(seed, STREAM_SUBSETS)};
    sampler.kinds = Memory_zeroed(pool ? pool->count : 0, sizeof *sampler.kinds);
    for (uint32_t kind = 0; pool && kind < pool->count; kind++)
        sampler.kinds[kind] = kind;
    double *smm = Memory_zeroed(subsets, sizeof *smm);
    double *fwp = Memory_zeroed(subsets, sizeof *fwp);
    StaticMatching matching = {.pairs = pairs, .subsets = subsets};
    for (uint32_t subset = 0; subset < subsets && !Cancel_requested(cancel); subset++) {
        Room room;
        fill_room(&sampler, &room, pairs);
        for (uint32_t slot = 0; slot < pairs && !Cancel_requested(cancel); slot++) {
            const Agent agent = Room_agent(&room, Room_seat(&room, slot));
            const uint32_t partners =
                Search_count(&room, &sampler.compatibility, &agent, UINT32_MAX);
            matching.mutual_edges += partners / 2.0;
            matching.hard += Compatibility_class(&sampler.compatibility, agent.kind) == CLASS_HARD;
            fwp[subset] += partners == 0;
        }
        fwp[subset] /= pairs;
        smm[subset] = matched_share(&sampler, &room, pairs, cancel);
        if (rules) {
            add_exchanges(&matching, params, rules, &room, cancel);
        } else {
            matching.transplants += round(smm[subset] * pairs);
            matching.bound = matching.transplants;
        }
        Room_free(&room);
    }
    matching.mutual_edges /= subsets;
    matching.hard /= subsets;
    matching.transplants /= subsets;
    matching.bound /= subsets;
    matching.smm = Interval_mean(smm, subsets);
    matching.fwp = Interval_mean(fwp, subsets);
    Clearing_free(&sampler.clearing);
    free(sampler.kinds);
    free(smm);
    free(fwp);
    return matching;
}

uint32_t StaticMatching_usual_subsets(uint32_t pairs) {
    return (uint32_t)Number_clamp((int)(20000 / pairs), 5, 500);
}

size_t StaticMatching_curve_sizes(uint32_t largest, uint32_t *sizes, size_t most) {
    size_t count = 0;
    for (size_t i = 1; i <= most; i++) {
        const uint32_t size = (uint32_t)lround(pow(largest, (double)i / (double)most));
        if (count == 0 || size > sizes[count - 1])
            sizes[count++] = size;
    }
    return count;
}

double StaticMatching_smm_limit(const Params *params) {
    Params swaps = *params;
    swaps.rules = RULES_USUAL;
    return Prediction_large_market(&swaps, POLICY_GREEDY).of[GROUP_ALL][MEASURE_MATCH_RATE];
}

double StaticMatching_implied_lambda(double smm) {
    return smm > 0 ? 2 / smm - 2 : (double)NAN;
}
