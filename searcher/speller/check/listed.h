/* Finds the words that the user's list of replacements names, whether a dictionary has them or not.
 */
#ifndef GS_SPELLER_CHECK_LISTED_H
#define GS_SPELLER_CHECK_LISTED_H

#include "searcher/speller/speller.h"

/* Gives the right sides in the writer's case, or NULL if the words are not to be replaced. */
gs_status listed_answer(gs_speller *speller, span words, const memo_answer **answer,
                        gs_error *error);

/* Adds to the document's `notices` those in the text past byte `start`, in order. */
gs_status listed_collect(gs_speller *speller, size_t start, gs_error *error);

/* Whether an unknown word is right all the same: as a replacement, or as a name of this program,
 * which a repository's settings and marks cannot do without. */
gs_status listed_as_right(gs_speller *speller, span word, bool *is_right, gs_error *error);

#endif
