#include "matchtop/ui/input/commands.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/io/output.h"

static void pick_policy(Dashboard *dashboard, int which) {
    Dashboard_change(dashboard, PARAM_POLICY, which);
}
static void step_lambda(Dashboard *dashboard, int which) {
    Dashboard_step_param(dashboard, PARAM_LAMBDA, which);
}
static void step_size(Dashboard *dashboard, int which) {
    Dashboard_step_param(dashboard, dashboard->live->start.pool ? PARAM_ARRIVAL_RATE : PARAM_M,
                         which);
}
static void step_period(Dashboard *dashboard, int which) {
    Dashboard_step_param(dashboard, PARAM_T, which);
}
static void step_sojourn(Dashboard *dashboard, int which) {
    Dashboard_step_param(dashboard, PARAM_D, which);
}
static void step_selected(Dashboard *dashboard, int which) {
    Dashboard_step_param(dashboard, dashboard->selected, which == 0);
}

static void select_param(Dashboard *dashboard, int which) {
    do
        dashboard->selected = (dashboard->selected + (which ? 1 : PARAM_COUNT - 1)) % PARAM_COUNT;
    while (!Params_shows(&dashboard->live->start, dashboard->selected));
}

/* The curves may be a key behind when several keys come at once. */
static bool shows_curves(const Dashboard *dashboard) {
    return dashboard->view->subject == SUBJECT_CURVES && dashboard->research.what_if.count > 0 &&
           dashboard->research.what_if.param == dashboard->selected;
}

static void enter(Dashboard *dashboard, int which) {
    (void)which;
    const Research *research = &dashboard->research;
    if (shows_curves(dashboard) && research->cursor != research->what_if.current) {
        Dashboard_change(dashboard, dashboard->selected,
                         research->what_if.points[research->cursor].x);
        return;
    }
    dashboard->mode = MODE_TYPING;
    dashboard->typed = (Label){""};
}

static void move_cursor(Dashboard *dashboard, int which) {
    Research *research = &dashboard->research;
    if (shows_curves(dashboard))
        research->cursor = (size_t)Number_clamp((int)research->cursor + (which % 2 ? 1 : -1), 0,
                                                (int)research->what_if.count - 1);
    else
        Dashboard_say(dashboard, "[ and ] move the cursor in the What-if view, on key 5.");
}

static void toggle_pause(Dashboard *dashboard, int which) {
    (void)which;
    dashboard->pace.paused = Pace_is_running(&dashboard->pace);
    dashboard->pace.fast_forward = false;
    dashboard->pace.steps = 0;
}

static void step_event(Dashboard *dashboard, int which) {
    (void)which;
    dashboard->pace.paused = true;
    dashboard->pace.fast_forward = false;
    dashboard->pace.steps++;
}

static void step_speed(Dashboard *dashboard, int which) {
    Pace_step_speed(&dashboard->pace, which > 0);
}

static void fast_forward(Dashboard *dashboard, int which) {
    (void)which;
    const LiveRun *live = dashboard->live;
    if (LiveRun_is_steady(live, View_watched(dashboard->view)) &&
        !LiveRun_has_change_pending(live) && dashboard->player.phase != PHASE_WATCH)
        Dashboard_say(dashboard,
                      "It is steady already. + runs it faster, which narrows the intervals.");
    else
        dashboard->pace.fast_forward = true;
}

static void restart(Dashboard *dashboard, int which) {
    (void)which;
    Dashboard_restart(dashboard);
}

static void zero(Dashboard *dashboard, int which) {
    (void)which;
    LiveRun_zero(dashboard->live);
    Dashboard_say(dashboard, "The statistics start again from day %s.",
                  Number_day(dashboard->live->simulation.now).text);
}

static void pick_view(Dashboard *dashboard, int which) {
    Dashboard_show(dashboard, dashboard->views->items[which]);
}
static void next_view(Dashboard *dashboard, int which) {
    const Views *views = dashboard->views;
    pick_view(dashboard,
              (int)((Views_index(views, dashboard->view) + (which ? views->count - 1 : 1)) %
                    views->count));
}

static void zoom(Dashboard *dashboard, int which) {
    (void)which;
    dashboard->zoom = dashboard->zoom + 1 < dashboard->shown.panes ? dashboard->zoom + 1 : NO_ZOOM;
}

static void go_back(Dashboard *dashboard, int which) {
    (void)which;
    dashboard->zoom = NO_ZOOM;
    dashboard->pace.fast_forward = false;
    dashboard->research.cursor = dashboard->research.what_if.current;
}

static void save(Dashboard *dashboard, int which) {
    (void)which;
    const Label path = Label_of(
        "%.80s.ini", Output_unused_name("matchtop", (const char *const[]){".ini", NULL}).text);
    Output output;
    Error error;
    Output_open(&output);
    ScenarioFile_write(dashboard->live, &dashboard->settings, output.stream);
    if (Output_commit(&output, path.text, OUTPUT_NEVER_REPLACE, &error))
        Dashboard_say(dashboard, "Saved %s. Replay it with --scenario.", path.text);
    else
        Dashboard_warn(dashboard, "Not saved: %s.", error.text);
}

static void export_view(Dashboard *dashboard, int which) {
    (void)which;
    dashboard->wants_export = true;
}

static void open_menu(Dashboard *dashboard, int which) {
    (void)which;
    dashboard->mode = MODE_LESSONS;
    dashboard->menu_choice = 0;
}

