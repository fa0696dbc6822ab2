/* Goes through a document's stretches, and collects the words that no dictionary has. */
#ifndef GS_SPELLER_CHECK_SUSPECTS_H
#define GS_SPELLER_CHECK_SUSPECTS_H

#include "searcher/speller/speller.h"

/* Fills the document's `suspects`, in order, from the text past byte `start`. */
gs_status suspects_collect(gs_speller *speller, size_t start, const gs_find_options *options,
                           gs_error *error);

static inline gs_status heed_stopper(const gs_find_options *options, gs_error *error) {
    return options->stop != NULL && options->stop(options->context)
               ? fail(error, GS_ERROR_STOPPED, "the check was stopped")
               : GS_OK;
}

#endif
