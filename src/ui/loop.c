#include "matchtop/ui/loop.h"

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/workers.h"
#include "matchtop/formats/preferences.h"
#include "matchtop/ui/draw/screen.h"
#include "matchtop/ui/input/commands.h"
#include "matchtop/ui/input/input.h"
#include "matchtop/ui/jobs/background.h"
#include "matchtop/ui/jobs/playback.h"
#include "matchtop/ui/terminal/key_reader.h"

enum {
    /* Each frame starts with a cold cache, so their rate sets most of the idle cost. */
    FRAME_MILLISECONDS = 125,
    /* Keys are answered sooner than the next frame, but a held key not more often than this. */
    ANSWER_MILLISECONDS = 10,
    SLICE_MILLISECONDS = 3,
    PATIENCE_MILLISECONDS = 300,
    MOST_KEYS_A_BURST = 4096,
};

static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGWINCH, SIGTSTP, SIGCONT};

typedef struct {
    uv_loop_t loop;
    uv_timer_t ticker;  /* runs only while there is a next frame to come */
    uv_timer_t painter; /* for a frame ahead of the ticker */
    uv_idle_t worker;   /* runs only while the simulation is behind */
    uv_poll_t keys;
    uv_signal_t signals[COUNT_OF(SIGNALS)];
    Dashboard *dashboard;
    Terminal *terminal;
    bool mouse, was_busy;
    Background background;
    uint64_t last_tick, last_paint, last_key;
    size_t remembered_theme;
} Loop;

static double milliseconds_since(uint64_t then) {
    return (double)(uv_hrtime() - then) / 1e6;
}

static void paint(Loop *loop) {
    Dashboard *dashboard = loop->dashboard;
    uv_timer_stop(&loop->painter);
    if (dashboard->wants_redraw)
        Terminal_reset(loop->terminal);
    dashboard->wants_redraw = false;
    Background_update(&loop->background);
    Screen_draw(Terminal_canvas(loop->terminal), dashboard, &dashboard->shown);
    Terminal_show(loop->terminal, &dashboard->themes.items[dashboard->theme]);
    loop->last_paint = uv_hrtime();
}

static void on_painter(uv_timer_t *timer) {
    paint(timer->loop->data);
}

static void paint_within(Loop *loop, int milliseconds) {
    const double wait = milliseconds - milliseconds_since(loop->last_paint);
    uv_update_time(&loop->loop);
    if (!uv_is_active((uv_handle_t *)&loop->painter) ||
        (double)uv_timer_get_due_in(&loop->painter) > wait)
        uv_timer_start(&loop->painter, on_painter, wait > 0 ? (uint64_t)wait : 0, 0);
}

static void on_worker(uv_idle_t *idle);
static void on_tick(uv_timer_t *timer);

/* Simulates for one slice, then arranges to be woken only if there will be something to do. */
static void work(Loop *loop) {
    const uint64_t start = uv_hrtime();
    bool behind = true;
    while (behind && milliseconds_since(start) < SLICE_MILLISECONDS)
        behind = Playback_work(loop->dashboard, &(Budget){BUDGET_SLICE / 2});
    loop->was_busy = Dashboard_is_busy(loop->dashboard);
    if (loop->dashboard->wants_quit)
        uv_stop(&loop->loop);
    if (behind)
        uv_idle_start(&loop->worker, on_worker);
    else
        uv_idle_stop(&loop->worker);
    const Pace *pace = &loop->dashboard->pace;
    if (!behind && !Pace_is_running(pace) && Pace_beat(pace) != BEAT_SEARCH) {
        uv_timer_stop(&loop->ticker);
    } else if (!uv_is_active((uv_handle_t *)&loop->ticker)) {
        loop->last_tick = uv_hrtime();
        uv_timer_start(&loop->ticker, on_tick, FRAME_MILLISECONDS, FRAME_MILLISECONDS);
    }
}

static void on_worker(uv_idle_t *idle) {
    Loop *loop = idle->loop->data;
    const bool was_busy = loop->was_busy;
    work(loop);
    if (!uv_is_active((uv_handle_t *)&loop->ticker) || (was_busy && !loop->was_busy))
        paint_within(loop, ANSWER_MILLISECONDS);
}

static void on_tick(uv_timer_t *timer) {
    Loop *loop = timer->loop->data;
    Playback_pass_time(loop->dashboard, milliseconds_since(loop->last_tick) / 1e3);
    loop->last_tick = uv_hrtime();
    work(loop);
    paint(loop);
}

static void on_result(uv_loop_t *uv) {
    Loop *loop = uv->data;
    if (loop->background.stopped)
        return;
    /* A market that was opened has keys waiting for it, and may have to start. */
    const bool arrived = loop->was_busy && !Dashboard_is_busy(loop->dashboard);
    if (arrived)
        work(loop);
    paint_within(loop, arrived ? ANSWER_MILLISECONDS : FRAME_MILLISECONDS);
}

static void remember_theme(Loop *loop) {
    Dashboard *dashboard = loop->dashboard;
    const char *name = dashboard->themes.items[dashboard->theme].name.text;
    Error error;
    if (dashboard->theme == loop->remembered_theme)
        return;
    if (Preferences_remember_theme(name, &error))
        Dashboard_say(dashboard, "Theme: %s, kept for next time in %s", name,
                      Folder_abbreviate(Preferences_path(PREFERENCES_FILE).text).text);
    else
        Dashboard_warn(dashboard, "Theme: %s (not remembered: %s)", name, error.text);
    loop->remembered_theme = dashboard->theme;
}

