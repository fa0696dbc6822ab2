#include "searcher/join/stage.h"

#include <stdatomic.h>

#include "common/base/error.h"
#include "common/base/thread_pool.h"
#include "common/base/vec.h"

typedef struct {
    const join_stage *stage;
    const gs_join_options *options;
    atomic_size_t next; /* item that nobody has taken */
} shared_stage;

gs_status stage_check_in(const gs_join_options *options, const char *stage, size_t done,
                         size_t total, gs_error *error) {
    if (options->progress != NULL)
        options->progress(options->context, stage, done, total);
    return options->stop != NULL && options->stop(options->context)
               ? fail(error, GS_ERROR_STOPPED, "the join was stopped")
               : GS_OK;
}

static gs_status take_batches(void *context, thread_pool *pool, size_t thread, gs_error *error) {
    shared_stage *const shared = context;
    const join_stage *const stage = shared->stage;
    for (size_t first = 0; (first = atomic_fetch_add(&shared->next, BATCH_ITEMS)) < stage->items;) {
        TRY(pool_check(pool, NULL, error));
        if (thread == 0)
            TRY(stage_check_in(shared->options, stage->name, first, stage->items, error));
        TRY(stage->work(stage->context, thread, first, MIN(first + BATCH_ITEMS, stage->items),
                        error));
    }
    return GS_OK;
}

gs_status stage_run(const join_stage *stage, const gs_join_options *options, gs_error *error) {
    shared_stage shared = {stage, options, 0};
    return pool_run(&(pool_plan){.threads = MIN(options->threads, batches_for(stage->items)),
                                 .work = take_batches,
                                 .context = &shared},
                    error);
}
