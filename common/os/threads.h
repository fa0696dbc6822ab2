/* Threads, and what they wait on. */
#ifndef GS_OS_THREADS_H
#define GS_OS_THREADS_H

#include <pthread.h>
#include <stddef.h>

typedef pthread_mutex_t mutex;
typedef pthread_cond_t condition_variable;

#define MUTEX_INIT PTHREAD_MUTEX_INITIALIZER
#define CONDITION_INIT PTHREAD_COND_INITIALIZER

/* None of these can fail on an object that is used rightly. */
static inline void mutex_lock(mutex *lock) {
    (void)pthread_mutex_lock(lock);
}

static inline void mutex_unlock(mutex *lock) {
    (void)pthread_mutex_unlock(lock);
}

static inline void condition_wait(condition_variable *change, mutex *lock) {
    (void)pthread_cond_wait(change, lock); /* NOLINT(*-spuriously-wake-up-functions,cert-con*) */
}

static inline void condition_announce(condition_variable *change) {
    (void)pthread_cond_broadcast(change);
}

typedef void thread_task(void *context, size_t number);

/* Runs the task on up to `count` threads, and waits for them all. The caller's is number 0. Where
 * the system refuses a thread there are fewer, so any one must be able to do all the work. */
void threads_run(size_t count, thread_task *task, void *context);

/* That this process may use; at least 1. */
size_t processor_count(void);

#endif
