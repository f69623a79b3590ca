#include "matchtop/experiment/summary.h"

#include <math.h>

Summary Summary_of(const Outcome *outcome) {
    Summary summary = {
        .policy = outcome->policy,
        .total = outcome->total,
        .loss_ratio = Outcome_loss_ratio(outcome),
    };
    for (Group group = 0; group < GROUP_COUNT; group++)
        for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
            summary.estimates[group][measure] = Batches_estimate(&outcome->batches, group, measure);
    summary.too_short = isnan(summary.estimates[GROUP_ALL][MEASURE_MATCH_RATE].ci95);
    return summary;
}
