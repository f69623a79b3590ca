/* A market's totals at one moment or, as a difference, over a span of days. */
#ifndef MATCHTOP_MEASURE_TOTALS_H
#define MATCHTOP_MEASURE_TOTALS_H

#include "matchtop/model/market.h"
#include "matchtop/model/measure.h"
#include "matchtop/stats/interval.h"

#define DAYS_A_YEAR 365

typedef struct {
    double arrived;
    double left[FATE_COUNT];
    double stay[FATE_COUNT];
    double agent_days; /* the pool size, integrated over time */
    double by_three_way, by_chain;
} GroupTotals;

typedef struct {
    double days;
    GroupTotals classes[CLASS_COUNT];
    double whole_chains, failed_offers;
} Totals;

Totals Totals_of(const Market *market, double now);
/* Adds `sign` times `other`. */
void Totals_add(Totals *totals, const Totals *other, double sign);
Totals Totals_since(const Totals *now, const Totals *before);
GroupTotals Totals_group(const Totals *totals, Group group);
/* For totals from day 0, how many are waiting. */
double Totals_waiting(const Totals *totals, Group group);
Ratio Totals_ratio(const Totals *totals, Group group, Measure measure);
/* NAN for a measure over nobody. */
double Totals_measure(const Totals *totals, Group group, Measure measure);

/* A measure for one pair of a pool; not for the pool size. */
double Ledger_measure(const Ledger *ledger, Measure measure);
void Ledger_subtract(Ledger *ledger, const Ledger *before);

#endif
