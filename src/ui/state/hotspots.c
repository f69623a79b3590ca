#include "matchtop/ui/state/hotspots.h"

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
