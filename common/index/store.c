#include "common/index/store.h"

#include <errno.h>

#include "common/base/error.h"
#include "common/os/files.h"

/* Apart from the codes of LMDB and of the system. */
enum { FILE_WAS_REPLACED = -1 };

int store_open(int descriptor, const char *path, unsigned flags, size_t map_bytes,
               MDB_env **environment) {
    /* LMDB opens by name, and by now `path` may name a newer file. */
    char buffer[DESCRIPTOR_NAME_SIZE];
    const char *const name = descriptor_name(descriptor, path, buffer);

    int own = NO_FILE;
    int code = mdb_env_create(environment);
    if (code == 0)
        code = mdb_env_set_mapsize(*environment, map_bytes);
    if (code == 0)
        code = mdb_env_open(*environment, name, flags | MDB_NOSUBDIR | MDB_NOLOCK, 0600);
    if (code == 0)
        code = mdb_env_get_fd(*environment, &own);
    if (code != 0)
        return code;
    const file_info ours = descriptor_info(descriptor);
    const file_info theirs = descriptor_info(own);
    if (ours.kind == FILE_ABSENT || theirs.kind == FILE_ABSENT || !descriptor_keep_private(own))
        return errno;
    return is_same_file(&ours, &theirs) ? 0 : FILE_WAS_REPLACED;
}

gs_status store_status(int code, const char *action, gs_error *error) {
    if (code == 0)
        return GS_OK;
    if (code == ENOMEM)
        return fail_memory(error);
    if (code == FILE_WAS_REPLACED)
        return fail(error, GS_ERROR_SYSTEM, "%s: the file was replaced meanwhile; run again",
                    action);
    if (code < 0)
        return fail(error, GS_ERROR_INDEX, "%s: %s", action, mdb_strerror(code));
    errno = code;
    return fail_errno(error, "%s", action);
}
