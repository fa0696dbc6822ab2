/* Hunspell dictionaries, built once and kept. */
#ifndef GS_INDEXER_CACHE_H
#define GS_INDEXER_CACHE_H

#include "gsearch.h"

/* `path` is that of the .dic file. */
gs_status cache_open(const char *path, const gs_open_options *options, gs_index **index,
                     gs_error *error);

#endif
