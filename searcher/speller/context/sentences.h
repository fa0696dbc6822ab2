/* Cuts a document into runs of words that follow on from each other. */
#ifndef GS_SPELLER_CONTEXT_SENTENCES_H
#define GS_SPELLER_CONTEXT_SENTENCES_H

#include "searcher/speller/speller.h"

/* The run is in the speller's `context.tokens`. */
typedef gs_status run_handler(void *context, gs_error *error);

/* Goes through the document's prose past byte `start`, once it has its suspects. */
gs_status sentences_each(gs_speller *speller, size_t start, run_handler *handle, void *context,
                         gs_error *error);

#endif
