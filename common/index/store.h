/* LMDB, as both the reader and the writer use it. */
#ifndef GS_INDEX_STORE_H
#define GS_INDEX_STORE_H

#include <lmdb.h>

#include "gsearch.h"

/* Opens the very file behind `descriptor`, which was opened as `path`, without a lock file.
 * Returns LMDB's code. Close `environment` even after a failure, if it is not NULL. */
int store_open(int descriptor, const char *path, unsigned flags, size_t map_bytes,
               MDB_env **environment);

/* Turns an LMDB code into a status. `action` is such as "cannot write". */
gs_status store_status(int code, const char *action, gs_error *error);

#endif
