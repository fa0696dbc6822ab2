/* The stretches of a query that occur in entries, as one tree for each cell where they start. Only
 * what occurs gets a node, so a pattern's readings are never listed. */
#ifndef GS_SEARCHER_STRETCHES_H
#define GS_SEARCHER_STRETCHES_H

#include "common/index/index.h"
#include "common/query/graph.h"

typedef struct {
    uint32_t parent;
    uint32_t arc;         /* of the query, that leads to it */
    uint32_t to;          /* the cell where it ends */
    uint32_t first_child; /* 0 if there is none */
    uint32_t next_sibling;
    uint32_t shorter; /* the same less its first letter */
    /* Only after a scan: */
    uint32_t entries;
    uint32_t latest_entry; /* from 1 */
    bool is_entry;
    bool grows_left;
} stretch;

/* Starts zeroed; may be reused. Node i, up to the query's last cell, is the root for cell i. */
typedef VEC(stretch) stretch_tree;

/* Follows the fragment dictionary or, where the index has none, scans every entry. */
gs_status stretches_find(stretch_tree *tree, const gs_index *index, const query_graph *asked,
                         uint32_t flags, gs_error *error);

#endif
