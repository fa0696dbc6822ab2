#include "common/os/posix.h"

#include "common/os/clock.h"

#ifndef CLOCK_MONOTONIC_COARSE
#define CLOCK_MONOTONIC_COARSE CLOCK_MONOTONIC
#endif

/* Reading a clock that the system has cannot fail. */
static int64_t nanoseconds_on(clockid_t clock) {
    struct timespec now = {0};
    (void)clock_gettime(clock, &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

int64_t nanoseconds_now(void) {
    return nanoseconds_on(CLOCK_MONOTONIC);
}

int64_t milliseconds_now(void) {
    return nanoseconds_on(CLOCK_MONOTONIC_COARSE) / 1000000;
}
