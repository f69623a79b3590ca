#include "matchtop/model/packing/packing.h"

#include <stdlib.h>

#include "matchtop/model/packing/seniority.h"
#include "matchtop/model/packing/solver.h"
#include "matchtop/model/packing/swaps.h"

enum { SHORT_CHAIN = 4 };

const PackingLimits PACKING_LIMITS = {
    .effort = INT64_C(16000000000),
    .branching = INT64_C(1000000000),
    .listed = 8,
    .cuts = 40,
    .dives = true,
    .seeks_ceiling = true,
    .megabytes = 150,
};

static bool any_donor_gives(const ArcGraph *graph) {
    const uint64_t *rows = ArcGraph_row(graph, graph->pairs);
    for (size_t word = 0; word < (size_t)graph->donors * graph->words; word++)
        if (rows[word])
            return true;
    return false;
}

/* Long chains slow the simplex method, and seldom add to a large packing. So half of the effort may
 * go to shorter ones first. Returns what it spent. */
static Budget start_short(ExchangeList *best, Catalogue catalogue, PackingLimits limits,
                          const Cancel *cancel) {
    catalogue.rules.chains = SHORT_CHAIN;
    catalogue.rules.transplants_only = true;
    Catalogue_complete(&catalogue, best, cancel);
    Solver solver = {.catalogue = catalogue,
                     .limits = limits,
                     .effort = {limits.effort / 2, cancel},
                     .best = *best};
    Solver_run(&solver);
    *best = solver.best;
    return limits.effort / 2 - solver.effort.left;
}

/* Sets the bound, and whether it is proven. */
static void improve(ExchangeList *best, const Catalogue *catalogue, PackingLimits limits,
                    const Cancel *cancel, Packing *packing) {
    if (catalogue->rules.chains > SHORT_CHAIN)
        limits.effort -= start_short(best, *catalogue, limits, cancel);
    Catalogue_complete(catalogue, best, cancel);
    Solver solver = {.catalogue = *catalogue,
                     .limits = limits,
                     .effort = {limits.effort, cancel},
                     .best = *best};
    packing->proven = Solver_run(&solver);
    packing->bound = (uint32_t)solver.bounds.of[CRITERION_TRANSPLANTS];
    *best = solver.best;
}

Packing Packing_solve_within(const ArcGraph *graph, PackingRules rules, PackingLimits limits,
                             const Cancel *cancel) {
    if (!any_donor_gives(graph))
        rules.chains = 0;
    ArcGraph reversed = ArcGraph_reversed(graph, cancel);
    ExchangeList best = Swaps_match(graph, &reversed, cancel);
    Packing packing = {.bound = 2 * (uint32_t)best.count, .proven = true};
    if (rules.cycles == 3 || rules.chains > 0) {
        Catalogue catalogue =
            Catalogue_new(graph, &reversed, rules, limits.listed * graph->pairs, cancel);
        improve(&best, &catalogue, limits, cancel, &packing);
        if (rules.favours_earlier)
            Seniority_apply(&best, graph, &reversed, cancel);
        if (!packing.proven)
            Catalogue_complete(&catalogue, &best, cancel);
        Catalogue_free(&catalogue);
    }
    ArcGraph_free(&reversed);
    packing.items = best.items;
    packing.count = best.count;
    packing.transplants = (uint32_t)ExchangeList_score(&best, graph).of[CRITERION_TRANSPLANTS];
    packing.proven &= !Cancel_requested(cancel);
    return packing;
}

Packing Packing_solve(const ArcGraph *graph, PackingRules rules, const Cancel *cancel) {
    return Packing_solve_within(graph, rules, PACKING_LIMITS, cancel);
}

void Packing_free(Packing *packing) {
    free(packing->items);
    *packing = (Packing){0};
}
