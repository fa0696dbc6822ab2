/* The words inside a program's identifiers. */
#ifndef GS_SPELLER_CHECK_IDENTIFIERS_H
#define GS_SPELLER_CHECK_IDENTIFIERS_H

#include "common/text/unicode.h"

/* Set `text`, and zero the rest. */
typedef struct {
    span text;
    size_t at;
    size_t name_end;
} identifier_splitter;

/* Splits at case, digits and underscores, and passes over numbers, hashes and addresses. Returns
 * false at the end. */
bool identifier_next_word(identifier_splitter *splitter, span *word);

/* Whether the letters from `start` to `end` lie in a run of Base64. */
bool word_is_encoded(span text, size_t start, size_t end);

#endif
