/* The one walk: carries a plan's rows down the tries and reports what it hits. */
#ifndef GS_SEARCHER_WALK_H
#define GS_SEARCHER_WALK_H

#include "searcher/engine/matches.h"
#include "searcher/engine/plan/request.h"
#include "searcher/engine/walk/kernel.h"

/* A plan and its passes, in lanes of one size. */
typedef struct walk_passes walk_passes;

/* What the latest plan came to. */
typedef struct {
    lane_size size;
    bool exact;       /* if not, hits come with only a lower bound for their distance */
    bool could_widen; /* it rounds costs that wider lanes would hold */
    bool by_fragments;
    uint64_t letter_work; /* if it could widen: of rescoring a letter of a hit, in edges */
} plan_outline;

/* Starts zeroed; keeps its memory between walks, which must all have the same letters. */
typedef struct {
    walk_passes *passes[LANE_SIZES]; /* each made when first needed */
    plan_outline planned;
    uint64_t rows;     /* computed so far, over all walks */
    uint64_t edges;    /* visited */
    bool has_given_up; /* the latest walk did, at its allowance */
    bool should_widen; /* or it ended because its hits would take too long to rescore */
} walk;

/* The next two return false when memory runs out, or the limiter ends the search. */
bool walk_plan(walk *state, kernel_family family, const plan_request *request);

/* Adds each hit of the latest plan to `found`: an entry, or in a search for parts, the start or end
 * that some entries share. A hit can come twice, and then the smaller distance is the true one.
 * Stops early once its edges, with the bytes of any parts, are more than `allowance`, or once it
 * `should_widen`. */
bool walk_run(walk *state, const gs_index *index, uint64_t allowance, match_list *found);

void walk_free(walk *state);

/* The same three, compiled for one size of lane. */
typedef struct {
    bool (*plan)(walk *state, const kernel *code, const plan_request *request);
    bool (*run)(walk *state, const gs_index *index, uint64_t allowance, match_list *found);
    void (*free)(walk_passes *passes);
} sized_walk;

#endif
