/* Changes a trie by appending new copies of the nodes on the way to each changed entry. All other
 * nodes are kept where they are, and the replaced ones stay behind as dead slots. */
#ifndef GS_UPDATE_PATHS_H
#define GS_UPDATE_PATHS_H

#include "common/index/index.h"
#include "indexer/update/batch.h"

/* Gives `next` the parts of one trie. `labels` is by letter. Going forward in an index with counts,
 * `old_ranks` gets, for each change, how many of the old entries come before its word. */
gs_status paths_copy(const gs_index *old, direction way, const change_set *changes,
                     const uint32_t *labels, size_t *old_ranks, gs_index *next, gs_error *error);

#endif
