#include "matchtop/ui/terminal/rescue.h"

#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "matchtop/base/descriptor.h"
#include "matchtop/base/interrupt.h"
#include "matchtop/base/memory.h"

/* Global, since a handler is given nothing else. */
static struct {
    atomic_bool armed, restoring;
    bool installed;
    Sentence farewell;
    struct termios modes;
    char stack[1 << 16]; /* for when the program's own has overflowed */
} rescue;

/* Threads often fail together, and a later one must not end the program before the first is done.
 */
static bool restore(void) {
    for (int waited = 0; atomic_exchange(&rescue.restoring, true) && waited < 100; waited++)
        poll(NULL, 0, 10);
    if (!atomic_exchange(&rescue.armed, false))
        return false;
    Descriptor_write(STDOUT_FILENO, rescue.farewell.text, strlen(rescue.farewell.text));
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &rescue.modes);
    return true;
}

static void on_fatal_signal(int number) {
    restore();
    Interrupt_end_by(number);
}

/* Only running out of memory exits with the screen open, and its message went to that screen. */
static void on_exiting(void) {
    static const char MESSAGE[] = "matchtop: out of memory; try a smaller market\n";
    if (!restore())
        return;
    Descriptor_write(STDOUT_FILENO, MESSAGE, sizeof MESSAGE - 1);
    _exit(STATUS_FAILED); /* libuv would wait for its threads, of which this may be one */
}

/* One that is ignored, or that the loop or a debugger handles, is left so. */
static void catch_if_fatal(int number) {
    struct sigaction action;
    if (sigaction(number, NULL, &action) != 0 || action.sa_handler != SIG_DFL)
        return;
    action.sa_handler = on_fatal_signal;
    action.sa_flags = SA_ONSTACK;
    sigfillset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void install(void) {
    static const int FATAL[] = {SIGABRT, SIGALRM, SIGBUS,  SIGFPE,  SIGILL,    SIGPROF, SIGSEGV,
                                SIGSYS,  SIGTRAP, SIGUSR1, SIGUSR2, SIGVTALRM, SIGXCPU};
    stack_t stack;
    if (sigaltstack(NULL, &stack) == 0 && stack.ss_flags & SS_DISABLE)
        sigaltstack(&(stack_t){.ss_sp = rescue.stack, .ss_size = sizeof rescue.stack}, NULL);
    for (size_t i = 0; i < COUNT_OF(FATAL); i++)
        catch_if_fatal(FATAL[i]);
#ifdef __linux__
    catch_if_fatal(SIGIO);
    catch_if_fatal(SIGPWR);
    for (int number = SIGRTMIN; number <= SIGRTMAX; number++)
        catch_if_fatal(number);
#endif
#ifdef SIGSTKFLT
    catch_if_fatal(SIGSTKFLT);
#endif
    atexit(on_exiting);
    rescue.installed = true;
}

void Rescue_arm(const Sentence *farewell, const struct termios *modes) {
    Rescue_disarm();
    rescue.farewell = *farewell;
    rescue.modes = *modes;
    if (!rescue.installed)
        install();
    atomic_store(&rescue.armed, true);
}

void Rescue_disarm(void) {
    atomic_store(&rescue.armed, false);
}
