/* Corrections inside a compound: its right parts stay, and the stretch between them is searched
 * for. */
#ifndef GS_SPELLER_COMPOUND_CANDIDATES_H
#define GS_SPELLER_COMPOUND_CANDIDATES_H

#include "searcher/speller/suggest/candidate_list.h"

/* They go by the parts alone, so they must still be vetted. */
gs_status compound_candidates_add(gs_speller *speller, const typed_word *word, gs_error *error);

#endif
