#include "common/file/signals.h"

#include "common/base/vec.h"

static const int ending_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};

void signals_defer(deferred_signals *deferred) {
    sigset_t ending;
    (void)sigemptyset(&ending);
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++)
        (void)sigaddset(&ending, ending_signals[i]);
    deferred->active = pthread_sigmask(SIG_BLOCK, &ending, &deferred->earlier_mask) == 0;
}

bool signals_would_kill(const deferred_signals *deferred) {
    sigset_t pending;
    if (!deferred->active || sigpending(&pending) != 0)
        return false;
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
        const int number = ending_signals[i];
        struct sigaction action;
        if (sigismember(&pending, number) == 1 &&
            sigismember(&deferred->earlier_mask, number) == 0 &&
            sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_DFL)
            return true;
    }
    return false;
}

void signals_deliver(deferred_signals *deferred) {
    if (deferred->active)
        (void)pthread_sigmask(SIG_SETMASK, &deferred->earlier_mask, NULL);
    deferred->active = false;
}
