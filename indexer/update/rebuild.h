/* The thorough way to the next index: build it afresh, with the old one's rules and options. */
#ifndef GS_UPDATE_REBUILD_H
#define GS_UPDATE_REBUILD_H

#include "indexer/update/batch.h"

gs_status index_rebuild(const gs_index *old, const change_set *changes, gs_index **next,
                        gs_error *error);

#endif
