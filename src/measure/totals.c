#include "matchtop/measure/totals.h"

#include <math.h>

/* A mean over fewer agents is too far from normal for a t interval. */
#define FEWEST_AGENTS 30
#define DAYS_A_YEAR 365

Tally Tally_of(const Market *market, double now) {
    Tally tally = {.days = now};
    for (Class class = 0; class < CLASS_COUNT; class ++) {
        const Ledger *ledger = &market->classes[class];
        const uint64_t waiting =
            ledger->arrived - ledger->left[FATE_MATCHED] - ledger->left[FATE_PERISHED];
        Totals *totals = &tally.classes[class];
        totals->arrived = (double)ledger->arrived;
        totals->agent_days = waiting ? (double)waiting * now - ledger->arrival_days : 0;
        for (Fate fate = 0; fate < FATE_COUNT; fate++) {
            totals->left[fate] = (double)ledger->left[fate];
            totals->stay[fate] = ledger->stay[fate];
            totals->agent_days += ledger->stay[fate];
        }
    }
    return tally;
}

static void add_totals(Totals *totals, const Totals *other, double sign) {
    totals->arrived += sign * other->arrived;
    totals->agent_days += sign * other->agent_days;
    for (Fate fate = 0; fate < FATE_COUNT; fate++) {
        totals->left[fate] += sign * other->left[fate];
        totals->stay[fate] += sign * other->stay[fate];
    }
}

void Tally_add(Tally *tally, const Tally *other, double sign) {
    tally->days += sign * other->days;
    for (Class class = 0; class < CLASS_COUNT; class ++)
        add_totals(&tally->classes[class], &other->classes[class], sign);
}

Tally Tally_since(const Tally *now, const Tally *before) {
    Tally span = *now;
    Tally_add(&span, before, -1);
    return span;
}

Totals Tally_group(const Tally *tally, Group group) {
    Totals totals = {0};
    for (Class class = 0; class < CLASS_COUNT; class ++)
        if (Group_includes(group, class))
            add_totals(&totals, &tally->classes[class], 1);
    return totals;
}

double Tally_waiting(const Tally *tally, Group group) {
    const Totals totals = Tally_group(tally, group);
    return totals.arrived - totals.left[FATE_MATCHED] - totals.left[FATE_PERISHED];
}

static Ratio ratio_of(const Tally *tally, Group group, Measure measure) {
    const Totals totals = Tally_group(tally, group);
    const double left = totals.left[FATE_MATCHED] + totals.left[FATE_PERISHED];
    switch (measure) {
    case MEASURE_MATCH_RATE:
        return (Ratio){totals.left[FATE_MATCHED], left};
    case MEASURE_WAITING_TIME:
        return (Ratio){totals.stay[FATE_MATCHED] + totals.stay[FATE_PERISHED], left};
    case MEASURE_MATCHING_TIME:
        return (Ratio){totals.stay[FATE_MATCHED], totals.left[FATE_MATCHED]};
    case MEASURE_TRANSPLANTS:
        return (Ratio){DAYS_A_YEAR * totals.left[FATE_MATCHED], tally->days};
    default: /* a pool of n agents waits n patient-years a year */
        return (Ratio){fmax(0, totals.agent_days), tally->days};
    }
}

double Tally_measure(const Tally *tally, Group group, Measure measure) {
    const Ratio ratio = ratio_of(tally, group, measure);
    return Interval_ratio(&ratio, 1).value;
}

/* Returns the number of agents that the measure rests on. */
static double list_ratios(Spans spans, Group group, Measure measure, Ratio *ratios) {
    const bool by_day = measure >= MEASURE_POOL_SIZE;
    double agents = 0;
    for (size_t i = 0; i < spans.count; i++) {
        ratios[i] = ratio_of(&spans.items[i], group, measure);
        agents += by_day ? Tally_group(&spans.items[i], group).arrived : ratios[i].denominator;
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
            Tally_add(&batches->spans[(joined_before * other->count + i) % INTERVAL_MOST_BATCHES],
                      &other->spans[i], 1);
    }
}
