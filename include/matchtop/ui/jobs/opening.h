/* Reading a pool or a scenario away from the loop, and then putting it in place of the market. */
#ifndef MATCHTOP_UI_JOBS_OPENING_H
#define MATCHTOP_UI_JOBS_OPENING_H

#include "matchtop/ui/state/dashboard.h"

/* Stands alone, so that it can be read on another thread. */
typedef struct {
    Sentence path;
    uint64_t attempt;
    Stage stage;
    Settings settings; /* at first, the rules that a pool takes over */
    Lesson lesson;
    Pool *pool;
    size_t variants_dropped;
    bool is_scenario, read, altruists_dropped;
    Error error;
} Opening;

void Opening_prepare(Opening *opening, const Dashboard *dashboard);
void Opening_read(Opening *opening);
/* Frees it too. If it has failed or was given up, the market stays as it is. */
void Opening_finish(Opening *opening, Dashboard *dashboard);

#endif
