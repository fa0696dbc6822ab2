/* The words inside a program's identifiers. */
#ifndef GS_SPELLER_NAMES_H
#define GS_SPELLER_NAMES_H

#include "common/text/unicode.h"

/* Set `text`, and zero the rest. */
typedef struct {
    span text;
    size_t at;
    size_t name_end;
} name_splitter;

/* Splits at case, digits and underscores, and passes over numbers, hashes and addresses. Returns
 * false at the end. */
bool names_next(name_splitter *splitter, span *word);

#endif
