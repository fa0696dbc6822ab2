#include "common/base/thread_pool.h"

#include "common/base/error.h"
#include "common/base/vec.h"
#include "common/os/threads.h"

struct thread_pool {
    const pool_plan *plan;
    mutex lock; /* guards the rest */
    condition_variable progressed;
    uint64_t delivered;
    bool *is_finished; /* a ring, like that of the jobs */
    gs_error failure;
};

/* Needs the lock, or no other thread. */
static gs_status failure_of(const thread_pool *pool, gs_error *error) {
    if (pool->failure.status != GS_OK && error != NULL)
        *error = pool->failure;
    return pool->failure.status;
}

void pool_fail(thread_pool *pool, const gs_error *error) {
    mutex_lock(&pool->lock);
    if (pool->failure.status == GS_OK)
        pool->failure = *error;
    condition_announce(&pool->progressed);
    mutex_unlock(&pool->lock);
}

gs_status pool_check(thread_pool *pool, uint64_t *delivered, gs_error *error) {
    mutex_lock(&pool->lock);
    if (delivered != NULL)
        *delivered = pool->delivered;
    const gs_status status = failure_of(pool, error);
    mutex_unlock(&pool->lock);
    return status;
}

gs_status pool_await_turn(thread_pool *pool, uint64_t job, gs_error *error) {
    mutex_lock(&pool->lock);
    while (pool->delivered < job && pool->failure.status == GS_OK)
        condition_wait(&pool->progressed, &pool->lock);
    const gs_status status = failure_of(pool, error);
    mutex_unlock(&pool->lock);
    return status;
}

gs_status pool_await_room(thread_pool *pool, uint64_t job, gs_error *error) {
    return pool_await_turn(pool, job + 1 - MIN(job + 1, pool->plan->window), error);
}

gs_status pool_finish(thread_pool *pool, uint64_t job, gs_error *error) {
    const pool_plan *const plan = pool->plan;
    mutex_lock(&pool->lock);
    pool->is_finished[job % plan->window] = true;
    for (; job == pool->delivered && pool->is_finished[job % plan->window]; job++) {
        /* No other job can be the oldest meanwhile, so delivering needs no lock. */
        mutex_unlock(&pool->lock);
        TRY(plan->deliver(plan->context, job, error)); /* nothing later is then delivered either */
        mutex_lock(&pool->lock);
        pool->is_finished[job % plan->window] = false;
        pool->delivered++;
    }
    condition_announce(&pool->progressed);
    mutex_unlock(&pool->lock);
    return GS_OK;
}

static void run_thread(void *context, size_t number) {
    thread_pool *const pool = context;
    gs_error error;
    if (pool->plan->work(pool->plan->context, pool, number, &error) != GS_OK)
        pool_fail(pool, &error);
}

gs_status pool_run(const pool_plan *plan, gs_error *error) {
    thread_pool pool = {plan, MUTEX_INIT, CONDITION_INIT,
                        .is_finished = calloc(plan->window + 1, sizeof(bool))};
    if (pool.is_finished == NULL)
        return fail_memory(error);
    threads_run(plan->threads, run_thread, &pool);
    free(pool.is_finished);
    return failure_of(&pool, error);
}
