/* Static pools: the share in a maximum matching (SMM), and the share with no partner (FWP). */
#ifndef MATCHTOP_EXPERIMENT_STATIC_MATCHING_H
#define MATCHTOP_EXPERIMENT_STATIC_MATCHING_H

#include "matchtop/base/budget.h"
#include "matchtop/model/params.h"
#include "matchtop/stats/interval.h"

typedef struct {
    uint32_t pairs;
    uint32_t subsets;
    double hard, mutual_edges; /* means over the subsets */
    Estimate smm, fwp;
    double transplants, bound; /* the most that were found, and that there can be; means too */
} StaticMatching;

/* Averages over random subsets of the pool, or over draws of the two-type model. The transplants
 * are by the cycles and chains of `rules`, with all of the pool's altruists; by swaps for NULL. */
StaticMatching StaticMatching_measure(const Params *params, const Rules *rules, uint32_t pairs,
                                      uint32_t subsets, uint64_t seed, const Cancel *cancel);
/* Enough subsets for a smooth curve, at about the same cost for each size. */
uint32_t StaticMatching_usual_subsets(uint32_t pairs);
/* Sizes for a curve up to `largest`; returns how many were written. */
size_t StaticMatching_curve_sizes(uint32_t largest, uint32_t *sizes, size_t most);
/* What SMM tends to as a two-type pool grows; NAN if p or q is a 0 that prevents it. */
double StaticMatching_smm_limit(const Params *params);
/* The lambda whose limit is this SMM; NAN for an SMM of 0. */
double StaticMatching_implied_lambda(double smm);

#endif
