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

#endif
