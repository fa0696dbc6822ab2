/* Finds a word that is written twice, as in "the the". */
#ifndef GS_SPELLER_CHECK_REPEATS_H
#define GS_SPELLER_CHECK_REPEATS_H

#include "searcher/speller/speller.h"

/* Adds to the document's `notices` those in the text past byte `start`, in order. */
gs_status repeats_collect(gs_speller *speller, size_t start, gs_error *error);

#endif
