/* Time that never goes back, for pacing and measuring. */
#ifndef GS_BASE_CLOCK_H
#define GS_BASE_CLOCK_H

#include <stdint.h>
#include <time.h>

/* Linux always has both clocks, so reading one cannot fail. */
static inline int64_t nanoseconds_on(clockid_t clock) {
    struct timespec now = {0};
    (void)clock_gettime(clock, &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

static inline int64_t nanoseconds_now(void) {
    return nanoseconds_on(CLOCK_MONOTONIC);
}

/* Cheaper, and some milliseconds coarse. */
static inline int64_t milliseconds_now(void) {
    return nanoseconds_on(CLOCK_MONOTONIC_COARSE) / 1000000;
}

#endif
