/* Picks the stretches of a query that cannot grow. */
#ifndef GS_SEARCHER_FRAGMENTS_H
#define GS_SEARCHER_FRAGMENTS_H

#include "searcher/engine/fragments/stretches.h"

/* Starts zeroed. */
typedef struct {
    stretch_tree stretches;
    u32_vec letters; /* scratch */
    char_vec text;
    VEC(gs_fragment) results;
} fragment_list;

typedef struct {
    const gs_index *index;
    const query_graph *asked;
    uint32_t flags;
    /* Sets `entries` and `is_entry`, which the fragment dictionary does not know. */
    gs_status (*count_holders)(void *context, const uint32_t *letters, size_t count,
                               gs_fragment *counted, gs_error *error);
    void *context;
} fragment_query;

/* Fills `results`. */
gs_status fragments_find(fragment_list *found, const fragment_query *query, gs_error *error);

void fragments_free(fragment_list *found);

#endif
