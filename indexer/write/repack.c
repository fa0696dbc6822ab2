#include "indexer/write/repack.h"

#include <string.h>

enum { SPARE_SLOTS = 4096 }; /* so that a small batch does not move the old ones again */

bool repack_start(packer *packed, const gs_index *old, direction way) {
    const trie *const tree = &old->tries[way];
    const size_t count = tree->root; /* all but the root's edge */
    packed->part = PART_FORWARD + way;
    packed->counted = old->info.has_counts;
    const bool ranked = packed->counted && way == FORWARD;
    if (!vec_reserve(&packed->slots, count + SPARE_SLOTS) ||
        !vec_reserve(&packed->lengths, count + SPARE_SLOTS) ||
        (packed->counted && !vec_reserve(&packed->weights, count + SPARE_SLOTS)) ||
        (ranked && !vec_reserve(&packed->ranks, count + SPARE_SLOTS)))
        return false;
    memcpy(packed->slots.items, tree->slots, count * sizeof *tree->slots);
    memcpy(packed->lengths.items, tree->lengths, count * sizeof *tree->lengths);
    if (packed->counted)
        memcpy(packed->weights.items, tree->weights, count * sizeof *tree->weights);
    if (ranked)
        memcpy(packed->ranks.items, tree->ranks, count * sizeof *tree->ranks);
    packed->slots.count = count;
    return true;
}

loose_edge repack_kept_edge(const packer *packed, uint32_t slot, uint32_t entries) {
    return (loose_edge){.edge = packed->slots.items[slot].edge,
                        .entries = entries,
                        .lengths = packed->lengths.items[slot],
                        .weight = packed->counted ? packed->weights.items[slot] : 0};
}
