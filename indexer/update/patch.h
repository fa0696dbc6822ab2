/* The quick way to the next index: keep what the changes do not touch. */
#ifndef GS_UPDATE_PATCH_H
#define GS_UPDATE_PATCH_H

#include "indexer/update/batch.h"

/* For at least one change. `next` borrows parts from `old`, which must outlive it. It is NULL where
 * only a build will do: when counts come or go, a new letter is due a common label, or there is a
 * fragment dictionary. */
gs_status index_patch(const gs_index *old, const change_set *changes, gs_index **next,
                      gs_error *error);

#endif