static void on_keys(uv_poll_t *poll, int status, int events) {
    (void)events;
    Loop *loop = poll->loop->data;
    Dashboard *dashboard = loop->dashboard;
    /* A paste whose end was lost must not swallow the keys for good. */
    if (milliseconds_since(loop->last_key) > PATIENCE_MILLISECONDS)
        dashboard->pasting = false;
    if (milliseconds_since(loop->last_key) > 5 * ANSWER_MILLISECONDS)
        Commands_end_burst(dashboard);
    int count = 0;
    for (Input input; status >= 0 && !dashboard->wants_quit && count < MOST_KEYS_A_BURST &&
                      KeyReader_read(loop->mouse, &input);
         count++) {
        Input_handle(dashboard, input);
        if (dashboard->view->subject == SUBJECT_CURVES || dashboard->wants_export)
            Background_update(&loop->background);
    }
    remember_theme(loop);
    /* A hang-up may show only as one bad status, or as input that cannot be read. */
    if (dashboard->wants_quit || status < 0 || (count == 0 && Terminal_is_gone())) {
        uv_stop(&loop->loop);
        return;
    }
    work(loop);
    paint_within(loop, ANSWER_MILLISECONDS);
    loop->last_key = uv_hrtime();
}

static void on_signal(uv_signal_t *handle, int number) {
    Loop *loop = handle->loop->data;
    if (number == SIGTSTP) {
        Terminal_leave(loop->terminal);
        uv_signal_stop(handle);
        raise(SIGTSTP);
        uv_signal_start(handle, on_signal, SIGTSTP);
    }
    if (number == SIGTSTP || number == SIGCONT) {
        Terminal_return(loop->terminal);
        loop->last_tick = uv_hrtime();
    } else if (number == SIGWINCH) {
        loop->dashboard->wants_redraw = true;
    } else {
        uv_stop(&loop->loop);
        return;
    }
    paint_within(loop, 2 * ANSWER_MILLISECONDS);
}

static void close_handle(uv_handle_t *handle, void *kept) {
    if (handle != kept && !uv_is_closing(handle))
        uv_close(handle, NULL);
}

static void on_patience_spent(uv_timer_t *timer) {
    (void)timer;
}

/* A matrix decomposition cannot be interrupted, and is not worth waiting for. */
static void wind_down(Loop *loop) {
    const uint64_t start = uv_hrtime();
    Background_stop(&loop->background);
    uv_walk(&loop->loop, close_handle, &loop->painter);
    uv_timer_start(&loop->painter, on_patience_spent, ANSWER_MILLISECONDS, ANSWER_MILLISECONDS);
    while (loop->background.errands) {
        if (milliseconds_since(start) > PATIENCE_MILLISECONDS &&
            !Background_is_exporting(&loop->background))
            _exit(STATUS_DONE);
        uv_run(&loop->loop, UV_RUN_ONCE);
    }
    uv_walk(&loop->loop, close_handle, NULL);
    uv_run(&loop->loop, UV_RUN_DEFAULT);
    uv_loop_close(&loop->loop);
}

/* libuv makes what it polls non-blocking. On standard input that would reach ncurses and the
 * shell too, so the terminal is opened afresh. */
static int open_terminal_again(void) {
    const char *name = ttyname(STDIN_FILENO);
    const int file = name ? open(name, O_RDONLY | O_NOCTTY | O_CLOEXEC) : -1;
    return file >= 0 ? file : open("/dev/tty", O_RDONLY | O_NOCTTY | O_CLOEXEC);
}

static bool start(Loop *loop, int keys, TerminalOptions options, Error *error) {
    uv_timer_init(&loop->loop, &loop->ticker);
    uv_timer_init(&loop->loop, &loop->painter);
    uv_idle_init(&loop->loop, &loop->worker);
    if (keys < 0 || uv_poll_init(&loop->loop, &loop->keys, keys) != 0)
        return Error_failure(error, "cannot watch the terminal for keys; use matchtop run");
    uv_poll_start(&loop->keys, UV_READABLE, on_keys);
    /* Before ncurses starts, so that it installs no handlers of its own. */
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++)
        if (uv_signal_init(&loop->loop, &loop->signals[i]) == 0)
            uv_signal_start(&loop->signals[i], on_signal, SIGNALS[i]);
    loop->terminal = Terminal_open(options, error);
    return loop->terminal != NULL;
}

bool Loop_run(Dashboard *dashboard, TerminalOptions options, Error *error) {
    Loop loop = {
        .dashboard = dashboard, .mouse = options.mouse, .remembered_theme = dashboard->theme};
    if (!Terminal_check(error))
        return false;
    const int status = uv_loop_init(&loop.loop);
    if (status != 0)
        return Error_failure(error, "cannot start: %s", uv_strerror(status));
    loop.loop.data = &loop;
    /* One core is left to the loop. */
    loop.background = Background_of(&loop.loop, dashboard, Workers_cores() - 1);
    loop.background.on_result = on_result;
    const int keys = open_terminal_again();
    const bool started = start(&loop, keys, options, error);
    if (started) {
        work(&loop);
        paint(&loop);
        uv_run(&loop.loop, UV_RUN_DEFAULT);
        Terminal_close(loop.terminal);
    }
    wind_down(&loop);
    if (keys >= 0)
        close(keys);
    return started;
}
