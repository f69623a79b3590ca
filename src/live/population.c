#include "matchtop/live/population.h"

#include "matchtop/experiment/run.h"

double Readings_waiting(const Monitor *monitor, Group group) {
    return Totals_waiting(&monitor->worlds.latest[0].markets[LIVE_MARKET], group);
}

Ledger Readings_pair(const Monitor *monitor, Policy policy, uint32_t pair) {
    Ledger ledger = monitor->simulation.markets[policy].pairs[pair];
    Ledger_subtract(&ledger, &monitor->pairs_before[policy][pair]);
    return ledger;
}

bool Readings_has(const Monitor *monitor, Type type) {
    return Params_type_rate(&monitor->measured, type) > 0 ||
           Readings_waiting(monitor, (Group)type) > 0;
}

Type Readings_main_type(const Monitor *monitor) {
    return Params_type_rate(&monitor->measured, TYPE_HARD) > 0 ? TYPE_HARD : TYPE_EASY;
}
