#include "matchtop/live/population.h"

double Population_waiting(const LiveRun *live, Group group) {
    return Totals_waiting(&live->worlds.latest[0].markets[live->gauges.live->market], group);
}

bool Population_has(const LiveRun *live, Type type) {
    return Params_type_rate(&live->measured, type) > 0 || Population_waiting(live, (Group)type) > 0;
}

Type Population_main_type(const LiveRun *live) {
    return Params_type_rate(&live->measured, TYPE_HARD) > 0 ? TYPE_HARD : TYPE_EASY;
}
