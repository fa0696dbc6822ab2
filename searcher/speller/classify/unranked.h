/* When a fix is sure in a language with very many forms and no counts. There a right word that the
 * dictionary lacks, such as a new compound, a rare ending or an English term, is often one edit
 * from a form that nobody uses. */
#ifndef GS_SPELLER_CLASSIFY_UNRANKED_H
#define GS_SPELLER_CLASSIFY_UNRANKED_H

#include "searcher/speller/classify/features.h"
#include "searcher/speller/speller.h"

/* Judges the speller's first candidate. The two are in small letters; `amounts` are their features.
 */
bool unranked_fix_is_sure(const gs_speller *speller, letter_run word, letter_run suggestion,
                          const float amounts[FEATURES]);

#endif
