/* Reads entries from a file of any kind: a word list, running text or a hunspell dictionary. */
#ifndef GS_INDEXER_BUILD_SOURCE_H
#define GS_INDEXER_BUILD_SOURCE_H

#include "indexer/build/sink.h"

/* Hands over each entry, up to the first failure. `given` may be NULL. */
gs_status source_read(const char *path, const gs_list_options *given, const entry_sink *sink,
                      gs_error *error);

#endif
