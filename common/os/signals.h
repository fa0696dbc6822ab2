/* Holds back Ctrl-C and its like in the calling thread, so that a writer can remove its temporary
 * file before they end the program. A handler would be global state; a mask is not. */
#ifndef GS_OS_SIGNALS_H
#define GS_OS_SIGNALS_H

#include <stdbool.h>

/* Starts zeroed. */
typedef struct {
    unsigned held; /* a bit for each signal that was not blocked before */
} deferred_signals;

void signals_defer(deferred_signals *deferred);

/* Whether one has come that will end the program on delivery. */
bool signals_would_kill(const deferred_signals *deferred);

/* Does nothing unless they are deferred. */
void signals_deliver(deferred_signals *deferred);

#endif
