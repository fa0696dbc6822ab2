/* Reads entries from a file of any kind: a word list, running text or a hunspell dictionary. */
#ifndef GS_INDEXER_SOURCE_H
#define GS_INDEXER_SOURCE_H

#include "indexer/taker.h"

/* Hands over each entry, up to the first failure. `given` may be NULL. */
gs_status source_read(const char *path, const gs_list_options *given, const list_taker *taker,
                      gs_error *error);

#endif
