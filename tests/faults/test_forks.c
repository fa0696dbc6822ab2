/* A child must not wait for a thread that only its parent has. */
#include <pthread.h>
#include <semaphore.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/base/object_cache.h"
#include "tests/support/shell.h"

static object_cache cache;
static sem_t making, forked;

static gs_status make(void *object, const void *waits, gs_error *error) {
    (void)error;
    if (waits != NULL && (sem_post(&making) != 0 || sem_wait(&forked) != 0))
        return GS_ERROR_SYSTEM;
    *(int *)object = 7;
    return GS_OK;
}

static int number_in_cache(const void *waits) {
    static const cached_kind kind = {sizeof(int), make, NULL};
    void *object = NULL;
    const int number =
        object_cache_get(&cache, &kind, 0, waits, &object, NULL) == GS_OK ? *(int *)object : 0;
    cached_release(object);
    return number;
}

static void *make_slowly(void *number) {
    *(int *)number = number_in_cache(number);
    return NULL;
}

Test(forks, a_child_makes_what_its_parent_was_making) {
    int in_parent = 0;
    int status = 0;
    pthread_t maker;
    cr_assert(sem_init(&making, 0, 0) == 0 && sem_init(&forked, 0, 0) == 0);
    cr_assert(pthread_create(&maker, NULL, make_slowly, &in_parent) == 0 && sem_wait(&making) == 0);
    const pid_t child = fork();
    if (child == 0) {
        (void)alarm(20);
        _exit(number_in_cache(NULL));
    }
    cr_assert(sem_post(&forked) == 0 && pthread_join(maker, NULL) == 0);
    cr_assert(waitpid(child, &status, 0) == child);
    cr_expect(WIFEXITED(status) && WEXITSTATUS(status) == 7 && in_parent == 7);
    object_cache_clear(&cache);
}
