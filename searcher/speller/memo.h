/* The answers for words seen before. Texts repeat their words, and their mistakes. A right word has
 * one place, which a newcomer takes over. Answers stay until there are too many. */
#ifndef GS_SPELLER_MEMO_H
#define GS_SPELLER_MEMO_H

#include <string.h>

#include "common/base/hash_index.h"
#include "common/text/words.h"
#include "searcher/speller/context/lattice.h"

enum { RIGHT_WORD_BITS = 15 };

/* A word of up to 16 bytes, none of them NUL. */
typedef struct {
    uint64_t halves[2];
} short_word;

/* What a word and its first suggestion show, wherever the word stands. */
typedef struct {
    float odds; /* on a slip, as a logarithm */
    word_case shape;
    bool is_plain;   /* a slip, whatever its document says */
    bool is_settled; /* a full search is unlikely to find a better suggestion */
    bool is_meant;
    bool is_rare; /* a real word, though it looks like a slip */
    bool is_long;
    bool is_built;      /* of known parts, or differs only at an end, as names do */
    bool is_derived;    /* it is its suggestion with a usual prefix or ending */
    bool is_prefixed;   /* it is some known word with a usual prefix */
    bool is_particle;   /* a known word of two letters with an s, as ends "add-ons" */
    bool is_near;       /* for its length */
    bool follows_rules; /* it is nearer than one plain edit */
    bool leads;         /* the next suggestion, clearly */
    bool is_tied;
    bool is_split;    /* its suggestion is itself, with spaces or hyphens */
    bool is_compound; /* of two known words, in a language that joins them freely */
    bool is_recased;  /* it differs only in case, and has capitals as LaTeX does */
    bool is_acronym;  /* by its looks: a few capitals, and no digit */
    bool is_mendable; /* were its first suggestion to lead */
} slip_signs;

/* One allocation: the suggestions are followed by their phrases, the word and their text. */
typedef struct {
    span word;
    size_t most;
    slip_signs signs;
    size_t count;
    phrase *phrases; /* of the suggestions; filled only beside a context model */
    gs_suggestion suggestions[];
} memo_answer;

/* Starts zeroed. */
typedef struct {
    short_word *right_words;
    VEC(memo_answer *) answers;
    hash_index numbers;
    size_t bytes;
} memo;

/* `readable` bytes from the word's start may be read. Gives zeros for a word that is too long. */
static inline short_word short_word_of(span word, size_t readable) {
    short_word key = {{0, 0}};
    if (word.length > sizeof key)
        return key;
    if (readable < sizeof key) {
        memcpy(&key, word.bytes, word.length);
        return key;
    }
    memcpy(&key, word.bytes, sizeof key);
    const size_t low = MIN(word.length, sizeof(uint64_t));
    key.halves[0] &= UINT64_MAX >> (64 - 8 * low);
    key.halves[1] &= word.length == low ? 0 : UINT64_MAX >> (128 - 8 * word.length);
    return key;
}

/* Its high bits are the good ones. */
static inline uint64_t short_word_hash(short_word key) {
    return (key.halves[0] + 31 * key.halves[1]) * UINT64_C(0x9E3779B97F4A7C15);
}

static inline short_word *memo_place(const memo *known, short_word key) {
    return &known->right_words[short_word_hash(key) >> (64 - RIGHT_WORD_BITS)];
}

static inline bool memo_is_right(const memo *known, short_word key) {
    return key.halves[0] != 0 && memcmp(memo_place(known, key), &key, sizeof key) == 0;
}

/* Must come before any other use, and may forget all answers. Returns false when memory runs out.
 */
bool memo_open(memo *known);
void memo_clear(memo *known);

/* Keeps the right words. */
void memo_forget_answers(memo *known);

/* NULL unless the word was asked about with the same `most`. */
const memo_answer *memo_find(const memo *known, span word, size_t most);

/* Makes room for `count` suggestions, and gives in `text` room for `text_bytes`. NULL when memory
 * runs out. */
memo_answer *memo_add(memo *known, span word, size_t most, size_t count, size_t text_bytes,
                      char **text);

/* An answer whose suggestions are `given`, each with a NUL. NULL when memory runs out. */
const memo_answer *memo_add_given(memo *known, span word, size_t most, span given, bool is_safe);

#endif
