#include "matchtop/ui/state/shown.h"

void Shown_add(Shown *shown, Hotspot hotspot) {
    if (shown->hotspot_count < MOST_HOTSPOTS)
        shown->hotspots[shown->hotspot_count++] = hotspot;
}

void Shown_add_button(Shown *shown, Rect rect, Command click) {
    Shown_add(shown, (Hotspot){.rect = rect, .click = click});
}

Hotspot Shown_at(const Shown *shown, int x, int y) {
    for (size_t i = shown->hotspot_count; i-- > 0;)
        if (Rect_contains(shown->hotspots[i].rect, x, y))
            return shown->hotspots[i];
    return (Hotspot){.click = {COMMAND_NONE, 0}};
}
