/* Each thread takes a batch of queries as its job, and the answers are written in order. */
#include "searcher/commands/gsearch/stream.h"

#include "common/base/thread_pool.h"
#include "common/os/threads.h"
#include "searcher/commands/gsearch/source.h"

enum { JOBS_PER_THREAD = 4, MOST_BATCH_QUERIES = 256, MOST_WAITING_BYTES = 1 << 20 };
enum { INPUT_PATIENCE_MS = 20 };

typedef struct {
    _Alignas(64) query_batch batch; /* threads do not share a cache line */
    output out;
    uint64_t number;
    bool matched;
    bool troubled;
} job;

typedef struct {
    dictionary *words;
    const answer_style *style;
    job *ring;
    size_t ring_size;

    mutex reading; /* guards the next three */
    query_source source;
    uint64_t taken;
    size_t queries_taken;

    bool matched; /* in the jobs that are written */
    bool troubled;
} stream;

/* A thread that is blocked on quiet input would keep the failure of another from ending the
 * command, so it blocks only once no job is under way. */
static gs_status await_input(stream *shared, thread_pool *pool, gs_error *error) {
    uint64_t written = 0;
    do
        TRY(pool_check(pool, &written, error));
    while (written < shared->taken && !source_is_ready(&shared->source, INPUT_PATIENCE_MS));
    return GS_OK;
}

/* Leaves `next` NULL when there is no more to do. */
static gs_status take_job(stream *shared, thread_pool *pool, job **next, gs_error *error) {
    const uint64_t number = shared->taken;
    TRY(pool_await_room(pool, number, error));
    TRY(await_input(shared, pool, error));
    job *const free_job = &shared->ring[number % shared->ring_size];
    /* Batches start small, so that a few slow queries still spread over the threads. */
    const size_t most =
        MIN(1 + shared->queries_taken / (4 * shared->ring_size), MOST_BATCH_QUERIES);
    TRY(source_fill(&shared->source, most, &free_job->batch, error));
    if (free_job->batch.queries.count == 0)
        return GS_OK;
    /* Asked after reading, so that a query sent after an update is answered from it. */
    if (gs_index_is_stale(shared->words->opened.index)) {
        TRY(pool_await_turn(pool, number, error));
        TRY(dictionary_open(shared->words, NULL, error));
    }
    shared->queries_taken += free_job->batch.queries.count;
    free_job->number = shared->taken++;
    *next = free_job;
    return GS_OK;
}

/* Writes what the job has so far, once all before it is out. */
static gs_status write_early(thread_pool *pool, job *mine, gs_error *error) {
    TRY(pool_await_turn(pool, mine->number, error));
    return output_flush(&mine->out, error);
}

static gs_status answer_one(const stream *shared, thread_pool *pool, job *mine,
                            const search_tools *tools, const batched_query *query,
                            gs_error *error) {
    const char *const texts = mine->batch.text.items;
    const span text = {texts + query->offset, query->length};
    const char *problem = query->problem != 0 ? texts + query->problem : NULL;
    gs_error refusal;
    if (problem == NULL && (text.length > 0 || query->line == 0)) {
        const gs_status status =
            answer_query(tools, shared->style, text, &mine->out, &mine->matched, &refusal);
        if (status == GS_OK)
            return mine->out.text.count > MOST_WAITING_BYTES ? write_early(pool, mine, error)
                                                             : GS_OK;
        if (status == GS_ERROR_MEMORY)
            return fail_memory(error);
        if (query->line != 0)
            error_locate(&refusal, reader_name_of("-"), query->line);
        problem = refusal.message;
    }
    answer_unsearched(shared->style, text, problem, &mine->out);
    if (problem != NULL) {
        TRY(write_early(pool, mine, error));
        report("%s", problem);
        mine->troubled = true;
    }
    return GS_OK;
}

static gs_status write_job(void *context, uint64_t number, gs_error *error) {
    stream *const shared = context;
    job *const oldest = &shared->ring[number % shared->ring_size];
    shared->matched = shared->matched || oldest->matched;
    shared->troubled = shared->troubled || oldest->troubled;
    return output_flush(&oldest->out, error);
}

static gs_status work(void *context, thread_pool *pool, size_t thread, gs_error *error) {
    stream *const shared = context;
    for (;;) {
        job *mine = NULL;
        mutex_lock(&shared->reading);
        const gs_status status = take_job(shared, pool, &mine, error);
        if (status != GS_OK)
            pool_fail(pool, error); /* before the next thread can take a job */
        mutex_unlock(&shared->reading);
        if (mine == NULL)
            return status;
        search_tools tools;
        TRY(dictionary_tools(shared->words, thread, &tools, error));
        for (size_t i = 0; i < mine->batch.queries.count; i++)
            TRY(answer_one(shared, pool, mine, &tools, &mine->batch.queries.items[i], error));
        TRY(pool_finish(pool, mine->number, error));
    }
}

gs_status answer_all(dictionary *words, const arguments *given, const answer_style *style,
                     size_t threads, exit_status *outcome, gs_error *error) {
    stream shared = {.words = words,
                     .style = style,
                     .ring_size = threads == 1 ? 1 : JOBS_PER_THREAD * threads,
                     .reading = MUTEX_INIT,
                     .source = {.given = given}};
    shared.ring = aligned_alloc(_Alignof(job), shared.ring_size * sizeof(job));
    if (shared.ring == NULL)
        return fail_memory(error);
    memset(shared.ring, 0, shared.ring_size * sizeof(job));
    const gs_status status =
        pool_run(&(pool_plan){threads, work, write_job, shared.ring_size, &shared}, error);
    for (job *used = shared.ring; used < shared.ring + shared.ring_size; used++) {
        vec_free(&used->batch.text);
        vec_free(&used->batch.queries);
        vec_free(&used->out.text);
    }
    free(shared.ring);
    reader_close(shared.source.input);
    *outcome = shared.troubled ? EXIT_TROUBLE : shared.matched ? EXIT_YES : EXIT_NO;
    return status;
}
