/* Reads a word list in any of its layouts. */
#ifndef GS_INDEXER_LIST_H
#define GS_INDEXER_LIST_H

#include "common/text/reader.h"
#include "indexer/build/sink.h"

/* Hands over each entry, up to the first failure. */
gs_status list_read(reader *input, const gs_list_options *options, const entry_sink *sink,
                    gs_error *error);

#endif
