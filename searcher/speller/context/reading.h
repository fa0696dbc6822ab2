/* Reads each sentence as a whole: orders each unknown word's suggestions by its neighbours, and
 * finds right words that are likelier slips for others. */
#ifndef GS_SPELLER_CONTEXT_READING_H
#define GS_SPELLER_CONTEXT_READING_H

#include "searcher/speller/speller.h"

/* Gives the document's suspects that have `choices` a `reading`, and adds suspects for such right
 * words. */
gs_status context_read_document(gs_speller *speller, size_t start, const gs_find_options *options,
                                gs_error *error);

#endif
