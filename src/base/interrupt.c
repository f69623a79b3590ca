#include "matchtop/base/interrupt.h"

#include <errno.h>
#include <unistd.h>

#include "matchtop/base/memory.h"

static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};

/* Global, since a handler is given nothing else. */
static struct {
    Cancel cancel;
    atomic_int number;
    atomic_bool from_terminal;
    struct sigaction before[COUNT_OF(SIGNALS)];
} caught;

static void on_signal(int number, siginfo_t *info, void *context) {
    (void)context;
    atomic_store(&caught.number, number);
    atomic_store(&caught.from_terminal, info->si_code != SI_USER && info->si_pid == 0);
    atomic_store(&caught.cancel, true);
}

const Cancel *Interrupt_watch(void) {
    struct sigaction action = {.sa_flags = SA_SIGINFO | SA_RESTART};
    action.sa_sigaction = on_signal;
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++) {
        sigaction(SIGNALS[i], NULL, &caught.before[i]);
        const bool under_nohup = SIGNALS[i] == SIGHUP && caught.before[i].sa_handler == SIG_IGN;
        if (!under_nohup)
            sigaction(SIGNALS[i], &action, NULL);
    }
    return &caught.cancel;
}

void Interrupt_unwatch(void) {
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++)
        sigaction(SIGNALS[i], &caught.before[i], NULL);
}

void Interrupt_finish(void) {
    if (Cancel_requested(&caught.cancel) &&
        (atomic_load(&caught.from_terminal) || isatty(STDIN_FILENO) || isatty(STDOUT_FILENO) ||
         isatty(STDERR_FILENO)))
        Interrupt_end_by(atomic_load(&caught.number));
}

void Interrupt_end_by(int number) {
    signal(number, SIG_DFL);
    raise(number);
}

sigset_t Interrupt_hold(void) {
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    sigaddset(&held, SIGQUIT);
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++)
        sigaddset(&held, SIGNALS[i]);
    pthread_sigmask(SIG_BLOCK, &held, &before);
    return before;
}

void Interrupt_release(const sigset_t *before) {
    const int cause = errno;
    pthread_sigmask(SIG_SETMASK, before, NULL);
    errno = cause;
}
