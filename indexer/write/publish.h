/* Replacing an index file. */
#ifndef GS_INDEXER_WRITE_PUBLISH_H
#define GS_INDEXER_WRITE_PUBLISH_H

#include "common/index/index.h"
#include "common/os/replace.h"

/* As replacement_begin and replacement_commit. Call replacement_end even after a failure. */
gs_status publication_begin(replacement *next, const char *path, gs_error *error);
gs_status publication_commit(replacement *next, const gs_index *index, gs_error *error);

/* All three. */
gs_status publish(const gs_index *index, const char *path, gs_error *error);

#endif
