/* Gathers the findings that need no judging: listed words and doubled ones. */
#ifndef GS_SPELLER_CHECK_NOTICES_H
#define GS_SPELLER_CHECK_NOTICES_H

#include "searcher/speller/speller.h"

/* Fills the document's `notices` from the text past byte `start`: those that the gs_find_flag
 * values ask for, in order, and none that overlaps another. */
gs_status notices_collect(gs_speller *speller, size_t start, uint32_t flags, gs_error *error);

#endif
