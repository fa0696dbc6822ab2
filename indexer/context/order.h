/* Puts a model's lists into the order and the form in which they are stored. */
#ifndef GS_INDEXER_CONTEXT_ORDER_H
#define GS_INDEXER_CONTEXT_ORDER_H

#include "indexer/context/grams.h"

/* Numbers the words from the likeliest, with each unigram keeping its old number as its word. Sorts
 * the other lists, and adds the bigrams that trigrams start with. Refuses a repeated n-gram. */
gs_status grams_put_in_order(gram_lists *grams, const word_table *words, gs_error *error);

#endif
