/* Packs trie nodes into slots, children first, and shares the nodes that come out equal. */
#ifndef GS_INDEXER_WRITE_PACKER_H
#define GS_INDEXER_WRITE_PACKER_H

#include "common/index/index.h"

/* An edge that has no slot yet. */
typedef struct {
    uint32_t label;
    trie_edge edge;
    uint32_t entries; /* that end at it or below */
    uint8_t weight;
    length_set lengths;
} loose_edge;

typedef struct {
    uint32_t first;
    uint32_t length; /* 0 in an empty place of the table */
} packed_node;

/* Starts zeroed but for `part` and `counted`. */
typedef struct {
    part_kind part; /* PART_FORWARD, PART_BACKWARD or PART_FRAGMENTS */
    bool counted;
    VEC(trie_slot) slots;
    VEC(length_set) lengths; /* beside the slots */
    u32_vec ranks;           /* beside the slots, if counted and forward */
    u8_vec weights;          /* beside the slots, if counted */
    packed_node *table;
    size_t table_size;
    size_t table_used;
} packer;

/* Packs the node that has `children`, in code point order, and completes the `parent` edge, which
 * comes in describing only the entry, if any, that ends at it. */
gs_status packer_add_node(packer *packed, const loose_edge *children, size_t count,
                          loose_edge *parent, gs_error *error);

/* Appends the root's edge and moves the arrays into the index's parts. */
gs_status packer_finish(packer *packed, const loose_edge *root, gs_index *index, gs_error *error);

void packer_free(packer *packed);

#endif
