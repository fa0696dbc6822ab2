/* Makes an automaton from pieces: some letters, and then all the words of a node. */
#ifndef GS_AUTOMATON_DRAFT_H
#define GS_AUTOMATON_DRAFT_H

#include "indexer/automaton/subsets.h"

/* Starts zeroed but for `store` and `bit_runs`. */
typedef struct {
    run_store *store;
    /* Where a word comes twice, its values are or-ed. With `bit_runs`, they are runs of it. */
    run_store *bit_runs;
    u32_vec letters; /* each piece's, and then its node, marked */
    u32_vec states;  /* where each piece starts */
    u32_vec bits;
    subset_builder subsets;
} draft;

/* The pieces since a mark make one automaton, so drafts can nest. */
typedef struct {
    size_t letters;
    size_t states;
} draft_mark;

static inline draft_mark draft_begin(const draft *pieces) {
    return (draft_mark){pieces->letters.count, pieces->states.count};
}

#define NO_LETTERS ((letter_run){NULL, 0})

/* Adds the words of `node`, with `front` and `back` before them. */
void draft_add(draft *pieces, letter_run front, letter_run back, run_id node);

/* Gives the union of the pieces, and forgets them. */
run_id draft_finish(draft *pieces, draft_mark since);

/* The node of the empty word. */
run_id draft_end(draft *pieces, uint32_t value);

void draft_free(draft *pieces);

#endif
