/* The signals of a shell's job, on a libuv loop: stopping, going on, resizing and ending. */
#ifndef MATCHTOP_UI_TERMINAL_JOB_CONTROL_H
#define MATCHTOP_UI_TERMINAL_JOB_CONTROL_H

#include "matchtop/ui/terminal/key_reader.h"
#include "matchtop/ui/terminal/terminal.h"

#define JOB_SIGNALS 7

/* Set the first four, the terminal once it is open. The loop's owner closes its handles. */
typedef struct {
    Terminal *terminal;
    KeyReader *keys;
    /* The screen must be drawn afresh; `resumed` if the program stood still before. */
    void (*on_redraw)(void *context, bool resumed);
    void *context;

    uv_signal_t signals[JOB_SIGNALS];
    uv_timer_t timer;
    bool ending;
} JobControl;

/* Waits to be in the foreground. Call it before ncurses starts, which then installs no handlers. */
void JobControl_start(JobControl *control, uv_loop_t *loop);
/* Ctrl-C, once all is cleaned up: ends the whole job by the signal, so that a shell's loop stops.
 */
void JobControl_interrupt(void);
/* Ctrl-Z: restores the terminal and stops the whole job. */
void JobControl_suspend(JobControl *control);

#endif
