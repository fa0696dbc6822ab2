/* The words that a right word may have been written for. */
#ifndef GS_SPELLER_CONTEXT_RIVALS_H
#define GS_SPELLER_CONTEXT_RIVALS_H

#include "searcher/speller/suggest/candidate_list.h"

/* Fills the speller's `candidates`, if its own index has the model. */
gs_status rivals_find(gs_speller *speller, const typed_word *word, gs_error *error);

#endif
