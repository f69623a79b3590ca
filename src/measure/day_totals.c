#include "matchtop/measure/day_totals.h"

void DayTotals_take(DayTotals *totals, const Simulation *simulation) {
    totals->day = simulation->now;
    for (size_t i = 0; i < simulation->market_count; i++)
        totals->markets[i] = Totals_of(Simulation_read_market(simulation, i), simulation->now);
}
