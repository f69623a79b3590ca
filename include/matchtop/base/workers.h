/* Runs numbered tasks on several threads while the calling thread watches for Ctrl-C. */
#ifndef MATCHTOP_BASE_WORKERS_H
#define MATCHTOP_BASE_WORKERS_H

#include <stddef.h>

#include "matchtop/base/budget.h"

#define WORKERS_MOST 1024

typedef struct {
    size_t count;
    void (*run)(void *context, size_t task, const Cancel *cancel);
    void *context;
    /* Called on the calling thread a few times a second. May be NULL. */
    void (*watch)(void *watch_context);
    void *watch_context;
} Tasks;

unsigned Workers_cores(void);
/* Tasks start in order. False if SIGINT, SIGTERM or SIGHUP stopped them. */
bool Workers_run(const Tasks *tasks, unsigned threads);
/* Whether the limits on memory and processes leave room for so many at once. */
bool Workers_can_start(unsigned threads);

#endif
