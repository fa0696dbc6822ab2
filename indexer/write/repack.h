/* Lets a packer go on from a finished trie. With the packer, this is all that an update knows of
 * how slots are laid out. */
#ifndef GS_INDEXER_WRITE_REPACK_H
#define GS_INDEXER_WRITE_REPACK_H

#include "indexer/write/packer.h"

/* Starts a zeroed packer with every node of one of `old`'s tries, each in its old place. Returns
 * false if memory runs out. */
bool repack_start(packer *packed, const gs_index *old, direction way);

/* The old edge at `slot`, unchanged but without its label. */
loose_edge repack_kept_edge(const packer *packed, uint32_t slot, uint32_t entries);

/* An edge at which an entry ends, and below which nothing is packed yet. */
static inline loose_edge loose_entry(uint64_t count) {
    return (loose_edge){.edge = {.link = 1}, .entries = 1, .weight = count_weight(count)};
}

static inline bool leads_to_entries(loose_edge loose) {
    return loose.edge.mask != 0 || edge_is_final(loose.edge);
}

#endif
