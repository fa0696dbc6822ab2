/* Time that never goes back, for pacing and measuring. */
#ifndef GS_OS_CLOCK_H
#define GS_OS_CLOCK_H

#include <stdint.h>

int64_t nanoseconds_now(void);

/* Cheaper, and perhaps some milliseconds coarse. */
int64_t milliseconds_now(void);

#endif
