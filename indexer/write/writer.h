/* Writes an index's parts as one sealed LMDB file. */
#ifndef GS_INDEXER_WRITE_WRITER_H
#define GS_INDEXER_WRITE_WRITER_H

#include "common/index/index.h"

/* `descriptor` is an empty file, opened as `path`. Does not sync. */
gs_status index_write(const gs_index *index, int descriptor, const char *path, gs_error *error);

#endif
