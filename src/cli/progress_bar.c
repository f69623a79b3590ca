#include "matchtop/cli/progress_bar.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>
#include <uv.h>

enum { BAR_WIDTH = 30, LINE_WIDTH = 72 };

ProgressBar ProgressBar_start(const char *title, const atomic_uint_fast64_t *done, double total) {
    return (ProgressBar){title, done, total, uv_hrtime(), false};
}

void ProgressBar_draw(void *context) {
    static const char FULL[BAR_WIDTH + 1] = "##############################";
    ProgressBar *bar = context;
    const double share = fmin(0.99, (double)atomic_load(bar->done) / bar->total);
    const double seconds = (double)(uv_hrtime() - bar->started) / 1e9;
    if (!isatty(STDERR_FILENO) || !(share > 0 || seconds > 1))
        return;
    bar->shown = true;
    /* One long solve has no steps to count. */
    if (!(share > 0)) {
        fprintf(stderr, "\r%s: %.0f s so far; Ctrl-C stops it", bar->title, seconds);
        return;
    }
    const double left = ceil(seconds * (1 - share) / share);
    const Label time = left < 120    ? Label_of("%.0f s", left)
                       : left < 7200 ? Label_of("%.0f min", left / 60)
                                     : Label_of("%.3g h", left / 3600);
    fprintf(stderr, "\r%-*s", LINE_WIDTH,
            Sentence_of("%s [%-*.*s] %2.0f%%  %s left", bar->title, BAR_WIDTH,
                        (int)(share * BAR_WIDTH), FULL, 100 * share, time.text)
                .text);
}

void ProgressBar_clear(const ProgressBar *bar) {
    if (bar->shown)
        fprintf(stderr, "\r%*s\r", LINE_WIDTH + 2, "");
}

bool ProgressBar_run_sweep(const char *title, Sweep *sweep, unsigned threads) {
    ProgressBar bar = ProgressBar_start(title, &sweep->arrivals, Sweep_expected_arrivals(sweep));
    const bool whole = Sweep_run(sweep, threads, ProgressBar_draw, &bar);
    ProgressBar_clear(&bar);
    return whole;
}
