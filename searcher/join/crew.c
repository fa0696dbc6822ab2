#include "searcher/join/crew.h"

#include <pthread.h>
#include <stdatomic.h>

#include "common/base/error.h"
#include "common/base/vec.h"

typedef struct {
    const crew_stage *stage;
    const gs_join_options *options;
    atomic_size_t next; /* item that nobody has taken */
} crew;

typedef struct {
    crew *team;
    size_t number; /* 0 for the caller */
    pthread_t thread;
    gs_status status;
    gs_error error;
} worker;

gs_status crew_check_in(const gs_join_options *options, const char *stage, size_t done,
                        size_t total, gs_error *error) {
    if (options->progress != NULL)
        options->progress(options->context, stage, done, total);
    return options->stop != NULL && options->stop(options->context)
               ? fail(error, GS_ERROR_STOPPED, "the join was stopped")
               : GS_OK;
}

static gs_status take_batches(worker *self) {
    crew *const team = self->team;
    const crew_stage *const stage = team->stage;
    for (size_t first = 0; (first = atomic_fetch_add(&team->next, BATCH_ITEMS)) < stage->items;) {
        if (self->number == 0)
            TRY(crew_check_in(team->options, stage->name, first, stage->items, &self->error));
        TRY(stage->work(stage->context, self->number, first, MIN(first + BATCH_ITEMS, stage->items),
                        &self->error));
    }
    return GS_OK;
}

static void *run_worker(void *context) {
    worker *const self = context;
    self->status = take_batches(self);
    if (self->status != GS_OK)
        atomic_store(&self->team->next, self->team->stage->items);
    return NULL;
}

gs_status crew_run(const crew_stage *stage, const gs_join_options *options, gs_error *error) {
    const size_t wanted = MAX(MIN(options->threads, batches_for(stage->items)), 1);
    worker *const workers = calloc(wanted, sizeof *workers);
    if (workers == NULL)
        return fail_memory(error);
    crew team = {stage, options, 0};
    size_t started = 0;
    /* Where no more threads can be had, fewer do the same work. */
    do
        workers[started] = (worker){.team = &team, .number = started};
    while ((started == 0 ||
            pthread_create(&workers[started].thread, NULL, run_worker, &workers[started]) == 0) &&
           ++started < wanted);
    (void)run_worker(workers);
    gs_status status = GS_OK;
    for (size_t i = 0; i < started; i++) {
        if (i > 0)
            (void)pthread_join(workers[i].thread, NULL);
        if (status == GS_OK && workers[i].status != GS_OK)
            status = fail(error, workers[i].status, "%s", workers[i].error.message);
    }
    free(workers);
    return status;
}
