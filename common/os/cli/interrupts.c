#include "common/os/posix.h"

#include "common/os/cli/interrupts.h"

#include <stdatomic.h>

#include "common/base/vec.h"

/* The number of the first signal, if one has come, above the number of threads that hold it off. */
enum { SIGNAL_SHIFT = 16, HOLDERS = (1 << SIGNAL_SHIFT) - 1 };
static atomic_int state;

static void end_if_due(int now) {
    if (now == 0 || (now & HOLDERS) != 0)
        return;
    (void)signal(now >> SIGNAL_SHIFT, SIG_DFL);
    (void)raise(now >> SIGNAL_SHIFT);
}

static void note_signal(int number) {
    int before = atomic_load(&state);
    do
        if (before > HOLDERS)
            return;
    while (!atomic_compare_exchange_weak(&state, &before, before | number << SIGNAL_SHIFT));
    end_if_due(before | number << SIGNAL_SHIFT);
}

void interrupts_coordinate(void) {
    static const int ending_signals[] = {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM};
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
        struct sigaction action;
        if (sigaction(ending_signals[i], NULL, &action) != 0 || action.sa_handler != SIG_DFL)
            continue;
        action.sa_handler = note_signal;
        action.sa_flags = SA_RESTART;
        (void)sigaction(ending_signals[i], &action, NULL);
    }
}

void interrupts_hold(void) {
    int before = atomic_load(&state);
    while (before > HOLDERS || !atomic_compare_exchange_weak(&state, &before, before + 1))
        if (before > HOLDERS)
            (void)pause(); /* the last holder ends the program */
}

void interrupts_allow(void) {
    end_if_due(atomic_fetch_sub(&state, 1) - 1);
}
