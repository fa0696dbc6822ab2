#include "common/os/posix.h"

#include "common/os/threads.h"

typedef struct {
    thread_task *task;
    void *context;
    size_t number;
    pthread_t handle;
} thread;

static void *start(void *context) {
    const thread *const self = context;
    self->task(self->context, self->number);
    return NULL;
}

void threads_run(size_t count, thread_task *task, void *context) {
    thread *const others = count > 1 ? calloc(count - 1, sizeof *others) : NULL;
    size_t started = 0;
    for (; others != NULL && started < count - 1; started++) {
        others[started] = (thread){.task = task, .context = context, .number = started + 1};
        if (pthread_create(&others[started].handle, NULL, start, &others[started]) != 0)
            break;
    }
    task(context, 0);
    while (started > 0)
        (void)pthread_join(others[--started].handle, NULL);
    free(others);
}

size_t processor_count(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 1 ? (size_t)online : 1;
}
