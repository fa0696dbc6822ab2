#include "common/os/posix.h"

#include "common/os/fork_lock.h"

lock_outcome fork_lock_try(fork_lock *lock) {
    const int64_t own = getpid();
    const int64_t holder = atomic_exchange(&lock->process, own);
    return holder == own ? LOCK_BUSY : holder == 0 ? LOCK_TAKEN : LOCK_TAKEN_OVER;
}

void fork_lock_take(fork_lock *lock) {
    enum { FIRST_NANOSECONDS = 1000, MOST_NANOSECONDS = 200000 };
    for (long wait = FIRST_NANOSECONDS; fork_lock_try(lock) == LOCK_BUSY;
         wait *= wait < MOST_NANOSECONDS ? 2 : 1)
        (void)nanosleep(&(struct timespec){.tv_nsec = wait}, NULL);
}
