#include "matchtop/base/workers.h"

#include <signal.h>
#include <stdlib.h>
#include <uv.h>

#include "matchtop/base/memory.h"

static const int STOP_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};

typedef struct {
    const Tasks *tasks;
    atomic_size_t next;
    atomic_uint working;
    Cancel cancel;
    uv_loop_t loop;
    uv_async_t finished;
    uv_timer_t timer;
    uv_signal_t signals[COUNT_OF(STOP_SIGNALS)];
} Crew;

unsigned Workers_cores(void) {
    return uv_available_parallelism();
}

static void leave_crew(Crew *crew) {
    if (atomic_fetch_sub(&crew->working, 1) == 1)
        uv_async_send(&crew->finished);
}

static void work(void *context) {
    Crew *crew = context;
    while (!Cancel_requested(&crew->cancel)) {
        const size_t task = atomic_fetch_add(&crew->next, 1);
        if (task >= crew->tasks->count)
            break;
        crew->tasks->run(crew->tasks->context, task, &crew->cancel);
    }
    leave_crew(crew);
}

static void on_finished(uv_async_t *handle) {
    uv_stop(handle->loop);
}

static void on_timer(uv_timer_t *timer) {
    const Tasks *tasks = ((Crew *)timer->loop->data)->tasks;
    tasks->watch(tasks->watch_context);
}

static void on_signal(uv_signal_t *handle, int number) {
    (void)number;
    atomic_store(&((Crew *)handle->loop->data)->cancel, true);
}

static void close_handle(uv_handle_t *handle, void *unused) {
    (void)unused;
    uv_close(handle, NULL);
}

static void watch_signals(Crew *crew) {
    for (size_t i = 0; i < COUNT_OF(STOP_SIGNALS); i++) {
        struct sigaction inherited;
        sigaction(STOP_SIGNALS[i], NULL, &inherited);
        if (STOP_SIGNALS[i] == SIGHUP && inherited.sa_handler == SIG_IGN)
            continue; /* under nohup */
        if (uv_signal_init(&crew->loop, &crew->signals[i]) == 0)
            uv_signal_start(&crew->signals[i], on_signal, STOP_SIGNALS[i]);
    }
}

bool Workers_run(const Tasks *tasks, unsigned threads) {
    Crew crew = {.tasks = tasks, .working = 1};
    if (uv_loop_init(&crew.loop) != 0 ||
        uv_async_init(&crew.loop, &crew.finished, on_finished) != 0)
        Memory_exhausted();
    crew.loop.data = &crew;
    watch_signals(&crew);
    uv_timer_init(&crew.loop, &crew.timer);
    if (tasks->watch)
        uv_timer_start(&crew.timer, on_timer, 200, 200);

    uv_thread_t *handles = Memory_zeroed(threads, sizeof *handles);
    unsigned started = 0;
    for (; started < threads && started < tasks->count; started++) {
        atomic_fetch_add(&crew.working, 1);
        if (uv_thread_create(&handles[started], work, &crew) == 0)
            continue;
        if (started == 0)
            Memory_exhausted();
        leave_crew(&crew);
        break;
    }
    leave_crew(&crew);
    uv_run(&crew.loop, UV_RUN_DEFAULT);
    for (unsigned i = 0; i < started; i++)
        uv_thread_join(&handles[i]);
    free(handles);
    uv_walk(&crew.loop, close_handle, NULL);
    uv_run(&crew.loop, UV_RUN_DEFAULT);
    uv_loop_close(&crew.loop);
    return !Cancel_requested(&crew.cancel);
}
