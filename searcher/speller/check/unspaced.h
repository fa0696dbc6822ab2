/* Thai, Chinese and their like set no spaces between words, so a run of their letters is right if
 * entries cover it. */
#ifndef GS_SPELLER_CHECK_UNSPACED_H
#define GS_SPELLER_CHECK_UNSPACED_H

#include "searcher/speller/speller.h"

bool is_unspaced_run(span word);

/* Return false to stop. */
typedef bool gap_visitor(void *context, span gap);

/* Visits, in order, the stretches that are left by the cover that leaves the fewest letters. */
gs_status unspaced_check(gs_speller *speller, span run, gap_visitor *visit, void *context,
                         bool *is_covered, gs_error *error);

#endif
