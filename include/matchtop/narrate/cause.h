/* Why a match rate is not what a class would expect. */
#ifndef MATCHTOP_NARRATE_CAUSE_H
#define MATCHTOP_NARRATE_CAUSE_H

#include "matchtop/live/gauge_set.h"
#include "matchtop/theory/prediction.h"

/* Under the paper's rules patience costs no matches, so a loss needs its cause. NULL for none. */
const char *Cause_of_loss(const Gauge *gauge);
/* After a change the live market's rate lags with its pool, which is easily put down to the change.
 * NULL for none. */
const char *Cause_of_lag(const GaugeSet *gauges, const Prediction *theory, Group group);

#endif