static void next_step(Dashboard *dashboard, int which) {
    Player *player = &dashboard->player;
    Error error;
    if (player->phase == PHASE_OVER) {
        open_menu(dashboard, which);
    } else if (player->phase == PHASE_WATCH) {
        dashboard->pace.fast_forward = true;
    } else if (!Player_next(player, dashboard->live, &error)) {
        player->phase = PHASE_OVER;
        Dashboard_warn(dashboard, "The lesson cannot go on: %s.", error.text);
    } else if (player->phase == PHASE_WATCH) {
        const Step *step = Player_step(player);
        if (step->view.watched != WATCH_NONE)
            pick_view(dashboard, (int)step->view.index);
        if (!isnan(step->speed))
            dashboard->pace.speed = step->speed;
        dashboard->pace.paused = false;
    } else if (player->phase == PHASE_OVER) {
        Dashboard_say(dashboard,
                      "That was the last step. The market runs on; n lists the lessons.");
    }
}

static void next_theme(Dashboard *dashboard, int which) {
    (void)which;
    dashboard->theme = (dashboard->theme + 1) % dashboard->themes.count;
    Dashboard_say(dashboard, "Theme: %s", dashboard->themes.items[dashboard->theme].name.text);
}

static void redraw(Dashboard *dashboard, int which) {
    (void)which;
    dashboard->wants_redraw = true;
}

static void help(Dashboard *dashboard, int which) {
    (void)which;
    dashboard->mode = MODE_HELP;
    dashboard->help_scroll = 0;
}

static void quit(Dashboard *dashboard, int which) {
    (void)which;
    dashboard->wants_quit = true;
}

const Action ACTIONS[] = {
    {"g b p",
     {'g', 'b', 'p'},
     pick_policy,
     "policy",
     1,
     false,
     "switch to greedy, batching or patient"},
    {"l L", {'l', 'L'}, step_lambda, NULL, 0, false, "imbalance λ down, up"},
    {"m M",
     {'m', 'M'},
     step_size,
     NULL,
     0,
     false,
     "market size m, or a pool's arrival rate, down, up"},
    {"t T", {'t', 'T'}, step_period, NULL, 0, false, "batching period T down, up"},
    {"d D", {'d', 'D'}, step_sojourn, NULL, 0, false, "mean stay d down, up"},
    {"← →", {KEYS_LEFT, KEYS_RIGHT}, select_param, "pick", 4, false, "pick a parameter"},
    {"↑ ↓", {KEYS_UP, KEYS_DOWN}, step_selected, "change", 4, false, "step it up, down"},
    {"Enter",
     {KEYS_ENTER},
     enter,
     "type",
     5,
     false,
     "type its value; in What-if, adopt the cursor's"},
    {"[ ]", {'[', ']', '<', '>'}, move_cursor, NULL, 0, false, "move the What-if cursor"},
    {"Space", {' '}, toggle_pause, "pause", 1, false, "pause, go on"},
    {".", {'.'}, step_event, "step", 7, false, "play one event"},
    {"- +", {'-', '+', '='}, step_speed, "speed", 2, false, "slower, faster"},
    {"f", {'f'}, fast_forward, "forward", 3, false, "fast-forward to the steady state"},
    {"r", {'r'}, restart, "restart", 6, true, "restart from an empty market"},
    {"z", {'z'}, zero, "zero", 9, false, "zero the statistics only"},
    {"1-6",
     {'1', '2', '3', '4', '5', '6'},
     pick_view,
     NULL,
     0,
     false,
     "Live, Compare, Converge, Market, What-if, Pool"},
    {"Tab", {KEYS_TAB, KEYS_BACK_TAB}, next_view, NULL, 0, false, "next view"},
    {"v", {'v'}, zoom, "zoom", 7, false, "zoom each pane in turn"},
    {"Esc", {KEYS_ESCAPE}, go_back, NULL, 0, false, "leave a zoom, a prompt or a menu"},
    {"s", {'s'}, save, "save", 8, true, "save the run so far as a scenario"},
    {"e", {'e'}, export_view, "export", 8, true, "export the view as images and CSV"},
    {"n", {'n'}, next_step, "lesson", 3, false, "next step of the lesson, or choose one"},
    {"N", {'N'}, open_menu, NULL, 0, false, "choose another lesson, or none"},
    {"c", {'c'}, next_theme, "theme", 9, false, "next theme"},
    {"Ctrl-L", {KEYS_REDRAW}, redraw, NULL, 0, false, "redraw the screen"},
    {"?", {'?', 'h'}, help, "help", 0, false, "help"},
    {"q", {'q'}, quit, "quit", 0, false, "quit"},
    {NULL, {KEYS_NONE}, NULL, NULL, 0, false, NULL},
};

const Action *Actions_find(Key key, int *which) {
    for (const Action *action = ACTIONS; action->keys; action++)
        for (*which = 0; action->codes[*which] != KEYS_NONE; ++*which)
            if (action->codes[*which] == key)
                return action;
    return NULL;
}

void Actions_press(Dashboard *dashboard, Key key) {
    _Static_assert(sizeof ACTIONS / sizeof *ACTIONS <= 32, "once_done has a bit for each");
    int which = 0;
    const Action *action = Actions_find(key, &which);
    if (!action || (action->once && dashboard->once_done >> (action - ACTIONS) & 1))
        return;
    dashboard->once_done |= 1U << (action - ACTIONS);
    dashboard->message.text[0] = '\0';
    action->act(dashboard, which);
}
