/* Folding of case, accents, marks and syllables, letter by letter. */
#ifndef GS_TEXT_FOLD_H
#define GS_TEXT_FOLD_H

#include "common/text/unicode.h"

enum {
    FOLD_FLAGS = GS_IGNORE_CASE | GS_IGNORE_ACCENTS | GS_IGNORE_MARKS | GS_SPLIT_SYLLABLES,
    MAX_FOLDED = 3
};

/* Returns how many letters it wrote: two for ß, none for a bare accent. */
size_t fold_letter(uint32_t letter, uint32_t flags, uint32_t folded[MAX_FOLDED]);

/* The same for valid UTF-8, into room for MAX_FOLDED times its letters. */
size_t fold_text(span text, uint32_t flags, uint32_t *folded);

size_t folded_length(span text, uint32_t flags);

bool fold_append(u32_vec *folded, const uint32_t *letters, size_t count, uint32_t flags);

#endif
