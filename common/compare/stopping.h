/* Asks the caller's gs_stopper during a comparison, at a steady pace. */
#ifndef GS_COMPARE_STOPPING_H
#define GS_COMPARE_STOPPING_H

#include "gsearch.h"

typedef struct {
    gs_stopper *stop; /* may be NULL */
    void *context;
    size_t cells; /* since it was last asked */
    bool has_stopped;
} stop_check;

/* Returns false if the work must end. */
static inline bool stop_check_start(stop_check *check) {
    check->cells = 0;
    check->has_stopped = check->stop != NULL && check->stop(check->context);
    return !check->has_stopped;
}

/* The same, after so many more cells of the table. `check` may be NULL. */
static inline bool stop_check_spend(stop_check *check, size_t cells) {
    enum { CELLS_BETWEEN_LOOKS = 32768 };
    if (check == NULL)
        return true;
    check->cells += cells;
    return !check->has_stopped && (check->cells < CELLS_BETWEEN_LOOKS || stop_check_start(check));
}

#endif
