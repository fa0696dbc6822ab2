/* Collects what a word may have been meant as. */
#ifndef GS_SPELLER_SUGGEST_CANDIDATES_H
#define GS_SPELLER_SUGGEST_CANDIDATES_H

#include "searcher/speller/suggest/candidate_list.h"

/* Fills the speller's `candidates`: each spelling once, the likeliest first. */
gs_status speller_find_candidates(gs_speller *speller, const typed_word *word, gs_error *error);

/* A candidate's rarity, or a usual one where the dictionary has no counts. */
gs_cost speller_rarity(const gs_speller *speller, const spelling_candidate *one);

#endif
