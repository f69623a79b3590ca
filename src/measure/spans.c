#include "matchtop/measure/spans.h"

#include <math.h>

/* A mean over fewer agents is too far from normal for a t interval. */
#define FEWEST_AGENTS 30

/* Returns the number of agents that the measure rests on. */
static double list_ratios(Spans spans, Group group, Measure measure, Ratio *ratios) {
    const bool by_day = measure >= MEASURE_POOL_SIZE && !Measure_is_share(measure);
    double agents = 0;
    for (size_t i = 0; i < spans.count; i++) {
        ratios[i] = Totals_ratio(&spans.items[i], group, measure);
        agents += by_day ? Totals_group(&spans.items[i], group).arrived : ratios[i].denominator;
    }
    return agents;
}

static Estimate resting_on(double agents, Measure measure, Estimate estimate) {
    if (agents < FEWEST_AGENTS)
        estimate.ci95 = NAN;
    /* The rule of three: an outcome not seen in n trials may still have chance 3/n. */
    if (measure == MEASURE_MATCH_RATE && estimate.ci95 < 3 / agents)
        estimate.ci95 = 3 / agents;
    return estimate;
}

Estimate Spans_estimate(Spans spans, Group group, Measure measure) {
    Ratio ratios[INTERVAL_MOST_SAMPLES] = {{0, 0}};
    const double agents = list_ratios(spans, group, measure, ratios);
    return resting_on(agents, measure, Interval_ratio(ratios, spans.count));
}

Estimate Spans_difference(Spans a, Spans b, Group group, Measure measure) {
    Ratio ratios_a[INTERVAL_MOST_SAMPLES] = {{0, 0}};
    Ratio ratios_b[INTERVAL_MOST_SAMPLES] = {{0, 0}};
    const double agents =
        fmin(list_ratios(a, group, measure, ratios_a), list_ratios(b, group, measure, ratios_b));
    return resting_on(agents, measure, Interval_paired_difference(ratios_a, ratios_b, a.count));
}

Estimate Batches_estimate(const Batches *batches, Group group, Measure measure) {
    return Spans_estimate((Spans){batches->spans, batches->count}, group, measure);
}

void Batches_join(Batches *batches, const Batches *other, size_t joined_before) {
    for (size_t i = 0; i < other->count; i++) {
        if (batches->count < INTERVAL_MOST_BATCHES)
            batches->spans[batches->count++] = other->spans[i];
        else
            Totals_add(&batches->spans[(joined_before * other->count + i) % INTERVAL_MOST_BATCHES],
                       &other->spans[i], 1);
    }
}
