/* How much more the solver may do. Work is counted, never timed, so that where it gives up does not
 * depend on the machine. */
#ifndef MATCHTOP_MODEL_PACKING_EFFORT_H
#define MATCHTOP_MODEL_PACKING_EFFORT_H

#include "matchtop/base/budget.h"

typedef struct {
    Budget left;
    const Cancel *cancel;
} Effort;

static inline bool Effort_remains(const Effort *effort) {
    return effort->left > 0 && !Cancel_requested(effort->cancel);
}

/* False once it is time to stop. */
static inline bool Effort_spend(Effort *effort, Budget cost) {
    effort->left -= cost;
    return Effort_remains(effort);
}

#endif
