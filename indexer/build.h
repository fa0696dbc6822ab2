/* From entries to an index in memory. */
#ifndef GS_INDEXER_BUILD_H
#define GS_INDEXER_BUILD_H

#include "common/index/index.h"

/* Gives the index a copy of the bytes as one of its parts. */
gs_status index_copy_part(gs_index *index, part_kind part, const void *bytes, size_t size,
                          gs_error *error);

#endif
