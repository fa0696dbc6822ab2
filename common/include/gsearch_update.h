/* libgsearch: changing an index while others read it. */
#ifndef GSEARCH_UPDATE_H
#define GSEARCH_UPDATE_H

#include "gsearch.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Updating an index ----------------------------------------------------------------------- */

/* Changes that reach an index together or not at all. They apply in the order given. */
typedef struct gs_batch gs_batch;

typedef enum gs_change { GS_ADD = 0, GS_REMOVE = 1 } gs_change;

typedef struct gs_commit_options {
    size_t size;
    /* Hears of entries that were to be removed and were not there, which is no error. */
    void (*note)(void *context, const char *message);
    void *context;
} gs_commit_options;

#define GS_COMMIT_OPTIONS_INIT                                                                     \
    { sizeof(gs_commit_options), NULL, NULL }

gs_status gs_batch_new(gs_batch **batch, gs_error *error);
void gs_batch_free(gs_batch *batch);

/* Adds or removes one entry, less any surrounding white space. Adding with a `count` sets the
 * entry's count; several for one entry in a batch add up. With NULL, an entry that is there stays
 * as it is and a new one counts 1. Removing ignores `count`. */
gs_status gs_batch_put(gs_batch *batch, gs_change change, const char *word, size_t length,
                       const uint64_t *count, gs_error *error);

/* The same for each entry of a word list. On failure the batch stays as it was. */
gs_status gs_batch_read(gs_batch *batch, gs_change change, const char *path,
                        const gs_list_options *options, gs_error *error);

/* Waits for other writers of the index at `path`, then replaces it as gs_builder_write does. On
 * success the changes are on disk. The batch keeps them, so a failed commit can be tried again. */
gs_status gs_batch_commit(gs_batch *batch, const char *path, const gs_commit_options *options,
                          gs_error *error);

/* Whether the path that `index` was opened by now names another file. An open index never changes:
 * to see the new one, open the path again. Costs one stat(2). False while the path names nothing,
 * and for an index built in memory. */
bool gs_index_is_stale(const gs_index *index);

#ifdef __cplusplus
}
#endif

#endif
