/* What the full report of a program lists besides possible slips. Most unknown words there are
 * names, and to list them all would bury the rest. */
#ifndef GS_SPELLER_CLASSIFY_DOUBTS_H
#define GS_SPELLER_CLASSIFY_DOUBTS_H

#include "searcher/speller/speller.h"

/* Whether it stands among words in a comment or a string, and its document has no such name. */
bool suspect_is_in_sentence(const document_state *document, const suspect *one);

/* Whether it is near enough to a known word to be worth a look. It has been weighed. */
bool suspect_is_doubtful(const gs_speller *speller, const suspect *one);

#endif
