/* A model while it is read or learned: its words, and plain lists of its n-grams. */
#ifndef GS_INDEXER_CONTEXT_GRAMS_H
#define GS_INDEXER_CONTEXT_GRAMS_H

#include "common/base/error.h"
#include "common/context/ngrams.h"
#include "common/text/word_table.h"

_Static_assert(NO_WORD == NO_NUMBER, "a word_table gives the model's words their numbers");

/* Adds the word unless it is there, or the model would have too many. */
gs_status number_word(word_table *words, span word, uint32_t *number, gs_error *error);

typedef struct {
    uint32_t words[ORDERS]; /* those past its order are 0 */
    union {
        unigram value;
        uint32_t count; /* while it is learned */
    };
} gram;

typedef VEC(gram) gram_list;

/* Starts zeroed. The first list is by the words' numbers. */
typedef struct {
    gram_list lists[ORDERS];
} gram_lists;

void gram_lists_free(gram_lists *grams);

/* From minus a natural logarithm, to the nearest that can be stored. */
int16_t stored_cost(double nats);

/* Sorts by the first `order` words, all below `word_count`. Returns false when memory runs out. */
bool grams_sort(gram_list *list, size_t order, size_t word_count);

static inline bool grams_agree(const gram *one, const gram *other, size_t words) {
    return (words < 1 || one->words[0] == other->words[0]) &&
           (words < 2 || one->words[1] == other->words[1]) &&
           (words < 3 || one->words[2] == other->words[2]);
}

/* Who is to hear of the work. */
typedef struct {
    void (*progress)(void *context, const char *stage, uint64_t done, uint64_t total);
    void *context;
} model_audience;

static inline void tell_stage(const model_audience *audience, const char *stage) {
    if (audience->progress != NULL)
        audience->progress(audience->context, stage, 0, 0);
}

#endif
