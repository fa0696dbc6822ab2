/* Each thread takes a numbered batch of queries into a ring and answers it. Whoever finishes the
 * oldest batch writes out all that are ready, so no thread waits for a slower one until the ring is
 * full. */
#include "searcher/commands/gsearch/stream.h"

#include <pthread.h>

#include "searcher/commands/gsearch/source.h"

enum { JOBS_PER_THREAD = 4, MOST_BATCH_QUERIES = 256, MOST_WAITING_BYTES = 1 << 20 };
enum { INPUT_PATIENCE_MS = 20 };

typedef struct {
    _Alignas(64) query_batch batch; /* threads do not share a cache line */
    output out;
    uint64_t number;
    bool matched;
    bool troubled;
    bool done;
} job;

typedef struct {
    dictionary *words;
    const answer_style *style;
    job *ring;
    size_t ring_size;

    pthread_mutex_t reading; /* guards the next three */
    query_source source;
    uint64_t taken;
    size_t queries_taken;

    pthread_mutex_t writing; /* guards the rest */
    pthread_cond_t progressed;
    uint64_t written;
    bool matched;
    bool troubled;
    gs_error failure; /* the first, which stops every thread */
} stream;

typedef struct {
    stream *shared;
    size_t thread;
} worker;

/* Waits until `count` jobs are written. Returns false if the stream has failed. */
static bool await_written(stream *shared, uint64_t count) {
    (void)pthread_mutex_lock(&shared->writing);
    while (shared->written < count && shared->failure.status == GS_OK)
        (void)pthread_cond_wait(&shared->progressed, &shared->writing);
    const bool going = shared->failure.status == GS_OK;
    (void)pthread_mutex_unlock(&shared->writing);
    return going;
}

static void record_failure(stream *shared, const gs_error *error) {
    (void)pthread_mutex_lock(&shared->writing);
    if (shared->failure.status == GS_OK)
        shared->failure = *error;
    (void)pthread_cond_broadcast(&shared->progressed);
    (void)pthread_mutex_unlock(&shared->writing);
}

/* A thread that is blocked on quiet input would keep the failure of another from ending the
 * command, so it blocks only once no job is under way. Returns false if the stream has failed. */
static bool await_input(stream *shared) {
    for (;;) {
        (void)pthread_mutex_lock(&shared->writing);
        const bool going = shared->failure.status == GS_OK;
        const bool idle = shared->written == shared->taken;
        (void)pthread_mutex_unlock(&shared->writing);
        if (!going || idle || source_is_ready(&shared->source, INPUT_PATIENCE_MS))
            return going;
    }
}

/* Leaves `next` NULL when there is no more to do. */
static gs_status take_job(stream *shared, job **next, gs_error *error) {
    const uint64_t number = shared->taken;
    if (!await_written(shared, number + 1 - MIN(number + 1, shared->ring_size)) ||
        !await_input(shared))
        return GS_OK;
    job *const free_job = &shared->ring[number % shared->ring_size];
    /* Batches start small, so that a few slow queries still spread over the threads. */
    const size_t most =
        MIN(1 + shared->queries_taken / (4 * shared->ring_size), MOST_BATCH_QUERIES);
    TRY(source_fill(&shared->source, most, &free_job->batch, error));
    if (free_job->batch.queries.count == 0)
        return GS_OK;
    /* Asked after reading, so that a query sent after an update is answered from it. */
    if (gs_index_is_stale(shared->words->opened.index)) {
        if (!await_written(shared, number))
            return GS_OK;
        TRY(dictionary_open(shared->words, NULL, error));
    }
    shared->queries_taken += free_job->batch.queries.count;
    free_job->number = shared->taken++;
    *next = free_job;
    return GS_OK;
}

/* Writes what the job has so far, once all before it is out. */
static gs_status write_early(stream *shared, job *mine, gs_error *error) {
    if (await_written(shared, mine->number))
        return output_flush(&mine->out, error);
    *error = shared->failure;
    return error->status;
}

