/* Finds the words of running text, for counting them and for checking them. */
#ifndef GS_TEXT_WORDS_H
#define GS_TEXT_WORDS_H

#include "common/text/unicode.h"

typedef enum {
    SIGN_OTHER,
    SIGN_LETTER,
    SIGN_UNSPACED, /* a letter of a script that sets no space before a foreign word */
    SIGN_MARK,     /* goes with the letter before it */
    SIGN_DIGIT,
    SIGN_BROKEN,
    /* These belong to a word only between two of the above: */
    SIGN_APOSTROPHE,
    SIGN_HYPHEN,
    SIGN_UNDERSCORE,
} sign_kind;

sign_kind sign_of(uint32_t letter);

/* A soft hyphen or a word joiner, which is no part of the spelling. */
static inline bool letter_is_invisible(uint32_t letter) {
    return letter == 0xAD || letter == 0x2060;
}

enum { SHARP_S = 0xDF }; /* ß, which stays small among capitals */

typedef enum {
    CASE_LOWER, /* or a script without case */
    CASE_TITLE,
    CASE_UPPER,
    CASE_MIXED
} word_case;

/* Letters that someone else owns. */
typedef struct {
    const uint32_t *items;
    size_t count;
} letter_run;

static inline letter_run run_from(letter_run run, size_t at) {
    return (letter_run){run.items + at, run.count - at};
}

/* Korean sets spaces between its words, and each of its letters is a syllable. */
static inline bool letter_is_syllable(uint32_t letter) {
    return letter >= 0xAC00 && letter <= 0xD7A3;
}

/* Whether it is of a script that sets no spaces between its own words. */
bool letter_runs_on(uint32_t letter);

uint32_t letter_lower(uint32_t letter);
word_case case_of(const uint32_t *letters, size_t count);

typedef struct {
    span text;
    unsigned signs; /* a bit for each sign_kind in it */
} text_word;

static inline bool word_has(const text_word *word, sign_kind kind) {
    return (word->signs >> kind & 1U) != 0;
}

/* Not a number, a name from a program, or a word with broken bytes. */
static inline bool word_is_prose(const text_word *word) {
    return (word->signs & (1U << SIGN_DIGIT | 1U << SIGN_BROKEN | 1U << SIGN_UNDERSCORE)) == 0;
}

/* Set `text`, and zero the rest. */
typedef struct {
    span text;
    bool splits_at_dots; /* take "example.org" for two words, not for an address */
    letter_run
        joiners; /* signs that belong to a word between its letters; they count as SIGN_OTHER */
    size_t at;
    size_t plain_until; /* no address starts before this; keeps the work linear */
} word_splitter;

/* Passes over URLs, mail addresses, paths, @names and \commands. Returns false at the end. */
bool words_next(word_splitter *splitter, text_word *word);

/* Replaces `letters` by the word's visible letters in NFC. Fails as word_to_letters does. */
gs_status word_spelling(span word, size_t most, u32_vec *letters, gs_error *error);

/* Where the ASCII letters from `at` on end. Eight bytes are tried at once, since a loop over single
 * letters ends in a mispredicted branch for nearly every word. */
static inline size_t ascii_letters_end(span text, size_t at) {
    const uint64_t ones = UINT64_C(0x0101010101010101);
    for (uint64_t bytes = 0; at + sizeof bytes <= text.length; at += sizeof bytes) {
        memcpy(&bytes, text.bytes + at, sizeof bytes);
        const uint64_t small = (bytes & 0x7F * ones) | 0x20 * ones;
        const uint64_t from_a = small + (0x80 - 'a') * ones;
        const uint64_t past_z = small + (0x7F - 'z') * ones;
        const uint64_t others = (~from_a | past_z | bytes) & 0x80 * ones;
        if (others != 0)
            return at + (size_t)__builtin_ctzll(others) / 8;
    }
    while (at < text.length && ((unsigned char)text.bytes[at] | 0x20U) - 'a' < 26)
        at++;
    return at;
}

#endif
