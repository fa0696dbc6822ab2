#include "common/os/posix.h"

#include "common/os/signals.h"

#include "common/base/vec.h"

static const int ending_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};

static bool has_bit(unsigned bits, size_t place) {
    return (bits >> place & 1U) != 0;
}

static sigset_t set_of(unsigned bits) {
    sigset_t set;
    (void)sigemptyset(&set);
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++)
        if (has_bit(bits, i))
            (void)sigaddset(&set, ending_signals[i]);
    return set;
}

void signals_defer(deferred_signals *deferred) {
    const sigset_t all = set_of(UINT_MAX);
    sigset_t earlier;
    deferred->held = 0;
    if (pthread_sigmask(SIG_BLOCK, &all, &earlier) != 0)
        return;
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++)
        deferred->held |= sigismember(&earlier, ending_signals[i]) == 0 ? 1U << i : 0;
}

bool signals_would_kill(const deferred_signals *deferred) {
    sigset_t pending;
    if (deferred->held == 0 || sigpending(&pending) != 0)
        return false;
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
        const int number = ending_signals[i];
        struct sigaction action;
        if (has_bit(deferred->held, i) && sigismember(&pending, number) == 1 &&
            sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_DFL)
            return true;
    }
    return false;
}

void signals_deliver(deferred_signals *deferred) {
    const sigset_t held = set_of(deferred->held);
    if (deferred->held != 0)
        (void)pthread_sigmask(SIG_UNBLOCK, &held, NULL);
    deferred->held = 0;
}
