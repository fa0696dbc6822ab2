/* Preloaded into a real command, this makes one call go wrong, in LMDB and libc too:
 *
 *   FAULT=memory FAULT_AT=3    the third allocation fails
 *   FAULT=disk FAULT_AT=3      the third step towards the disk fails, as when it is full
 *   FAULT=9 FAULT_AT=3         signal 9 comes just before that step
 *   FAULT=trace                each step is named on stderr
 *
 * With the first two, a command that ends with memory still allocated gets LEAK_STATUS. */
#include "tests/faults/inject.h"

#include <dlfcn.h>
#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <unistd.h>

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's names are reserved */

static const char *fault = "";
static atomic_long calls_left;
static atomic_long blocks;

/* Calls the function that this library hides. */
#define HIDDEN(name, ...)                                                                          \
    __extension__({                                                                                \
        static __typeof__(name) *_Atomic hidden;                                                   \
        if (hidden == NULL)                                                                        \
            hidden = (__typeof__(name) *)dlsym(RTLD_NEXT, #name);                                  \
        (*hidden)(__VA_ARGS__);                                                                    \
    })

static void say(const char *text) {
    (void)syscall(SYS_write, STDERR_FILENO, text, strlen(text));
}

static bool is_due(void) {
    if (--calls_left != 0)
        return false;
    say(FAULT_MARK);
    return true;
}

__attribute__((constructor)) static void start(void) {
    free(malloc(1)); /* looks both up before a failure can leave dlsym an error to free */
    const char *const kind = getenv("FAULT");
    const char *const at = getenv("FAULT_AT");
    calls_left = at != NULL ? strtol(at, NULL, 10) : 0;
    fault = kind != NULL ? kind : "";
}

/* AddressSanitizer allocates behind our back, and looks for leaks itself. */
__attribute__((destructor)) static void finish(void) {
    void (*const free_libc)(void) = (void (*)(void))dlsym(RTLD_DEFAULT, "__libc_freeres");
    if (free_libc == NULL || dlsym(RTLD_DEFAULT, "__asan_init") != NULL)
        return;
    free_libc();
    if (blocks > 0)
        _exit(LEAK_STATUS);
}

static bool allocation_fails(void) {
    if (fault[0] != 'm' || !is_due())
        return false;
    errno = ENOMEM;
    return true;
}

static void *counted(void *block) {
    blocks += block != NULL;
    return block;
}

void *malloc(size_t size) {
    return allocation_fails() ? NULL : counted(HIDDEN(malloc, size));
}

void *calloc(size_t count, size_t size) {
    return allocation_fails() ? NULL : counted(HIDDEN(calloc, count, size));
}

void *aligned_alloc(size_t alignment, size_t size) {
    return allocation_fails() ? NULL : counted(HIDDEN(aligned_alloc, alignment, size));
}

void *realloc(void *old, size_t size) {
    if (allocation_fails())
        return NULL;
    void *const block = HIDDEN(realloc, old, size);
    return old == NULL ? counted(block) : block;
}

/* dlsym frees its last error, so the first call can come back here before it has its answer. */
void free(void *block) {
    static void (*_Atomic hidden)(void *);
    static _Thread_local bool looking __attribute__((tls_model("initial-exec")));
    if (block == NULL)
        return;
    blocks--;
    if (hidden == NULL && !looking) {
        looking = true;
        hidden = (void (*)(void *))dlsym(RTLD_NEXT, "free");
    }
    if (hidden != NULL)
        (*hidden)(block);
}

static bool step_fails(const char *name) {
    if (fault[0] == 't')
        say(name);
    if (fault[0] == 'm' || !is_due())
        return false;
    if (fault[0] != 'd')
        return kill(getpid(), (int)strtol(fault, NULL, 10)) != 0;
    errno = ENOSPC;
    return true;
}

static bool write_fails(int descriptor) {
    return descriptor > STDERR_FILENO && step_fails("write\n");
}

ssize_t write(int descriptor, const void *bytes, size_t size) {
    return write_fails(descriptor) ? -1 : HIDDEN(write, descriptor, bytes, size);
}

ssize_t writev(int descriptor, const struct iovec *pieces, int count) {
    return write_fails(descriptor) ? -1 : HIDDEN(writev, descriptor, pieces, count);
}

ssize_t pwrite(int descriptor, const void *bytes, size_t size, off_t offset) {
    return write_fails(descriptor) ? -1 : HIDDEN(pwrite, descriptor, bytes, size, offset);
}

ssize_t pwrite64(int descriptor, const void *bytes, size_t size, off64_t offset) {
    return write_fails(descriptor) ? -1 : HIDDEN(pwrite64, descriptor, bytes, size, offset);
}

int fsync(int descriptor) {
    return step_fails("fsync\n") ? -1 : HIDDEN(fsync, descriptor);
}

int rename(const char *from, const char *to);
int rename(const char *from, const char *to) {
    return step_fails("rename\n") ? -1 : HIDDEN(rename, from, to);
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
