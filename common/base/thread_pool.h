/* Threads that share some work. The first failure stops them all.
 *
 * Work whose results must come in order is cut into jobs, numbered from 0. Whoever finishes the
 * oldest job delivers all that are ready, so no thread waits for a slower one until it is `window`
 * jobs ahead. The caller keeps the jobs in a ring of that size. */
#ifndef GS_BASE_THREAD_POOL_H
#define GS_BASE_THREAD_POOL_H

#include "gsearch.h"

typedef struct thread_pool thread_pool;

typedef struct {
    size_t threads; /* at most; the caller's is one of them, and is number 0 */
    /* Runs once on each thread, and takes on jobs until there are no more. */
    gs_status (*work)(void *context, thread_pool *pool, size_t thread, gs_error *error);
    /* Gets each finished job in order, on one thread at a time. NULL if there are no jobs. */
    gs_status (*deliver)(void *context, uint64_t job, gs_error *error);
    size_t window;
    void *context;
} pool_plan;

gs_status pool_run(const pool_plan *plan, gs_error *error);

/* Waits until all jobs before this one are delivered. Until it is finished, its thread may then
 * deliver parts of it. This and the next two give the pool's failure, if there is one. */
gs_status pool_await_turn(thread_pool *pool, uint64_t job, gs_error *error);

/* Waits until the job's place in the ring is free. */
gs_status pool_await_room(thread_pool *pool, uint64_t job, gs_error *error);

/* Does not wait. `delivered` may be NULL, or else gets the number of jobs that are. */
gs_status pool_check(thread_pool *pool, uint64_t *delivered, gs_error *error);

gs_status pool_finish(thread_pool *pool, uint64_t job, gs_error *error);

/* Stops the others at once, which `work` otherwise does by returning the failure. */
void pool_fail(thread_pool *pool, const gs_error *error);

#endif
