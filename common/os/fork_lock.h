/* A lock that survives a fork. A child has none of its parent's other threads, so a mutex that one
 * of them held would stay locked for ever. This lock names the process that holds it, and a child
 * takes it over. So what it guards must make sense at any moment of the holder's work. */
#ifndef GS_OS_FORK_LOCK_H
#define GS_OS_FORK_LOCK_H

#include <stdatomic.h>
#include <stdint.h>

/* Starts zeroed. */
typedef struct {
    _Atomic(int64_t) process;
} fork_lock;

typedef enum {
    LOCK_BUSY,
    LOCK_TAKEN,
    LOCK_TAKEN_OVER /* from a thread that was left behind in the midst of its work */
} lock_outcome;

lock_outcome fork_lock_try(fork_lock *lock);

/* Waits by sleeping, so it suits a lock that is seldom contested. */
void fork_lock_take(fork_lock *lock);

static inline void fork_lock_release(fork_lock *lock) {
    atomic_store(&lock->process, 0);
}

#endif
