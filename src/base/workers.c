#include "matchtop/base/workers.h"

#include <stdlib.h>
#include <uv.h>

#include "matchtop/base/interrupt.h"
#include "matchtop/base/memory.h"

enum { WATCH_NANOSECONDS = 200000000 };

typedef struct {
    const Tasks *tasks;
    const Cancel *cancel;
    atomic_size_t next;
    uv_mutex_t lock;
    uv_cond_t one_finished;
    unsigned finished;
} Crew;

unsigned Workers_cores(void) {
    return uv_available_parallelism();
}

static void work(void *context) {
    Crew *crew = context;
    while (!Cancel_requested(crew->cancel)) {
        const size_t task = atomic_fetch_add(&crew->next, 1);
        if (task >= crew->tasks->count)
            break;
        crew->tasks->run(crew->tasks->context, task, crew->cancel);
    }
    uv_mutex_lock(&crew->lock);
    crew->finished++;
    uv_cond_signal(&crew->one_finished);
    uv_mutex_unlock(&crew->lock);
}

static void watch(Crew *crew, unsigned started) {
    uv_mutex_lock(&crew->lock);
    while (crew->finished < started)
        if (uv_cond_timedwait(&crew->one_finished, &crew->lock, WATCH_NANOSECONDS) == UV_ETIMEDOUT)
            crew->tasks->watch(crew->tasks->watch_context);
    uv_mutex_unlock(&crew->lock);
}

/* Returns how many of the threads could be had. */
static unsigned run_crew(const Tasks *tasks, const Cancel *cancel, unsigned threads) {
    Crew crew = {.tasks = tasks, .cancel = cancel};
    if (uv_mutex_init(&crew.lock) != 0 || uv_cond_init(&crew.one_finished) != 0)
        Memory_exhausted();
    uv_thread_t *handles = Memory_zeroed(threads, sizeof *handles);
    unsigned started = 0;
    while (started < threads && uv_thread_create(&handles[started], work, &crew) == 0)
        started++;
    if (tasks->watch)
        watch(&crew, started);
    for (unsigned i = 0; i < started; i++)
        uv_thread_join(&handles[i]);
    free(handles);
    uv_cond_destroy(&crew.one_finished);
    uv_mutex_destroy(&crew.lock);
    return started;
}

bool Workers_run(const Tasks *tasks, unsigned threads) {
    const Cancel *cancel = Interrupt_watch();
    if (run_crew(tasks, cancel, threads < tasks->count ? threads : (unsigned)tasks->count) == 0 &&
        tasks->count > 0)
        Memory_exhausted();
    Interrupt_unwatch();
    return !Cancel_requested(cancel);
}

bool Workers_can_start(unsigned threads) {
    return run_crew(&(Tasks){.count = 0}, NULL, threads) == threads;
}
