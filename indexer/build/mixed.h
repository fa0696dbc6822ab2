/* A build from a hunspell dictionary's automaton, and from any entries that are listed beside it.
 * Those must be sorted, with no repeats. */
#ifndef GS_INDEXER_BUILD_MIXED_H
#define GS_INDEXER_BUILD_MIXED_H

#include "common/index/index.h"
#include "indexer/build/entries.h"

/* Counts and fragments are worked out entry by entry. If there are any, this lists the forms, in no
 * order, and leaves the builder none. */
gs_status mixed_list_if_needed(gs_builder *builder, bool with_fragments, gs_error *error);

gs_status mixed_pack(const gs_builder *builder, const gs_build_options *options, gs_index *index,
                     gs_error *error);

gs_status mixed_store_language(const gs_builder *builder, gs_index *index, gs_error *error);

#endif
