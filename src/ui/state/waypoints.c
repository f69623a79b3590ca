#include "matchtop/ui/state/waypoints.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

static void drop_from(Waypoints *waypoints, size_t index) {
    while (waypoints->count > index)
        Script_free(&waypoints->items[--waypoints->count].script);
}

Waypoint *Waypoints_renew(Waypoints *waypoints, size_t index) {
    drop_from(waypoints, index);
    waypoints->count = index + 1;
    waypoints->items = Memory_resize(waypoints->items, waypoints->count, sizeof(Waypoint));
    return &waypoints->items[index];
}

void Waypoints_free(Waypoints *waypoints) {
    drop_from(waypoints, 0);
    free(waypoints->items);
    waypoints->items = NULL;
}
