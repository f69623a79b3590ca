/* The stationary law of (H waiting, E waiting), a Markov chain under greedy and patient. */
#ifndef MATCHTOP_THEORY_CHAIN_H
#define MATCHTOP_THEORY_CHAIN_H

#include "matchtop/base/budget.h"
#include "matchtop/theory/prediction.h"

typedef struct {
    double most_work; /* states times bandwidth squared; 1e9 take about a second */
    double edge_mass; /* the window of states grows until less than this lies on any open edge */
} ChainEffort;

#define CHAIN_FULL_EFFORT ((ChainEffort){2e9, 1e-8})
#define CHAIN_QUICK_EFFORT ((ChainEffort){5e7, 1e-8})
#define CHAIN_NO_EFFORT ((ChainEffort){0, 1})
/* Right to more digits than a screen shows, in half the memory at the defaults. */
#define CHAIN_SCREEN_EFFORT ((ChainEffort){2e9, 1e-6})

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
Solution Chain_solve(const Params *params, Policy policy, ChainEffort effort, const Cancel *cancel);
void Solution_free(Solution *solution);

#endif
