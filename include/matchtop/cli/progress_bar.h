/* A progress bar on standard error, if that is a terminal. */
#ifndef MATCHTOP_CLI_PROGRESS_BAR_H
#define MATCHTOP_CLI_PROGRESS_BAR_H

#include "matchtop/experiment/sweep.h"

typedef struct {
    const char *title;
    const atomic_uint_fast64_t *done;
    double total;
    uint64_t started; /* in nanoseconds */
    bool shown;
} ProgressBar;

ProgressBar ProgressBar_start(const char *title, const atomic_uint_fast64_t *done, double total);
/* Takes a ProgressBar, as a watcher of Tasks. */
void ProgressBar_draw(void *context);
void ProgressBar_clear(const ProgressBar *bar);
/* Sweep_run under a bar. */
bool ProgressBar_run_sweep(const char *title, Sweep *sweep, unsigned threads);

#endif
