/* Cuts a run of letters into the words that are likeliest together. */
#ifndef GS_SPELLER_CONTEXT_SPACING_H
#define GS_SPELLER_CONTEXT_SPACING_H

#include "searcher/speller/speller.h"

/* Improves the speller's `cuts` of the text, where each cut names the next. Returns false when
 * memory runs out. */
bool spacing_improve(gs_speller *speller, letter_run text);

#endif
