/* Folds a name, and cuts it into the words that are matched. */
#ifndef GS_JOIN_TOKENS_SPLIT_H
#define GS_JOIN_TOKENS_SPLIT_H

#include "common/base/numbering.h"
#include "common/text/unicode.h"

enum { JOIN_FOLDING = GS_IGNORE_CASE | GS_IGNORE_ACCENTS };

typedef enum {
    WORD_LETTERS,
    WORD_NUMBER,
    /* In a script without spaces, each letter is a word, and so is each two in a row. */
    WORD_UNSPACED
} word_kind;

word_kind kind_of_word(u32_run letters);

/* From "i" to "lxxxix". Higher ones are more often words or initials. */
bool is_roman_numeral(u32_run letters);

/* How a word stands in its name. */
enum { IN_BRACKETS = 1, TOUCHES_LAST = 2 /* as the 1 does in "m1crosoft" */ };

typedef struct {
    uint16_t start; /* in `letters` */
    uint16_t length;
    uint8_t stance;
} cut_word;

/* Starts zeroed; may be reused. */
typedef struct {
    u32_vec typed;
    u32_vec letters;
    VEC(cut_word) words;
} split_name;

static inline u32_run split_word(const split_name *name, size_t at) {
    return (u32_run){name->letters.items + name->words.items[at].start,
                     name->words.items[at].length};
}

/* Splits `typed`, which has at most MAX_WORD_LETTERS. Returns false when memory runs out. */
bool split_typed(split_name *name);

/* Only folds it into `letters`, with each run of white space as one space. */
bool split_fold(split_name *name);

/* Folds a rule's side as a name's letters are, but leaves its spaces as they stand. */
bool split_fold_side(u32_run typed, u32_vec *folded);

void split_free(split_name *name);

#endif