static gs_status answer_one(stream *shared, job *mine, const search_tools *tools,
                            const batched_query *query, gs_error *error) {
    const char *const texts = mine->batch.text.items;
    const span text = {texts + query->offset, query->length};
    const char *problem = query->problem != 0 ? texts + query->problem : NULL;
    gs_error refusal;
    if (problem == NULL && (text.length > 0 || query->line == 0)) {
        const gs_status status =
            answer_query(tools, shared->style, text, &mine->out, &mine->matched, &refusal);
        if (status == GS_OK)
            return mine->out.text.count > MOST_WAITING_BYTES ? write_early(shared, mine, error)
                                                             : GS_OK;
        if (status == GS_ERROR_MEMORY)
            return fail_memory(error);
        if (query->line != 0)
            error_locate(&refusal, reader_name_of("-"), query->line);
        problem = refusal.message;
    }
    answer_unsearched(shared->style, text, problem, &mine->out);
    if (problem != NULL) {
        TRY(write_early(shared, mine, error));
        report("%s", problem);
        mine->troubled = true;
    }
    return GS_OK;
}

static gs_status hand_in(stream *shared, job *mine, gs_error *error) {
    (void)pthread_mutex_lock(&shared->writing);
    mine->done = true;
    for (job *oldest = mine; oldest->done && oldest->number == shared->written;
         oldest = &shared->ring[++shared->written % shared->ring_size]) {
        /* No other job can be the oldest meanwhile, so the write needs no lock. */
        (void)pthread_mutex_unlock(&shared->writing);
        TRY(output_flush(&oldest->out, error)); /* nothing later is then written either */
        (void)pthread_mutex_lock(&shared->writing);
        shared->matched = shared->matched || oldest->matched;
        shared->troubled = shared->troubled || oldest->troubled;
        oldest->done = false;
    }
    (void)pthread_cond_broadcast(&shared->progressed);
    (void)pthread_mutex_unlock(&shared->writing);
    return GS_OK;
}

static gs_status work(stream *shared, size_t thread, gs_error *error) {
    for (;;) {
        job *mine = NULL;
        (void)pthread_mutex_lock(&shared->reading);
        const gs_status status = take_job(shared, &mine, error);
        if (status != GS_OK)
            record_failure(shared, error); /* before the next thread can take a job */
        (void)pthread_mutex_unlock(&shared->reading);
        if (mine == NULL)
            return status;
        search_tools tools;
        TRY(dictionary_tools(shared->words, thread, &tools, error));
        for (size_t i = 0; i < mine->batch.queries.count; i++)
            TRY(answer_one(shared, mine, &tools, &mine->batch.queries.items[i], error));
        TRY(hand_in(shared, mine, error));
    }
}

static void *run_worker(void *context) {
    const worker *const self = context;
    gs_error error;
    if (work(self->shared, self->thread, &error) != GS_OK)
        record_failure(self->shared, &error);
    return NULL;
}

/* If the system refuses a thread, the others do its share. */
static void run_workers(stream *shared, size_t threads) {
    worker workers[MAX_THREADS];
    pthread_t handles[MAX_THREADS];
    size_t started = 1;
    for (; started < threads; started++) {
        workers[started] = (worker){shared, started};
        if (pthread_create(&handles[started], NULL, run_worker, &workers[started]) != 0)
            break;
    }
    (void)run_worker(&(worker){shared, 0});
    while (--started > 0)
        (void)pthread_join(handles[started], NULL);
}

gs_status answer_all(dictionary *words, const arguments *given, const answer_style *style,
                     size_t threads, exit_status *outcome, gs_error *error) {
    stream shared = {.words = words,
                     .style = style,
                     .ring_size = threads == 1 ? 1 : JOBS_PER_THREAD * threads,
                     .reading = PTHREAD_MUTEX_INITIALIZER,
                     .source = {.given = given},
                     .writing = PTHREAD_MUTEX_INITIALIZER,
                     .progressed = PTHREAD_COND_INITIALIZER};
    shared.ring = aligned_alloc(_Alignof(job), shared.ring_size * sizeof(job));
    if (shared.ring == NULL)
        return fail_memory(error);
    memset(shared.ring, 0, shared.ring_size * sizeof(job));
    run_workers(&shared, threads);
    for (job *used = shared.ring; used < shared.ring + shared.ring_size; used++) {
        vec_free(&used->batch.text);
        vec_free(&used->batch.queries);
        vec_free(&used->out.text);
    }
    free(shared.ring);
    reader_close(shared.source.input);
    *outcome = shared.troubled ? EXIT_TROUBLE : shared.matched ? EXIT_YES : EXIT_NO;
    *error = shared.failure;
    return error->status;
}
