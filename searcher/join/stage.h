/* A stage of a join, which the threads share a batch at a time. */
#ifndef GS_JOIN_STAGE_H
#define GS_JOIN_STAGE_H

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
} join_stage;

/* Tells the caller's progress, and asks its stopper. */
gs_status stage_check_in(const gs_join_options *options, const char *stage, size_t done,
                         size_t total, gs_error *error);

gs_status stage_run(const join_stage *stage, const gs_join_options *options, gs_error *error);

#endif
