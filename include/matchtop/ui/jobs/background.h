/* Gives libuv's workers what the views are missing, and cancels what has gone stale. */
#ifndef MATCHTOP_UI_JOBS_BACKGROUND_H
#define MATCHTOP_UI_JOBS_BACKGROUND_H

#include <uv.h>

#include "matchtop/ui/state/dashboard.h"

typedef struct Errand Errand;

typedef struct {
    uv_loop_t *loop;
    Dashboard *dashboard;
    void (*on_result)(uv_loop_t *loop); /* may be NULL */
    Errand *errands;                    /* under way */
    unsigned what_if_threads;
    bool stopped;
} Background;

/* `cores` is how many it may keep busy. */
Background Background_of(uv_loop_t *loop, Dashboard *dashboard, unsigned cores);
/* Call it after anything that may have changed the parameters or the view, before drawing. */
void Background_update(Background *background);
/* Cancels everything but an export. */
void Background_stop(Background *background);
bool Background_is_exporting(const Background *background);

#endif
