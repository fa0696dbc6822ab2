/* How text becomes a model's words, the same for learning from it and for correcting it. */
#ifndef GS_CONTEXT_TOKENS_H
#define GS_CONTEXT_TOKENS_H

#include "common/context/ngrams.h"
#include "common/text/words.h"

/* A learned model has these two besides words. */
#define COMMA_WORD ","
#define NUMBER_WORD "<num>"

enum { LONGEST_TOKEN = 64, TOKEN_BYTES = 4 * LONGEST_TOKEN };

/* What lies between two words, from the weakest on. */
typedef enum {
    GAP_SPACE,
    GAP_COMMA,
    GAP_BREAK, /* the sentence may go on, but the two words say nothing of each other */
    GAP_END
} word_gap;

/* `before` is the word that the gap follows, and may be empty. One line end counts as a space. */
word_gap gap_kind(span before, span gap);

/* Whether a line of plain text carries on the one before, as in a wrapped paragraph, rather than
 * being a sentence, a heading or a query of its own. */
bool line_goes_on(size_t earlier_bytes, span line);

/* Writes the letters in that case, with plain apostrophes and hyphens; CASE_MIXED keeps theirs.
 * Gives nothing for more than LONGEST_TOKEN. */
span token_spell(letter_run letters, word_case shape, char token[TOKEN_BYTES]);

/* The model's word for the letters, in their own case or else another; or NO_WORD. */
uint32_t token_find(const ngram_model *model, letter_run letters);

/* The same for text, which need not be in NFC. Returns false when memory runs out. */
bool token_find_text(const ngram_model *model, span text, u32_vec *scratch, uint32_t *word);

#endif
