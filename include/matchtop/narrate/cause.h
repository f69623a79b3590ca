/* Why a match rate is not what a class would expect. */
#ifndef MATCHTOP_NARRATE_CAUSE_H
#define MATCHTOP_NARRATE_CAUSE_H

#include "matchtop/live/gauge_set.h"
#include "matchtop/theory/prediction.h"

/* Under the paper's rules patience costs no matches, so a loss needs its cause. NULL for none. */
const char *Cause_of_loss(const Gauge *gauge);
/* Whether it fares worse than a market that always had its rules, for its larger pool, and that is
 * the main reason for a rate below the long run's. Other changes move both markets alike. */
bool Cause_is_backlog(const GaugeSet *gauges, const Prediction *theory, Group group);
/* After a change, a rate that lags with the pool is easily put down to the change. NULL for none.
 */
const char *Cause_of_lag(const Gauge *gauge, const Prediction *theory, Group group);

#endif
