/* A best packing with its ties broken at random. Shuffling the vertices is not enough: the solver
 * would still lean to some forms, such as a chain over a cycle of the same pairs, and with bridges
 * that moves the match rate. */
#ifndef MATCHTOP_MODEL_PACKING_TIES_H
#define MATCHTOP_MODEL_PACKING_TIES_H

#include "matchtop/model/packing/packing.h"
#include "matchtop/stats/random.h"

/* As Packing_solve. In a small graph every best packing is equally likely. In a larger one the
 * exchanges around each donor are drawn again. */
Packing Ties_solve(const ArcGraph *graph, PackingRules rules, Random *random, const Cancel *cancel);

#endif
