#include "matchtop/ui/state/teaching.h"

#include <math.h>

bool Teaching_is_asking(const Dashboard *dashboard) {
    return dashboard->player.phase == PHASE_ASK;
}

bool Teaching_has_panes(const Dashboard *dashboard) {
    const Player *player = &dashboard->player;
    return player->phase == PHASE_ASK ||
           (player->phase != PHASE_OVER && Player_step(player)->has_own_panes);
}

const View *Teaching_view_beneath(const Dashboard *dashboard) {
    return dashboard->view == dashboard->views->of_lesson ? dashboard->covered_view
                                                          : dashboard->view;
}

void Teaching_show(Dashboard *dashboard) {
    const Player *player = &dashboard->player;
    const Views *views = dashboard->views;
    if (Teaching_has_panes(dashboard))
        Dashboard_show(dashboard, views->of_lesson);
    else if (player->phase != PHASE_OVER && Player_step(player)->view.watched != WATCH_NONE)
        Dashboard_show(dashboard, views->items[Player_step(player)->view.index]);
    else
        Dashboard_show(dashboard, dashboard->covered_view);
}

static void leave_waypoint(Dashboard *dashboard, size_t index) {
    const LiveRun *live = dashboard->live;
    dashboard->covered_view = Teaching_view_beneath(dashboard);
    *Waypoints_renew(&dashboard->waypoints, index) =
        (Waypoint){Script_copy(&live->script), live->simulation.now, dashboard->pace.speed,
                   dashboard->covered_view,    dashboard->event_log, dashboard->floor};
}

static void hold_still(Dashboard *dashboard) {
    Pace_halt(&dashboard->pace);
    if (Teaching_is_asking(dashboard))
        dashboard->event_log.is_current = false;
    Teaching_show(dashboard);
}

void Teaching_start(Dashboard *dashboard) {
    Waypoints_free(&dashboard->waypoints);
    Player_start(&dashboard->player, &dashboard->lesson, dashboard->live);
    if (!Teaching_is_asking(dashboard))
        return;
    leave_waypoint(dashboard, 0);
    hold_still(dashboard);
}

void Teaching_stop(Dashboard *dashboard) {
    Waypoints_free(&dashboard->waypoints);
    dashboard->player.phase = PHASE_OVER;
    if (dashboard->view == dashboard->views->of_lesson)
        Teaching_show(dashboard);
}

static void start_watching(Dashboard *dashboard) {
    const Step *step = Player_step(&dashboard->player);
    Waypoint *waypoint = &dashboard->waypoints.items[dashboard->player.step];
    dashboard->covered_view = Teaching_view_beneath(dashboard);
    Teaching_show(dashboard);
    waypoint->speed = dashboard->pace.speed;
    if (!isnan(step->speed))
        dashboard->pace.speed = step->speed;
    dashboard->pace.paused = false;
    dashboard->pace.event_left = 0;
}

static void end_lesson(Dashboard *dashboard) {
    const Step *last = Player_step(&dashboard->player);
    if (dashboard->view == dashboard->views->of_lesson)
        Dashboard_show(dashboard, last->exhibits[0].kind == EXHIBIT_MARKET
                                      ? Views_of_agents(dashboard->views)
                                      : dashboard->covered_view);
    dashboard->pace.paused = false;
}

bool Teaching_go_on(Dashboard *dashboard, Error *error) {
    Player *player = &dashboard->player;
    const Prediction theory = Dashboard_theory(dashboard);
    /* What was done before can no longer be taken back without the step. */
    History_forget_edits(&dashboard->history);
    if (player->phase == PHASE_TELL)
        leave_waypoint(dashboard, player->step + 1);
    if (!Player_next(player, dashboard->live, &theory, error))
        return false;
    if (player->phase == PHASE_WATCH)
        start_watching(dashboard);
    else if (player->phase == PHASE_ASK)
        hold_still(dashboard);
    else
        end_lesson(dashboard);
    return true;
}

static const Waypoint *goal_of(const Waypoints *waypoints) {
    return &waypoints->items[waypoints->goal_step + (waypoints->goal_phase == PHASE_TELL)];
}

bool Teaching_go_back(Dashboard *dashboard) {
    const Player *player = &dashboard->player;
    Waypoints *waypoints = &dashboard->waypoints;
    if (waypoints->count == 0)
        return false;
    /* A question under which something was changed is first put back as it was. */
    const bool asking = Teaching_is_asking(dashboard) &&
                        Script_fingerprint(&dashboard->live->script, INFINITY) ==
                            Script_fingerprint(&waypoints->items[player->step].script, INFINITY);
    if (asking && player->step == 0)
        return false;
    waypoints->goal_step = player->step - asking;
    waypoints->goal_phase = asking || player->phase == PHASE_OVER ? PHASE_TELL : PHASE_ASK;
    History_return(&dashboard->history, dashboard->live, &goal_of(waypoints)->script,
                   goal_of(waypoints)->day);
    return true;
}

void Teaching_arrive(Dashboard *dashboard) {
    const Waypoints *waypoints = &dashboard->waypoints;
    const Waypoint *goal = goal_of(waypoints);
    History_forget_edits(&dashboard->history);
    dashboard->player.step = waypoints->goal_step;
    dashboard->player.phase = waypoints->goal_phase;
    dashboard->covered_view = goal->covered_view;
    dashboard->event_log = goal->event_log;
    dashboard->floor = goal->floor;
    hold_still(dashboard);
    dashboard->pace.speed = goal->speed;
    Pace_start_event(&dashboard->pace, false);
}

void Teaching_tell(const Dashboard *dashboard, Telling *telling) {
    const Prediction theory = Dashboard_theory(dashboard);
    Player_tell(&dashboard->player, dashboard->live, &theory, telling);
}
