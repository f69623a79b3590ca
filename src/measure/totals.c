#include "matchtop/measure/totals.h"

#include <math.h>

Totals Totals_of(const Market *market, double now) {
    const Dealings *dealings = &market->dealings;
    Totals totals = {.days = now,
                     .whole_chains = (double)dealings->whole_chains,
                     .failed_offers = (double)dealings->failed_offers};
    for (Class class = 0; class < CLASS_COUNT; class ++) {
        const Ledger *ledger = &market->classes[class];
        const uint64_t waiting =
            ledger->arrived - ledger->left[FATE_MATCHED] - ledger->left[FATE_PERISHED];
        GroupTotals *of_group = &totals.classes[class];
        of_group->arrived = (double)ledger->arrived;
        of_group->by_three_way = (double)dealings->by_three_way[class];
        of_group->by_chain = (double)dealings->by_chain[class];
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
    of_group->by_three_way += sign * other->by_three_way;
    of_group->by_chain += sign * other->by_chain;
    of_group->agent_days += sign * other->agent_days;
    for (Fate fate = 0; fate < FATE_COUNT; fate++) {
        of_group->left[fate] += sign * other->left[fate];
        of_group->stay[fate] += sign * other->stay[fate];
    }
}

void Totals_add(Totals *totals, const Totals *other, double sign) {
    totals->days += sign * other->days;
    totals->whole_chains += sign * other->whole_chains;
    totals->failed_offers += sign * other->failed_offers;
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

static double by_swap(const GroupTotals *of_group) {
    return of_group->left[FATE_MATCHED] - of_group->by_three_way - of_group->by_chain;
}

/* An offer is to several agents, so it belongs to no group but all. */
static Ratio failed_offers(const Totals *totals, const GroupTotals *all) {
    return (Ratio){totals->failed_offers, totals->failed_offers + by_swap(all) / 2 +
                                              all->by_three_way / 3 + totals->whole_chains};
}

Ratio Totals_ratio(const Totals *totals, Group group, Measure measure) {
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
    case MEASURE_BY_SWAP:
        return (Ratio){by_swap(&of_group), of_group.left[FATE_MATCHED]};
    case MEASURE_BY_THREE_WAY:
        return (Ratio){of_group.by_three_way, of_group.left[FATE_MATCHED]};
    case MEASURE_BY_CHAIN:
        return (Ratio){of_group.by_chain, of_group.left[FATE_MATCHED]};
    case MEASURE_OFFERS_FAILED:
        return group == GROUP_ALL ? failed_offers(totals, &of_group) : (Ratio){0, 0};
    default: /* a pool of n agents waits n patient-years a year */
        return (Ratio){fmax(0, of_group.agent_days), totals->days};
    }
}

double Totals_measure(const Totals *totals, Group group, Measure measure) {
    const Ratio ratio = Totals_ratio(totals, group, measure);
    return Interval_ratio(&ratio, 1).value;
}

double Ledger_measure(const Ledger *ledger, Measure measure) {
    Totals totals = {0};
    for (Fate fate = 0; fate < FATE_COUNT; fate++) {
        totals.classes[0].left[fate] = (double)ledger->left[fate];
        totals.classes[0].stay[fate] = ledger->stay[fate];
    }
    return Totals_measure(&totals, GROUP_ALL, measure);
}

void Ledger_subtract(Ledger *ledger, const Ledger *before) {
    ledger->arrived -= before->arrived;
    for (Fate fate = 0; fate < FATE_COUNT; fate++) {
        ledger->left[fate] -= before->left[fate];
        ledger->stay[fate] -= before->stay[fate];
    }
}
