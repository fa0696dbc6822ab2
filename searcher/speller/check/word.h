/* Whether one word is right, apart from the text around it. */
#ifndef GS_SPELLER_CHECK_WORD_H
#define GS_SPELLER_CHECK_WORD_H

#include "searcher/speller/speller.h"

typedef enum { WORD_RIGHT, WORD_WRONG, WORD_NOT_OURS } verdict;

/* Whether some dictionary has just that. With a `count`, only a simple word will do. */
gs_status word_look_up(gs_speller *speller, span text, bool *allowed, uint64_t *count,
                       gs_error *error);

/* Also allows for single letters, apostrophes and other scripts. */
gs_status word_judge(gs_speller *speller, span text, verdict *found, bool *is_forbidden,
                     gs_error *error);

/* Whether the word is right, but not by the main dictionary's morphology. That then has no say on
 * the hyphens beside it. */
gs_status word_is_borrowed(gs_speller *speller, span text, bool *is_borrowed, gs_error *error);

/* "wh1ch" may be a scanner's slip. "1st", "10mm", "B12" and "page1" are not. */
bool word_may_be_misread(gs_speller *speller, span word);

/* "2th" is wrong because "4th" is right, but "2px" is none of an English dictionary's business. */
gs_status word_has_counted_ending(gs_speller *speller, span word, bool *has_it, gs_error *error);

#endif
