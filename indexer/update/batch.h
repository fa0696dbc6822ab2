/* From the requests of a batch to what they change in one index. */
#ifndef GS_UPDATE_BATCH_H
#define GS_UPDATE_BATCH_H

#include "common/text/unicode.h"

/* An entry that comes, goes or gets another count. */
typedef struct {
    span word;      /* in NFC; lives in the batch */
    uint64_t count; /* if `is_entry` */
    bool was_entry;
    bool is_entry;
} entry_change;

/* Starts zeroed. */
typedef struct {
    VEC(entry_change) list; /* in code point order */
    uint64_t entries;       /* in the index afterwards */
    size_t absent;          /* words to be removed that were never there */
    span first_absent;
} change_set;

/* Free `changes->list` even after a failure. */
gs_status batch_resolve(gs_batch *batch, const gs_index *index, change_set *changes,
                        gs_error *error);

#endif
