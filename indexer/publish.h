/* Replacing an index file. A published file never changes: the next one is written beside it under
 * a fixed name and renamed over it. The lock on that new file keeps writers apart, the first two
 * builds of a path included, and readers take no lock at all. */
#ifndef GS_INDEXER_PUBLISH_H
#define GS_INDEXER_PUBLISH_H

#include "common/index/index.h"

typedef struct {
    const char *name; /* as the caller gave it */
    char *path;       /* with symlinks resolved */
    char *temporary;
    int descriptor; /* of the temporary file, locked; else -1 */
    bool renamed;
} publication;

/* Waits until no other writer has `path`. Call publication_end even after a failure. */
gs_status publication_begin(publication *next, const char *path, gs_error *error);

/* On success the index is on disk, under the old file's mode and, where allowed, owner. */
gs_status publication_commit(publication *next, const gs_index *index, gs_error *error);

void publication_end(publication *next);

#endif
