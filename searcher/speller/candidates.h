/* Collects what a word may have been meant as. */
#ifndef GS_SPELLER_CANDIDATES_H
#define GS_SPELLER_CANDIDATES_H

#include "searcher/speller/speller.h"

/* How far to look for the nearest words. */
typedef enum { LOOK_BRIEFLY, LOOK_NEAR, LOOK_AROUND, LOOK_FURTHER } look_depth;

typedef struct {
    letter_run stem;   /* what is searched for */
    letter_run ending; /* follows each suggestion unchanged */
    word_case shape;
    uint32_t apostrophe; /* the writer's kind, or 0 */
    size_t most;
    look_depth depth; /* with NEAREST_ONLY */
} typed_word;

/* Fills the speller's `candidates`: each spelling once, the likeliest first. */
gs_status speller_find_candidates(gs_speller *speller, const typed_word *word, gs_error *error);

/* A candidate's rarity, or a usual one where the dictionary has no counts. */
gs_cost speller_rarity(const gs_speller *speller, const spelling_candidate *one);

#endif
