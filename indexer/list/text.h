/* Makes a word list with counts from running text. */
#ifndef GS_INDEXER_TEXT_H
#define GS_INDEXER_TEXT_H

#include "common/text/reader.h"
#include "indexer/build/sink.h"

/* Hands over each distinct word once, with its count. Memory follows the vocabulary. */
gs_status text_count_words(reader *input, const gs_list_options *options,
                           list_entry_handler *handle, void *context, gs_error *error);

#endif
