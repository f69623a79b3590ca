#include "matchtop/ui/jobs/playback.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/model/policy.h"
#include "matchtop/narrate/event_story.h"
#include "matchtop/ui/input/input.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/input/time_travel.h"

/* A longer gap between ticks is a stall or a suspension, and is not caught up on. */
#define LONGEST_TICK 0.25

void Playback_pass_time(Dashboard *dashboard, double seconds) {
    Pace *pace = &dashboard->pace;
    const double now = dashboard->live->simulation.now;
    seconds = fmin(seconds, LONGEST_TICK);
    if (Dashboard_is_busy(dashboard))
        dashboard->busy_seconds += seconds;
    if (!pace->paused)
        pace->target =
            fmin(fmax(pace->target, now) + pace->speed * seconds, now + pace->speed * LONGEST_TICK);
    dashboard->message_seconds -= seconds;
    if (dashboard->message_seconds <= 0)
        dashboard->message.text[0] = '\0';
    pace->measured_seconds += seconds;
    if (pace->measured_seconds < 1)
        return;
    pace->achieved = (now - pace->measured_from) / pace->measured_seconds;
    pace->measured_from = now;
    pace->measured_seconds = 0;
}

static void connect_event_log(Dashboard *dashboard) {
    Market *market = &dashboard->live->simulation.markets[dashboard->live->gauges.live->market];
    market->listener = NULL;
    if (dashboard->view->needs.events || dashboard->pace.steps > 0)
        EventLog_attach(&dashboard->event_log, market);
    else
        dashboard->event_log.departed_count = 0;
    dashboard->event_log.counts_partners =
        Pace_is_slow(&dashboard->pace, &dashboard->live->simulation.params);
}

/* Plays on until something happens in the live market; the world has other events too. */
static bool step(Dashboard *dashboard, Budget *budget) {
    Pace *pace = &dashboard->pace;
    const Simulation *simulation = &dashboard->live->simulation;
    const Market *market = LiveRun_market(dashboard->live);
    while (pace->steps > 0 && *budget > 0) {
        const uint64_t told = dashboard->event_log.count;
        const bool batch_ahead = market->policy == POLICY_BATCHING && !market->settled;
        const double next =
            fmax(simulation->now, fmin(simulation->world.next_day,
                                       batch_ahead ? Batching_next_day(market) : (double)INFINITY));
        Player_advance(&dashboard->player, dashboard->live, nextafter(next, INFINITY), budget);
        pace->steps -= dashboard->event_log.count != told;
    }
    return true;
}

static bool fast_forward(Dashboard *dashboard, Budget *budget) {
    const double limit = dashboard->pace.pause_day;
    const bool there =
        dashboard->player.phase == PHASE_WATCH
            ? Player_advance(&dashboard->player, dashboard->live, limit, budget)
            : LiveRun_advance(dashboard->live, limit, View_watched(dashboard->view), budget);
    dashboard->pace.fast_forward = !there;
    return true;
}

static bool follow_clock(Dashboard *dashboard, Budget *budget) {
    const Pace *pace = &dashboard->pace;
    const Simulation *simulation = &dashboard->live->simulation;
    double goal = pace->paused ? simulation->now
                               : fmin(pace->pause_day, isinf(pace->speed)
                                                           ? (double)INFINITY
                                                           : fmax(pace->target, simulation->now));
    /* A change by key is made even while paused. */
    if (LiveRun_has_change_pending(dashboard->live))
        goal = fmax(goal, LiveRun_next_scripted_day(dashboard->live));
    return !Player_advance(&dashboard->player, dashboard->live, goal, budget) ||
           simulation->now < goal;
}

static bool play(Dashboard *dashboard, Budget *budget) {
    Pace *pace = &dashboard->pace;
    const Simulation *simulation = &dashboard->live->simulation;
    connect_event_log(dashboard);
    const uint64_t told = dashboard->event_log.count;
    const bool stepping = pace->steps > 0;
    const bool more = stepping             ? step(dashboard, budget)
                      : pace->fast_forward ? fast_forward(dashboard, budget)
                                           : follow_clock(dashboard, budget);
    if (stepping && dashboard->event_log.count != told && !dashboard->view->needs.events)
        Dashboard_say(dashboard, "%s.",
                      EventStory_tell(EventLog_entry(&dashboard->event_log, 0),
                                      &LiveRun_market(dashboard->live)->compatibility)
                          .text);
    if (pace->paused || isinf(pace->speed))
        pace->target = simulation->now;
    if (simulation->now >= pace->pause_day) {
        pace->pause_day = INFINITY;
        pace->paused = true;
        pace->fast_forward = false;
        Dashboard_say(dashboard, "Paused on day %s, where the scenario ends. %s goes on.",
                      Number_day(simulation->now).text, Keymap_hint(COMMAND_PAUSE).text);
    }
    return more;
}

bool Playback_work(Dashboard *dashboard, Budget *budget) {
    Input_resume(dashboard);
    if (dashboard->history.trip.active) {
        TimeTravel_work(dashboard, budget);
        return true;
    }
    const bool more = play(dashboard, budget);
    const bool traced =
        !dashboard->view->needs.ghosts ||
        History_trace(&dashboard->history, dashboard->live, &(Budget){BUDGET_SLICE / 2});
    return more || !traced;
}
