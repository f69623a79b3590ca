#include "matchtop/live/history.h"

#include <math.h>
#include <string.h>

#include "matchtop/model/exchange/solver.h"

static void replace_ghost(Ghost **place, Ghost *ghost) {
    Ghost_free(*place);
    *place = ghost;
}

void History_forget_left(History *history) {
    replace_ghost(&history->left, NULL);
}

void History_cancel(History *history, LiveRun *live) {
    Trip *trip = &history->trip;
    if (trip->active && !trip->run)
        Script_free(&trip->script);
    if (trip->active && trip->run != live)
        LiveRun_free(trip->run);
    trip->active = false;
}

void History_forget_edits(History *history) {
    while (history->edit_count > 0)
        Script_free(&history->edits[--history->edit_count].before);
    replace_ghost(&history->ahead, NULL);
    History_forget_left(history);
}

void History_clear(History *history, LiveRun *live) {
    History_cancel(history, live);
    Bookmarks_free(&history->bookmarks);
    History_forget_edits(history);
}

static void push(History *history, Edit edit) {
    if (history->edit_count == MOST_UNDOS) {
        Script_free(&history->edits[0].before);
        memmove(history->edits, history->edits + 1, --history->edit_count * sizeof edit);
    }
    history->edits[history->edit_count++] = edit;
}

/* After an undo, the future that is left is only the start of the one taken back. */
static bool continues(const Ghost *ghost, const Script *script) {
    return ghost && ghost->script.horizon > script->horizon &&
           Script_fingerprint(&ghost->script, script->horizon) ==
               Script_fingerprint(script, script->horizon);
}

void History_note(History *history, LiveRun *live, Edit edit) {
    const bool forked = edit.kind == EDIT_CHANGE && live->script.horizon < edit.before.horizon;
    if (forked) {
        const Days days = LiveRun_days_shown(live);
        if (!continues(history->left, &edit.before)) {
            replace_ghost(&history->left,
                          history->ahead ? history->ahead : Ghost_new(&edit.before));
            history->ahead = NULL;
        }
        history->left->fork_day = edit.day;
        history->left->last_day =
            fmax(history->left->script.horizon, edit.day + days.to - days.from);
    }
    replace_ghost(&history->ahead, NULL);
    if (edit.kind == EDIT_CHANGE)
        Bookmarks_hold(&history->bookmarks, live);
    else
        History_forget_left(history);
    push(history, edit);
}

static void set_out(History *history, LiveRun *live, Trip trip) {
    History_cancel(history, live);
    history->trip = trip;
    history->trip.active = true;
    /* So that coming back to the present is as quick as leaving it. */
    if (trip.kind == EDIT_NONE && trip.goal < live->simulation.now && !LiveRun_is_in_past(live))
        Bookmarks_hold(&history->bookmarks, live);
}

void History_go(History *history, LiveRun *live, double day) {
    set_out(history, live, (Trip){.script = Script_copy(&live->script), .goal = day});
}

void History_return(History *history, LiveRun *live, const Script *script, double day) {
    set_out(history, live, (Trip){.kind = EDIT_RETURN, .script = Script_copy(script), .goal = day});
}

void History_compare(History *history, LiveRun *live, const Variants *variants, Label what) {
    Trip trip = {.kind = EDIT_VARIANTS, .what = what, .script = Script_copy(&live->script)};
    trip.script.variants = *variants;
    set_out(history, live, trip);
}

static size_t changes_by_now(const LiveRun *live) {
    return Changes_after(&live->script.changes, LiveRun_change_day(live));
}

bool History_can_undo(const History *history, const LiveRun *live) {
    return history->edit_count > 0 || changes_by_now(live) > 0;
}

static bool undo_scripted(History *history, LiveRun *live, double earliest, Error *error) {
    const size_t made = changes_by_now(live);
    if (made == 0 || live->script.changes.items[made - 1].day <= earliest)
        return Error_input(error, "there is no change%s to take back", made ? " of yours" : "");
    const Change change = live->script.changes.items[made - 1];
    Script script = Script_copy(&live->script);
    Script_fork(&script, change.day);
    Changes_remove(&script.changes, made - 1, 1);
    if (!Script_check(&script, error)) {
        Script_free(&script);
        return false;
    }
    set_out(history, live,
            (Trip){.kind = EDIT_CHANGE,
                   .undoes = true,
                   .what = Change_brief(&change),
                   .script = script,
                   .goal = change.day});
    return true;
}

