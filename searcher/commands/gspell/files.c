/* Each file is a job. The thread with the oldest writes at once, and the others' results wait. */
#include "searcher/commands/gspell/files.h"

#include <stdatomic.h>

#include "common/base/thread_pool.h"
#include "common/cli/progress.h"
#include "common/os/cli/interrupts.h"
#include "searcher/commands/gspell/document.h"
#include "searcher/commands/gspell/questions.h"
#include "searcher/commands/gspell/report.h"
#include "searcher/commands/gspell/selection/walk.h"

enum { RING_FILES = 256, MOST_WAITING_BYTES = 1 << 20 };

typedef struct {
    const gspell_settings *settings;
    dictionary_sets *sets;
    file_list list;
    size_t threads;
    questions talk;
    atomic_size_t taken;
    results waiting[RING_FILES];

    /* For the thread whose turn it is to write: */
    results *sum;
    progress_line progress;
    char_vec last_trouble;
} file_queue;

typedef struct {
    file_queue *queue;
    thread_pool *pool;
    size_t number; /* of its file */
} file_worker;

static gs_status write_results(file_queue *queue, size_t number, results *said, gs_error *error) {
    if (said->notes.text.count > 0 || (said->out.text.count > 0 && queue->settings->on_terminal))
        progress_clear(&queue->progress);
    TRY(results_write(said, error));
    if (!is_stdin(queue->list.files.items[number].path) && !queue->settings->interactive)
        progress_show(&queue->progress, "checking file %zu of %zu", number + 1,
                      queue->list.files.count);
    return GS_OK;
}

static gs_status pass_on(session *work, gs_error *error) {
    const file_worker *const self = work->context;
    file_queue *const queue = self->queue;
    if (work->said.out.text.count + work->said.notes.text.count > MOST_WAITING_BYTES ||
        is_stdin(queue->list.files.items[self->number].path))
        TRY(pool_await_turn(self->pool, self->number, error));
    uint64_t written = 0;
    TRY(pool_check(self->pool, &written, error));
    const gs_status status =
        written == self->number ? write_results(queue, self->number, &work->said, error) : GS_OK;
    if (status != GS_OK) /* the fault is not the file's, so the others must not go on */
        pool_fail(self->pool, error);
    return status;
}

/* A missing dictionary or a bad list is the same trouble for one file after another. */
static bool drop_repeated_trouble(file_queue *queue, results *said) {
    char_vec *const notes = &said->notes.text;
    char_vec *const last = &queue->last_trouble;
    if (!said->troubled)
        return true;
    if (span_compare((span){notes->items, notes->count}, (span){last->items, last->count}) == 0) {
        notes->count = 0;
        return true;
    }
    last->count = 0;
    return chars_append(last, notes->items, notes->count);
}

static gs_status write_file(void *context, uint64_t number, gs_error *error) {
    file_queue *const queue = context;
    results *const oldest = &queue->waiting[number % RING_FILES];
    if (!drop_repeated_trouble(queue, oldest))
        return fail_memory(error);
    TRY(write_results(queue, (size_t)number, oldest, error));
    queue->sum->findings += oldest->findings;
    queue->sum->files += oldest->files;
    queue->sum->troubled |= oldest->troubled;
    results_free(oldest);
    return GS_OK;
}

static gs_status work_through(file_worker *self, session *work, gs_error *error) {
    file_queue *const queue = self->queue;
    session_open(work);
    while (!queue->talk.has_quit &&
           (self->number = atomic_fetch_add(&queue->taken, 1)) < queue->list.files.count) {
        const listed_file *const file = &queue->list.files.items[self->number];
        TRY(pool_await_room(self->pool, self->number, error));
        const gs_status status = check_document(work, file, error);
        if (status == GS_ERROR_MEMORY || work->has_lost_index)
            return status;
        if (status != GS_OK) {
            session_note(work, "%s", error->message);
            work->said.troubled = true;
        }
        TRY(pool_check(self->pool, NULL, error));
        queue->waiting[self->number % RING_FILES] = work->said;
        work->said = (results){0};
        TRY(pool_finish(self->pool, self->number, error));
    }
    return GS_OK;
}

static gs_status run_worker(void *context, thread_pool *pool, size_t thread, gs_error *error) {
    (void)thread;
    file_queue *const queue = context;
    file_worker self = {queue, pool, 0};
    session work = {
        queue->settings,     queue->sets,
        queue->threads == 1, .pass_on = pass_on,
        .context = &self,    .questions = queue->settings->interactive ? &queue->talk : NULL};
    const gs_status status = work_through(&self, &work, error);
    session_close(&work);
    return status;
}

gs_status check_files(const gspell_settings *settings, dictionary_sets *sets, results *sum,
                      gs_error *error) {
    file_queue queue = {settings, sets, .sum = sum};
    gs_status status = settings->interactive ? questions_open(&queue.talk, error) : GS_OK;
    if (status == GS_OK)
        status = list_files(&queue.list, settings, error);
    queue.threads =
        settings->interactive ? 1 : MAX(MIN(settings->threads, queue.list.files.count), 1);
    if (settings->writes && queue.threads > 1)
        interrupts_coordinate();
    if (status == GS_OK)
        status = pool_run(&(pool_plan){queue.threads, run_worker, write_file, RING_FILES, &queue},
                          error);
    progress_clear(&queue.progress);
    for (size_t i = 0; i < RING_FILES; i++)
        results_free(&queue.waiting[i]);
    sum->troubled |= queue.list.troubled;
    file_list_free(&queue.list);
    questions_close(&queue.talk);
    vec_free(&queue.last_trouble);
    TRY(status);
    if (settings->mode == MODE_REPORT && settings->on_terminal && !settings->shared.json)
        put_count(&sum->out, sum->findings, sum->files);
    return results_write(sum, error);
}
