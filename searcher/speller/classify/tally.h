/* How a document uses its words, whatever their case. */
#ifndef GS_SPELLER_CLASSIFY_TALLY_H
#define GS_SPELLER_CLASSIFY_TALLY_H

#include "common/text/unicode.h"

typedef struct {
    uint64_t hash;    /* 0 for a free place */
    uint8_t in_prose; /* these stop at their highest value */
    uint8_t in_code;
    bool is_ignored;
} word_use;

/* Starts zeroed. Once it holds a million words, it learns no new ones but those to ignore. */
typedef struct {
    word_use *places;
    size_t mask;
    size_t count;
    size_t prose_words;
} word_tally;

typedef enum { USED_IN_PROSE, USED_IN_CODE, TO_BE_IGNORED } use_kind;

/* Counts each word of `text`; in code, each part of a name. Returns false when memory runs out. */
bool tally_add(word_tally *tally, span text, use_kind kind);

/* Of the first word in `word`. Zeros if it is not used. */
word_use tally_find(const word_tally *tally, span word);

void tally_clear(word_tally *tally);

#endif
