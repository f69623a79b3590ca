#include "matchtop/ui/state/hotspots.h"

#include <math.h>

#include "matchtop/base/number.h"

void Hotspots_add(Hotspots *hotspots, Hotspot hotspot) {
    if (hotspots->count < MOST_HOTSPOTS)
        hotspots->items[hotspots->count++] = hotspot;
}

void Hotspots_add_button(Hotspots *hotspots, Rect rect, Command click) {
    Hotspots_add(hotspots, (Hotspot){.rect = rect, .click = click});
}

Hotspot Hotspots_at(const Hotspots *hotspots, int x, int y) {
    for (size_t i = hotspots->count; i-- > 0;)
        if (Rect_contains(hotspots->items[i].rect, x, y))
            return hotspots->items[i];
    return (Hotspot){.click = {COMMAND_NONE, 0}};
}

double Hotspot_day(const Hotspot *hotspot, int x) {
    const double a_column = (hotspot->last_day - hotspot->first_day) / hotspot->rect.width;
    if (!(a_column > 0))
        return NAN;
    const double step = Number_round_step(a_column / 4);
    return step * round((hotspot->first_day + (x - hotspot->rect.x + 0.5) * a_column) / step);
}
