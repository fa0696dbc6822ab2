/* What a builder holds for its context model. */
#ifndef GS_INDEXER_CONTEXT_CONTEXT_H
#define GS_INDEXER_CONTEXT_CONTEXT_H

#include "common/index/index.h"
#include "indexer/context/grams.h"

/* Starts zeroed. It has a model that was read, or texts, or neither. */
typedef struct {
    u8_vec model;
    word_table words;
    u32_vec tokens;
} context_source;

/* On failure `source` stays as it was. */
gs_status context_read(context_source *source, const char *path, const gs_list_options *options,
                       gs_error *error);

gs_status context_store(const context_source *source, const model_audience *audience,
                        gs_index *index, gs_error *error);
void context_free(context_source *source);

#endif
