/* Replacing an index file. A published file never changes: the next one is written beside it under
 * a fixed name and renamed over it. Writers take turns by a lock on the current file or, where
 * there is none yet, on the next. Readers take no lock at all. */
#ifndef GS_INDEXER_PUBLISH_H
#define GS_INDEXER_PUBLISH_H

#include "common/index/index.h"
#include "indexer/signals.h"

typedef struct {
    const char *name; /* as the caller gave it */
    char *path;       /* with symlinks resolved */
    char *temporary;
    int current;               /* the index that is there, locked; else -1 */
    int descriptor;            /* of the temporary file, locked; else -1 */
    deferred_signals deferred; /* while the temporary file is there */
    bool renamed;
} publication;

/* Waits until no other writer has `path`. Call publication_end even after a failure. */
gs_status publication_begin(publication *next, const char *path, gs_error *error);

/* On success the index is on disk, under the old file's mode and, where allowed, owner. With
 * NULL the current one stays and is made durable, since its writer may have died before that. */
gs_status publication_commit(publication *next, const gs_index *index, gs_error *error);

void publication_end(publication *next);

#endif
