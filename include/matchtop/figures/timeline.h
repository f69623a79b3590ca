/* Charts of a live run's recent past. */
#ifndef MATCHTOP_FIGURES_TIMELINE_H
#define MATCHTOP_FIGURES_TIMELINE_H

#include "matchtop/figures/stays.h"
#include "matchtop/live/ghost.h"
#include "matchtop/live/population.h"

#define TIMELINE_MOST_REGIMES 10

/* What held on the days that the time charts show, newest first, and theory's values for each. */
typedef struct {
    Regime regimes[TIMELINE_MOST_REGIMES];
    Prediction theory[TIMELINE_MOST_REGIMES];
    size_t count;
    const Ghost *ahead, *left; /* drawn faint; may be NULL */
} Timeline;

/* Without the theory and the ghosts, which the caller fills in. It leaves out past regimes too
 * brief to see. */
Timeline Timeline_of(const LiveRun *live);
/* The leading run, in a band of all the runs. */
Chart *Timeline_pool_size(Figure *figure, const LiveRun *live, const Timeline *timeline, Type type);
Chart *Timeline_match_rates(Figure *figure, const LiveRun *live, const Timeline *timeline);
/* The compared variants overlaid: the leading run's H pool, or else rolling means of all runs. */
Chart *Timeline_compared(Figure *figure, const LiveRun *live, Type type, Measure measure);
/* Adds a gauge's rolling means over the chart's days, with their intervals. */
void Timeline_trace_means(const Chart *chart, Series *series, const Gauge *gauge, Type type,
                          Measure measure);
/* The latest of the first `made` changes that lie on the chart's x axis. */
void Timeline_mark_changes(Chart *chart, const Changes *changes, size_t made, bool of_policy);

#endif
