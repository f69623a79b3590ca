/* The dashboard as it stood between a lesson's steps, for going back to. */
#ifndef MATCHTOP_UI_STATE_WAYPOINTS_H
#define MATCHTOP_UI_STATE_WAYPOINTS_H

#include "matchtop/lesson/player.h"
#include "matchtop/live/floor.h"
#include "matchtop/ui/state/view.h"

/* One step's result and the next one's question share one, since the market holds still. */
typedef struct {
    Script script;
    double day;
    double speed;
    const View *covered_view;
    EventLog event_log;
    Floor floor;
} Waypoint;

/* Starts zeroed. */
typedef struct {
    Waypoint *items; /* the one before each step, and the one after the last */
    size_t count;
    size_t goal_step; /* of the way back that is under way */
    Phase goal_phase;
} Waypoints;

/* Drops those from `index` on, and returns that place for the caller to fill. */
Waypoint *Waypoints_renew(Waypoints *waypoints, size_t index);
void Waypoints_free(Waypoints *waypoints);

#endif
