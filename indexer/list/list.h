/* Reads a word list in any of its layouts. */
#ifndef GS_INDEXER_LIST_H
#define GS_INDEXER_LIST_H

#include "common/text/unicode.h"

/* `count` is NULL where the line has none. */
typedef gs_status list_entry_handler(void *context, span entry, const uint64_t *count,
                                     gs_error *error);

typedef struct {
    list_entry_handler *handle;
    void *context;
    gs_rules *rules; /* gets any that come with the list; may be NULL */
} list_taker;

/* Hands over each entry, up to the first failure. `given` may be NULL. */
gs_status list_read(const char *path, const gs_list_options *given, const list_taker *taker,
                    gs_error *error);

#endif
