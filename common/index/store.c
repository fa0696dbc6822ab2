#include "common/index/store.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/base/error.h"

int store_open(int descriptor, const char *path, unsigned flags, size_t map_bytes,
               MDB_env **environment) {
    /* LMDB opens by name, and by now `path` may name a newer file. */
    char by_descriptor[32];
    (void)snprintf(by_descriptor, sizeof by_descriptor, "/proc/self/fd/%d", descriptor);
    const char *const name = access(by_descriptor, F_OK) == 0 ? by_descriptor : path;

    int own = -1;
    int code = mdb_env_create(environment);
    if (code == 0)
        code = mdb_env_set_mapsize(*environment, map_bytes);
    if (code == 0)
        code = mdb_env_open(*environment, name, flags | MDB_NOSUBDIR | MDB_NOLOCK, 0600);
    if (code == 0)
        code = mdb_env_get_fd(*environment, &own);
    if (code != 0)
        return code;
    struct stat ours;
    struct stat theirs;
    if (fcntl(own, F_SETFD, FD_CLOEXEC) != 0 || fstat(descriptor, &ours) != 0 ||
        fstat(own, &theirs) != 0)
        return errno;
    return ours.st_dev == theirs.st_dev && ours.st_ino == theirs.st_ino ? 0 : ESTALE;
}

gs_status store_status(int code, const char *action, gs_error *error) {
    if (code == 0)
        return GS_OK;
    if (code == ENOMEM)
        return fail_memory(error);
    if (code < 0)
        return fail(error, GS_ERROR_INDEX, "%s: %s", action, mdb_strerror(code));
    errno = code;
    return fail_errno(error, "%s", action);
}
