/* A searcher's inside, for the parts of the library that build on the search. */
#ifndef GS_SEARCHER_SEARCHER_H
#define GS_SEARCHER_SEARCHER_H

#include "searcher/engine/fragments/fragments.h"
#include "searcher/engine/parts/parts.h"
#include "searcher/engine/walk/walk.h"

struct gs_searcher {
    const gs_index *index;
    uint32_t flags;
    gs_part part;
    kernel_family family;
    rule_tries tries;
    letter_table letters;

    query_graph asked;
    plan plan;
    walk walk;
    rescorer rescoring;
    part_list parts;
    match_list found;
    fragment_list fragments;
};

/* Makes `text` the query of the searches that follow. */
gs_status searcher_ask(gs_searcher *searcher, span text, gs_error *error);

/* One walk at `wanted->threshold`, at most COST_ANY, into `searcher->found.results`. `cuts` is NULL
 * for an exact answer, and has no prices in an index without counts. Returns false when memory runs
 * out. */
bool searcher_walk(gs_searcher *searcher, const gs_search_options *wanted, const short_cuts *cuts);

#endif
