#include "matchtop/measure/totals.h"

#include <math.h>

/* A mean over fewer agents is too far from normal for a t interval. */
#define FEWEST_AGENTS 30
#define DAYS_A_YEAR 365

Totals Totals_of(const Market *market, double now) {
    Totals totals = {.days = now};
    for (Class class = 0; class < CLASS_COUNT; class ++) {
        const Ledger *ledger = &market->classes[class];
        const uint64_t waiting =
            ledger->arrived - ledger->left[FATE_MATCHED] - ledger->left[FATE_PERISHED];
        GroupTotals *of_group = &totals.classes[class];
        of_group->arrived = (double)ledger->arrived;
        of_group->agent_days = waiting ? (double)waiting * now - ledger->arrival_days : 0;
        for (Fate fate = 0; fate < FATE_COUNT; fate++) {
            of_group->left[fate] = (double)ledger->left[fate];
            of_group->stay[fate] = ledger->stay[fate];
            of_group->agent_days += ledger->stay[fate];
        }
    }
    return totals;
}

static void add_totals(GroupTotals *of_group, const GroupTotals *other, double sign) {
    of_group->arrived += sign * other->arrived;
    of_group->agent_days += sign * other->agent_days;
    for (Fate fate = 0; fate < FATE_COUNT; fate++) {
        of_group->left[fate] += sign * other->left[fate];
        of_group->stay[fate] += sign * other->stay[fate];
    }
}

void Totals_add(Totals *totals, const Totals *other, double sign) {
    totals->days += sign * other->days;
    for (Class class = 0; class < CLASS_COUNT; class ++)
        add_totals(&totals->classes[class], &other->classes[class], sign);
}

Totals Totals_since(const Totals *now, const Totals *before) {
    Totals span = *now;
    Totals_add(&span, before, -1);
    return span;
}

GroupTotals Totals_group(const Totals *totals, Group group) {
    GroupTotals of_group = {0};
    for (Class class = 0; class < CLASS_COUNT; class ++)
        if (Group_includes(group, class))
            add_totals(&of_group, &totals->classes[class], 1);
    return of_group;
}

double Totals_waiting(const Totals *totals, Group group) {
    const GroupTotals of_group = Totals_group(totals, group);
    return of_group.arrived - of_group.left[FATE_MATCHED] - of_group.left[FATE_PERISHED];
}

static Ratio ratio_of(const Totals *totals, Group group, Measure measure) {
    const GroupTotals of_group = Totals_group(totals, group);
    const double left = of_group.left[FATE_MATCHED] + of_group.left[FATE_PERISHED];
    switch (measure) {
    case MEASURE_MATCH_RATE:
        return (Ratio){of_group.left[FATE_MATCHED], left};
    case MEASURE_WAITING_TIME:
        return (Ratio){of_group.stay[FATE_MATCHED] + of_group.stay[FATE_PERISHED], left};
    case MEASURE_MATCHING_TIME:
        return (Ratio){of_group.stay[FATE_MATCHED], of_group.left[FATE_MATCHED]};
    case MEASURE_TRANSPLANTS:
        return (Ratio){DAYS_A_YEAR * of_group.left[FATE_MATCHED], totals->days};
    default: /* a pool of n agents waits n patient-years a year */
        return (Ratio){fmax(0, of_group.agent_days), totals->days};
    }
}

double Totals_measure(const Totals *totals, Group group, Measure measure) {
    const Ratio ratio = ratio_of(totals, group, measure);
    return Interval_ratio(&ratio, 1).value;
}

/* Returns the number of agents that the measure rests on. */
static double list_ratios(Spans spans, Group group, Measure measure, Ratio *ratios) {
    const bool by_day = measure >= MEASURE_POOL_SIZE;
    double agents = 0;
    for (size_t i = 0; i < spans.count; i++) {
        ratios[i] = ratio_of(&spans.items[i], group, measure);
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
