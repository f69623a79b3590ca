/* SIGINT, SIGTERM and SIGHUP: stop the work, clean up, and only then end. */
#ifndef MATCHTOP_BASE_INTERRUPT_H
#define MATCHTOP_BASE_INTERRUPT_H

#include <signal.h>

#include "matchtop/base/budget.h"

/* Until Interrupt_unwatch, they only set the flag that this returns. It stays set. */
const Cancel *Interrupt_watch(void);
void Interrupt_unwatch(void);
/* If one came at a terminal, ends by it: a shell leaves a loop only for a command that died so. */
void Interrupt_finish(void);
void Interrupt_end_by(int number);

/* Puts them off on this thread, for a step that must not be left half done. */
sigset_t Interrupt_hold(void);
/* Keeps errno. */
void Interrupt_release(const sigset_t *before);

#endif
