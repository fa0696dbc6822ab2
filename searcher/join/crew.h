/* Threads that share a stage of the work, a batch at a time. The caller's thread is one of them. */
#ifndef GS_JOIN_CREW_H
#define GS_JOIN_CREW_H

#include "gsearch.h"

enum { BATCH_ITEMS = 32 };

static inline size_t batches_for(size_t items) {
    return (items + BATCH_ITEMS - 1) / BATCH_ITEMS;
}

typedef struct {
    const char *name;
    size_t items;
    /* `worker` is below the number of threads, and is one thread's alone. */
    gs_status (*work)(void *context, size_t worker, size_t first, size_t end, gs_error *error);
    void *context;
} crew_stage;

/* Tells the caller's progress, and asks its stopper. */
gs_status crew_check_in(const gs_join_options *options, const char *stage, size_t done,
                        size_t total, gs_error *error);

gs_status crew_run(const crew_stage *stage, const gs_join_options *options, gs_error *error);

#endif
