/* From spellings to the model's words, and from slips to its costs. */
#ifndef GS_SPELLER_CONTEXT_PHRASES_H
#define GS_SPELLER_CONTEXT_PHRASES_H

#include "searcher/speller/speller.h"

static inline ngram_cost in_nats(double nats) {
    return (ngram_cost)(nats * NAT);
}

/* Of a word that the model lacks. A dictionary's counts tell such words apart. */
ngram_cost cost_of_unseen(const gs_speller *speller, letter_run word);

/* How unlikely a writer is to make a slip of this cost. */
ngram_cost cost_of_slip(const spelling_costs *costs, gs_cost slip);

/* The next two return false when memory runs out. This one takes the text as one word. */
bool phrase_of_word(gs_speller *speller, span text, phrase *made);

/* This one parts it at spaces and hyphens, unless the model has it whole. */
bool phrase_of(gs_speller *speller, span text, phrase *made);

#endif
