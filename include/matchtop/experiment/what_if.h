/* Variants along one parameter, computed a point at a time, coarse first. */
#ifndef MATCHTOP_EXPERIMENT_WHAT_IF_H
#define MATCHTOP_EXPERIMENT_WHAT_IF_H

#include "matchtop/experiment/summary.h"
#include "matchtop/theory/chain.h"

#define WHAT_IF_MOST_POINTS 32
#define WHAT_IF_PASSES 4

typedef struct {
    double x;
    int passes; /* that are done; 0 while there are no figures */
    Summary summaries[MOST_VARIANTS];
    Prediction theory[MOST_VARIANTS];
} WhatIfPoint;

typedef struct {
    Params params;
    Variants variants;
    Param param;
    uint64_t seed;
    WhatIfPoint points[WHAT_IF_MOST_POINTS];
    size_t count;
    size_t current; /* the point at the parameter's present value */
    size_t order[WHAT_IF_MOST_POINTS];
    size_t tasks_given;
} WhatIf;

/* Stands alone, so that it can be computed on another thread. */
typedef struct {
    Scenario scenario;
    size_t index;
    WhatIfPoint point;
} WhatIfTask;

void WhatIf_init(WhatIf *what_if, const Params *params, const Variants *variants, Param param,
                 uint64_t seed);
/* False when all have been given out. */
bool WhatIf_next_task(WhatIf *what_if, WhatIfTask *task);
void WhatIfTask_compute(WhatIfTask *task, const Cancel *cancel);
void WhatIf_take(WhatIf *what_if, const WhatIfTask *task);
/* From 0 to 1. */
double WhatIf_progress(const WhatIf *what_if);

#endif
