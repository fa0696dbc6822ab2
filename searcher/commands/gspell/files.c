/* A thread whose file is the oldest writes at once. Any other parks its results in a ring, for
 * whoever finishes the files before it. */
#include "searcher/commands/gspell/files.h"

#include <pthread.h>

#include "common/cli/progress.h"
#include "searcher/commands/gspell/document.h"
#include "searcher/commands/gspell/report.h"
#include "searcher/commands/gspell/walk.h"

enum { RING_FILES = 256, MOST_WAITING_BYTES = 1 << 20 };

typedef struct {
    const gspell_settings *settings;
    dictionaries *known;
    file_list list;
    size_t threads;

    pthread_mutex_t lock; /* guards the rest */
    pthread_cond_t progressed;
    size_t taken;
    size_t written;
    results parked[RING_FILES];
    bool is_parked[RING_FILES];
    results *sum;
    progress_line progress;
    gs_error failure; /* the first, which stops every thread */
} file_queue;

typedef struct {
    file_queue *queue;
    size_t number; /* of its file */
} file_worker;

/* These hold the lock. */
static bool is_going(const file_queue *queue) {
    return queue->failure.status == GS_OK;
}

static void record(file_queue *queue, gs_status status, const gs_error *error) {
    if (status != GS_OK && is_going(queue))
        queue->failure = *error;
    (void)pthread_cond_broadcast(&queue->progressed);
}

static void write_results(file_queue *queue, results *said) {
    gs_error error;
    if (said->notes.text.count > 0 || (said->out.text.count > 0 && queue->settings->on_terminal))
        progress_clear(&queue->progress);
    if (is_going(queue))
        record(queue, results_write(said, &error), &error);
    if (!is_stdin(queue->list.files.items[queue->written].path))
        progress_show(&queue->progress, "checking file %zu of %zu", queue->written + 1,
                      queue->list.files.count);
}

static gs_status pass_on(session *work, gs_error *error) {
    const file_worker *const self = work->context;
    file_queue *const queue = self->queue;
    const bool must_wait =
        work->said.out.text.count + work->said.notes.text.count > MOST_WAITING_BYTES ||
        is_stdin(queue->list.files.items[self->number].path);
    (void)pthread_mutex_lock(&queue->lock);
    while (must_wait && queue->written < self->number && is_going(queue))
        (void)pthread_cond_wait(&queue->progressed, &queue->lock);
    if (queue->written == self->number)
        write_results(queue, &work->said);
    *error = queue->failure;
    (void)pthread_mutex_unlock(&queue->lock);
    return error->status;
}

/* Hands in the results of the last file, if any, and takes the next. */
static bool exchange(file_worker *self, results *said, bool has_results) {
    file_queue *const queue = self->queue;
    (void)pthread_mutex_lock(&queue->lock);
    if (has_results) {
        queue->parked[self->number % RING_FILES] = *said;
        queue->is_parked[self->number % RING_FILES] = true;
        *said = (results){0};
    }
    for (; queue->is_parked[queue->written % RING_FILES]; queue->written++) {
        results *const oldest = &queue->parked[queue->written % RING_FILES];
        write_results(queue, oldest);
        queue->sum->findings += oldest->findings;
        queue->sum->files += oldest->files;
        queue->sum->troubled |= oldest->troubled;
        results_free(oldest);
        queue->is_parked[queue->written % RING_FILES] = false;
    }
    (void)pthread_cond_broadcast(&queue->progressed);
    while (queue->taken >= queue->written + RING_FILES && is_going(queue))
        (void)pthread_cond_wait(&queue->progressed, &queue->lock);
    const bool has_more = is_going(queue) && queue->taken < queue->list.files.count;
    self->number = has_more ? queue->taken++ : 0;
    (void)pthread_mutex_unlock(&queue->lock);
    return has_more;
}

static gs_status work_through(file_worker *self, session *work, gs_error *error) {
    TRY(session_open(work, error));
    for (bool has_results = false; exchange(self, &work->said, has_results); has_results = true) {
        const listed_file *const file = &self->queue->list.files.items[self->number];
        const gs_status status = check_document(work, file->path, file->is_found, error);
        if (status == GS_ERROR_MEMORY || work->speller == NULL)
            return status;
        if (status != GS_OK) {
            session_note(work, "%s", error->message);
            work->said.troubled = true;
        }
    }
    return GS_OK;
}

static void *run_worker(void *context) {
    file_queue *const queue = context;
    file_worker self = {.queue = queue};
    session work = {queue->settings, queue->known, queue->threads == 1, .pass_on = pass_on,
                    .context = &self};
    gs_error error;
    const gs_status status = work_through(&self, &work, &error);
    session_close(&work);
    (void)pthread_mutex_lock(&queue->lock);
    record(queue, status, &error);
    (void)pthread_mutex_unlock(&queue->lock);
    return NULL;
}

/* If the system refuses a thread, the others do its share. */
static void run_workers(file_queue *queue) {
    pthread_t handles[MAX_THREADS];
    size_t started = 1;
    while (started < queue->threads &&
           pthread_create(&handles[started], NULL, run_worker, queue) == 0)
        started++;
    (void)run_worker(queue);
    while (--started > 0)
        (void)pthread_join(handles[started], NULL);
}

gs_status check_files(const gspell_settings *settings, dictionaries *known, results *sum,
                      gs_error *error) {
    file_queue queue = {settings, known, .lock = PTHREAD_MUTEX_INITIALIZER,
                        .progressed = PTHREAD_COND_INITIALIZER, .sum = sum};
    queue.failure.status = file_list_fill(&queue.list, settings, &queue.failure);
    queue.threads = MAX(MIN(settings->threads, queue.list.files.count), 1);
    if (is_going(&queue))
        run_workers(&queue);
    progress_clear(&queue.progress);
    for (size_t i = 0; i < RING_FILES; i++)
        results_free(&queue.parked[i]);
    sum->troubled |= queue.list.troubled;
    file_list_free(&queue.list);
    *error = queue.failure;
    TRY(error->status);
    if (settings->mode == MODE_REPORT && settings->on_terminal && !settings->shared.json)
        put_count(&sum->out, sum->findings, sum->files);
    return results_write(sum, error);
}