bool History_undo(History *history, LiveRun *live, double earliest, Error *error) {
    if (history->edit_count == 0)
        return undo_scripted(history, live, earliest, error);
    const Edit *edit = &history->edits[history->edit_count - 1];
    Trip trip = {.kind = edit->kind, .undoes = true, .what = edit->what, .goal = edit->day};
    trip.script = Script_copy(edit->kind == EDIT_VARIANTS ? &live->script : &edit->before);
    trip.script.variants = edit->before.variants;
    set_out(history, live, trip);
    return true;
}

static void open_run(History *history, LiveRun *live) {
    Trip *trip = &history->trip;
    const double now = live->simulation.now;
    if (trip->kind == EDIT_VARIANTS)
        trip->goal = now;
    if (trip->kind == EDIT_NONE || trip->kind == EDIT_VARIANTS)
        trip->script.horizon = live->script.horizon;
    if (trip->kind != EDIT_START && trip->kind != EDIT_RETURN)
        trip->script.reach = live->script.reach;
    const Bookmark *start = Bookmarks_find(&history->bookmarks, &trip->script, trip->goal);
    if (trip->kind == EDIT_NONE && trip->goal >= now && (!start || start->day <= now)) {
        Script_free(&trip->script);
        trip->run = live;
    } else {
        trip->run = Bookmarks_open(&history->bookmarks, start, trip->script);
    }
    trip->from = trip->run->simulation.now;
}

static void renew_ghosts(History *history, const LiveRun *old) {
    const Trip *trip = &history->trip;
    const bool in_past = LiveRun_is_in_past(trip->run);
    if (trip->kind == EDIT_CHANGE || trip->kind == EDIT_START) {
        replace_ghost(&history->ahead, NULL);
        replace_ghost(&history->left,
                      trip->kind == EDIT_CHANGE && !in_past ? Ghost_new(&old->script) : NULL);
        if (history->left)
            history->left->fork_day = trip->goal;
    }
    if (in_past && !history->ahead)
        history->ahead = Ghost_new(&trip->run->script);
    if (history->ahead)
        history->ahead->last_day = history->ahead->script.horizon = trip->run->script.horizon;
}

bool History_travel(History *history, LiveRun **live, Budget *budget) {
    Trip *trip = &history->trip;
    LiveRun *old = *live;
    if (!trip->run) {
        const double rest =
            LiveRun_has_change_pending(old) ? LiveRun_change_day(old) : old->simulation.now;
        /* A long solve is not waited for, since this may be the way out of it. */
        Solver *solver = LiveRun_solver(old);
        if (solver)
            Solver_stop(solver);
        else if (!LiveRun_advance(old, rest, WATCH_NONE, budget))
            return false;
        open_run(history, old);
    }
    if (!LiveRun_advance(trip->run, trip->goal, WATCH_NONE, budget))
        return false;
    renew_ghosts(history, old);
    if (trip->undoes && history->edit_count > 0)
        Script_free(&history->edits[--history->edit_count].before);
    else if (!trip->undoes && trip->kind == EDIT_VARIANTS)
        push(history, (Edit){EDIT_VARIANTS, trip->what, Script_copy(&old->script), trip->goal});
    if (trip->run != old)
        LiveRun_free(old);
    *live = trip->run;
    trip->active = false;
    return true;
}

double History_progress(const History *history) {
    const Trip *trip = &history->trip;
    return trip->run && trip->goal > trip->from
               ? (trip->run->simulation.now - trip->from) / (trip->goal - trip->from)
               : 0;
}

bool History_trace(History *history, const LiveRun *live, Budget *budget) {
    const Days days = LiveRun_days_shown(live);
    return (!history->ahead || !LiveRun_is_in_past(live) ||
            Ghost_cover(history->ahead, days.from, days.to, budget)) &&
           (!history->left || Ghost_cover(history->left, days.from, days.to, budget));
}

bool History_uses(const History *history, const Pool *pool) {
    for (size_t i = 0; i < history->edit_count; i++)
        if (history->edits[i].before.start.pool == pool)
            return true;
    return false;
}
