/* From a model's lists to its bytes. */
#ifndef GS_INDEXER_CONTEXT_PACK_H
#define GS_INDEXER_CONTEXT_PACK_H

#include "indexer/context/grams.h"

/* `grams` are reordered, and `bytes` starts zeroed. */
gs_status grams_pack(gram_lists *grams, const word_table *words, const model_audience *audience,
                     u8_vec *bytes, gs_error *error);

#endif
