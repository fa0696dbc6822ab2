/* The one walk: carries a plan's rows down the tries and reports what it hits. */
#ifndef GS_SEARCHER_WALK_H
#define GS_SEARCHER_WALK_H

#include "searcher/engine/matches.h"
#include "searcher/engine/walk/walker.h"

/* Starts zeroed; keeps its memory between walks. */
typedef struct {
    walker walkers[DIRECTIONS];
    uint64_t rows;     /* computed so far, over all walks */
    uint64_t edges;    /* visited */
    bool has_given_up; /* the latest walk did, at its allowance */
} walk;

/* Adds each hit to `found`: an entry, or if the plan has an open end, the start or end that some
 * entries share. A hit can come twice, and then the smaller distance is the true one. Stops early
 * once its edges, with the bytes of any parts, are more than `allowance`. Returns false when memory
 * runs out, or the limiter says so. */
bool walk_run(walk *state, const gs_index *index, const plan *made, const kernel *code,
              uint64_t allowance, match_list *found);

void walk_free(walk *state);

#endif
