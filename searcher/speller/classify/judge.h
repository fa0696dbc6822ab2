/* Judges a suspect by its place in its document. */
#ifndef GS_SPELLER_CLASSIFY_JUDGE_H
#define GS_SPELLER_CLASSIFY_JUDGE_H

#include "searcher/speller/classify/slips.h"

span suspect_word(const document_state *document, const suspect *one);

/* Its likeliest, or NULL. */
const gs_suggestion *suspect_suggestion(const document_state *document, const suspect *one);

/* Of the latest piece, which has so many words, once its suspects are weighed. */
bool document_is_foreign(const document_state *document, size_t words);

/* Fills `around` if the suspect at `place` has been weighed and has a suggestion. */
slip_verdict suspect_judge(const gs_speller *speller, size_t place, surroundings *around);

#endif
