/* The parts of an index that hold the entries' counts. */
#ifndef GS_INDEXER_BUILD_COUNTS_H
#define GS_INDEXER_BUILD_COUNTS_H

#include "common/index/index.h"

typedef uint64_t count_source(const void *context, size_t rank);

/* Stores the counts of `index->header.entries` entries as narrowly as they allow, and sets the
 * header's count_bytes. Stores nothing if all are 1, unless `always`. */
gs_status counts_store(gs_index *index, count_source *count_at, const void *context, bool always,
                       gs_error *error);

#endif
