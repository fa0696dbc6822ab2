/* What a searcher keeps for gs_search_fragments. */
#ifndef GS_SEARCHER_FRAGMENTS_H
#define GS_SEARCHER_FRAGMENTS_H

#include "searcher/engine/fragments/stretches.h"

/* Starts zeroed. */
typedef struct {
    stretch_tree stretches;
    gs_searcher *holders; /* finds the entries that hold a fragment */
    char_vec text;
    VEC(gs_fragment) results;
} fragment_list;

void fragments_free(fragment_list *found);

#endif
