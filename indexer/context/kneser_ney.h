/* Learns an interpolated Kneser-Ney model, with Chen and Goodman's three discounts for each order.
 */
#ifndef GS_INDEXER_CONTEXT_KNESER_NEY_H
#define GS_INDEXER_CONTEXT_KNESER_NEY_H

#include "indexer/context/input.h"

/* `tokens` are from corpus_read, and `grams` starts zeroed. Returns false when memory runs out. */
bool kneser_ney_learn(const u32_vec *tokens, size_t word_count, const model_audience *audience,
                      gram_lists *grams);

#endif
