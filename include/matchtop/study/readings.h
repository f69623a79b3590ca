/* Figures read off a monitor. They cover its measured window unless they say otherwise. */
#ifndef MATCHTOP_STUDY_READINGS_H
#define MATCHTOP_STUDY_READINGS_H

#include "matchtop/study/monitor.h"

Tally Readings_now(const Monitor *monitor, size_t market);
Estimate Readings_estimate(const Monitor *monitor, size_t market, Group group, Measure measure);
/* The estimate as it stood at an earlier snapshot. */
Estimate Readings_estimate_at(const Monitor *monitor, const Snapshot *end, size_t market,
                              Group group, Measure measure);
/* A market's measure less greedy's, with a paired interval. */
Estimate Readings_against_greedy(const Monitor *monitor, size_t market, Group group,
                                 Measure measure);
/* Over the d days or so that end at the sample of this age, or now for READINGS_NOW. */
Tally Readings_rolling(const Monitor *monitor, size_t market, size_t age);
#define READINGS_NOW SIZE_MAX
/* The stays of one type with one fate, or with either for FATE_COUNT. */
void Readings_waits(const Monitor *monitor, size_t market, Type type, Fate fate,
                    Distribution *waits);
Ledger Readings_pair(const Monitor *monitor, Policy policy, uint32_t pair);
/* One plain sentence on what is happening in a market. */
Sentence Readings_summary(const Monitor *monitor);

#endif
