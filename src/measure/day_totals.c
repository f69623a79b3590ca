#include "matchtop/measure/day_totals.h"

void DayTotals_take(DayTotals *totals, const Simulation *simulation) {
    totals->day = simulation->now;
    for (size_t i = 0; i < simulation->market_count; i++)
        totals->markets[i] = Totals_of(&simulation->markets[i], simulation->now);
}
