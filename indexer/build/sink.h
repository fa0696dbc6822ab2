/* Where the reader of a list or dictionary puts what it reads. */
#ifndef GS_INDEXER_BUILD_SINK_H
#define GS_INDEXER_BUILD_SINK_H

#include "common/text/unicode.h"

/* `count` is NULL where the line has none. */
typedef gs_status list_entry_handler(void *context, span entry, const uint64_t *count,
                                     gs_error *error);

typedef struct {
    list_entry_handler *handle;
    void *context;
    gs_rules *rules; /* gets any that come with the list; may be NULL */
} entry_sink;

#endif
