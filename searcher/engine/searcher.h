/* A searcher's inside, which only the engine sees. */
#ifndef GS_SEARCHER_SEARCHER_H
#define GS_SEARCHER_SEARCHER_H

#include "common/query/query.h"
#include "searcher/engine/choice.h"
#include "searcher/engine/fragments/fragments.h"
#include "searcher/engine/parts/parts.h"
#include "searcher/engine/probe/probe.h"
#include "searcher/engine/sweep/sweep.h"
#include "searcher/engine/walk/walk.h"

/* Only tests and benchmarks ask for one way. It is then taken wherever it can answer. */
typedef enum { WAY_CHEAPEST, WAY_WALK, WAY_PROBE, WAY_SWEEP, WAYS } search_way;

struct gs_searcher {
    const gs_index *index;
    uint32_t flags;
    gs_part part;
    kernel_family family;
    search_way way;
    chooser choosing;
    const rule_tries *tries;
    letter_table letters;

    query_graph asked;
    work_limiter limiter; /* since that was asked */
    walk walk;
    prober probing;
    sweeper sweeping;
    rescorer rescoring;
    part_list parts;
    match_list found;
    fragment_list fragments;
    VEC(gs_match) reordered; /* for `exact_first` */

    /* Searchers without rules, each made when first needed: */
    gs_searcher *holders; /* finds the entries that hold a fragment */
    gs_searcher *equals;  /* finds those that fold as the query does */
};

/* Makes `*helper`, unless it is there, a searcher of the same index with the plain edits. */
gs_status searcher_need_helper(const gs_searcher *searcher, uint32_t flags, gs_part part,
                               gs_searcher **helper, gs_error *error);

/* As engine_walk, into `searcher->found.results`. If it returns false, ask limiter_failure. */
bool searcher_walk(gs_searcher *searcher, const gs_search_options *wanted, const short_cuts *cuts);

/* The same, but for whole entries it may give up after `most_edges`, and leave `is_done` false. */
bool searcher_try_walk(gs_searcher *searcher, const gs_search_options *wanted,
                       const short_cuts *cuts, uint64_t most_edges, bool *is_done);

/* The same by a sweep of whole entries. It leaves `is_done` false where that cannot be had. */
bool searcher_try_sweep(gs_searcher *searcher, const gs_search_options *wanted, bool *is_done);

#endif
