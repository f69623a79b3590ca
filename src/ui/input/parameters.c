#include "matchtop/ui/input/parameters.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/input/pinning.h"

/* Rules that are not in use are reached through their panel, and as the axis of the curves. */
static bool is_within_reach(const Dashboard *dashboard, Param param) {
    const Params params = LiveRun_params(dashboard->live);
    return Params_shows(&params, param) || Params_uses(&params, param) ||
           (Param_is_rule(param) &&
            (dashboard->shows_rules || dashboard->view->subject == SUBJECT_CURVES));
}

void Parameters_pick_next(Dashboard *dashboard, int step) {
    do
        dashboard->selected = (Param)((int)dashboard->selected + PARAM_COUNT + step) % PARAM_COUNT;
    while (!is_within_reach(dashboard, dashboard->selected));
}

void Parameters_pick(Dashboard *dashboard, int param) {
    if (dashboard->selected == (Param)param)
        Commands_run(dashboard, Command_of(COMMAND_TYPE));
    else if (is_within_reach(dashboard, (Param)param))
        dashboard->selected = (Param)param;
}

static void step_param(Dashboard *dashboard, Param param, bool up) {
    const Params params = LiveRun_params(dashboard->live);
    Error error;
    if (!Param_check_applies(param, params.pool, &error)) {
        Dashboard_warn(dashboard, "%s.", error.text);
        return;
    }
    const double value = Params_get(&params, param);
    const bool on_a_step = Param_step(param, nextafter(value, INFINITY), NAN, false) == value;
    if (!on_a_step)
        dashboard->anchors[param] = value;
    const double next = Param_step(param, value, dashboard->anchors[param], up);
    dashboard->selected = param;
    if (isnan(next) && value == (up ? PARAMS[param].most : PARAMS[param].least) &&
        Param_is_rule(param))
        Dashboard_warn(dashboard, "%s goes no further than %s.", PARAMS[param].symbol,
                       Param_brief(param, value).text);
    else if (isnan(next))
        Dashboard_warn(dashboard,
                       "%s is at its %s step. It can be from %g to %g: %s types a value.",
                       PARAMS[param].symbol, up ? "highest" : "lowest", PARAMS[param].least,
                       PARAMS[param].most, Keymap_hint(COMMAND_TYPE).text);
    else
        Dashboard_change(dashboard, param, next);
}

static Param in_this_market(const Dashboard *dashboard, int param) {
    return param == PARAM_M && dashboard->live->script.start.pool ? PARAM_ARRIVAL_RATE
                                                                  : (Param)param;
}

void Parameters_step_down(Dashboard *dashboard, int param) {
    step_param(dashboard, in_this_market(dashboard, param), false);
}

void Parameters_step_up(Dashboard *dashboard, int param) {
    step_param(dashboard, in_this_market(dashboard, param), true);
}

void Parameters_step_picked(Dashboard *dashboard, int step) {
    step_param(dashboard, dashboard->selected, step > 0);
}

/* The curves may be a key behind when several keys come at once. */
static bool shows_curves(const Dashboard *dashboard) {
    return dashboard->view->subject == SUBJECT_CURVES && dashboard->cache.what_if.count > 0 &&
           dashboard->cache.what_if.param == dashboard->selected;
}

void Parameters_type(Dashboard *dashboard, int unused) {
    (void)unused;
    const ResultCache *cache = &dashboard->cache;
    if (shows_curves(dashboard) && cache->cursor != cache->what_if.current) {
        Dashboard_change(dashboard, dashboard->selected, cache->what_if.points[cache->cursor].x);
        return;
    }
    dashboard->mode = MODE_TYPING;
    dashboard->typed = (TypedLine){.cursor = 0};
}

void Parameters_move_cursor(Dashboard *dashboard, int step) {
    ResultCache *cache = &dashboard->cache;
    const View *curves = Views_first_on(dashboard->views, SUBJECT_CURVES);
    if (shows_curves(dashboard))
        cache->cursor =
            (size_t)Number_clamp((int)cache->cursor + step, 0, (int)cache->what_if.count - 1);
    else if (!Pinning_move_cursor(dashboard, step))
        Dashboard_say(
            dashboard, "%s and %s move the cursor in the %s view, on key %s, and among variants.",
            Keymap_hint(COMMAND_CURSOR_LEFT).text, Keymap_hint(COMMAND_CURSOR_RIGHT).text,
            curves->name, Key_name(Keymap_key(Commands_for_view(dashboard->views, curves))).text);
}
