/* The user's list of what to write in place of what: lines of wrong->right, as codespell has them.
 */
#ifndef GS_SPELLER_LEXICON_REPLACEMENTS_H
#define GS_SPELLER_LEXICON_REPLACEMENTS_H

#include "common/text/word_table.h"

typedef struct {
    size_t offset; /* of its right sides in `text`, each with a NUL */
    uint32_t count;
    bool is_listed;     /* as a left side */
    bool is_sure;       /* it has one right side, and no reason follows */
    bool is_right_side; /* of some line */
    bool starts_phrase; /* a longer left side starts with these words */
} replacement;

/* Starts zeroed. */
typedef struct {
    word_table words;       /* in NFC, with plain apostrophes */
    VEC(replacement) about; /* beside those */
    char_vec text;
    u32_vec letters; /* scratch */
    char_vec key;
} replacement_list;

/* Of two lines with one left side, the first counts. */
gs_status replacements_read(replacement_list *list, span lines, gs_error *error);

/* What the list says of these words as they are written or, with `in_small`, in small letters.
 * Gives zeros if it says nothing, and returns false when memory runs out. */
bool replacements_find(replacement_list *list, span words, bool in_small, replacement *found);

void replacements_free(replacement_list *list);

#endif
