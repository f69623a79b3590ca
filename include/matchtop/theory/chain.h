/* The stationary law of (H waiting, E waiting), a Markov chain under greedy and patient. */
#ifndef MATCHTOP_THEORY_CHAIN_H
#define MATCHTOP_THEORY_CHAIN_H

#include "matchtop/base/budget.h"
#include "matchtop/theory/prediction.h"

/* Limits on states times bandwidth squared: about two seconds, and about a twentieth of one. */
#define CHAIN_FULL_EFFORT 2e9
#define CHAIN_QUICK_EFFORT 5e7

/* chance[i] is that of first + i agents waiting. */
typedef struct {
    int first, count;
    double *chance;
} SizeLaw;

typedef struct {
    Prediction prediction;
    SizeLaw sizes[TYPE_COUNT]; /* empty unless the prediction is exact */
} Solution;

/* The exact solution, or the large-market prediction if there is no chain or it is too large. */
Solution Chain_solve(const Params *params, Policy policy, double effort, const Cancel *cancel);
void Solution_free(Solution *solution);

#endif
