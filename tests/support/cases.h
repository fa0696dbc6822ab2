/* Seeded random words, rules and queries, and their text for the library. */
#ifndef GS_TESTS_CASES_H
#define GS_TESTS_CASES_H

#include "tests/support/model.h"

typedef enum {
    LETTERS_FEW,     /* so that rules overlap */
    LETTERS_FOLDING, /* cases, accents, and letters that fold to none, two or three */
    LETTERS_MARKED,  /* a Hebrew vowel sign, and Hangul syllables */
    LETTERS_MANY,    /* more than have a common label */
    LETTERS_VAST     /* more than a plan has classes */
} letter_pool;

typedef struct {
    uint64_t state;
    letter_pool letters;
} dice;

/* From 0 up to, but not including, `bound`. */
size_t roll(dice *random, size_t bound);

uint32_t random_letter(dice *random);

/* Some of the flags that fold those letters. */
uint32_t random_folding(dice *random);

word random_word(dice *random, size_t shortest, size_t longest);

/* Plain costs and rules: coarse or of six places, free or forbidden, anchored, with empty sides,
 * and with letters that random_letter never gives. No flags; whole entries. */
void random_metric(dice *random, model_metric *metric);

/* Applies up to `changes` rules and plain edits to `entry` backwards, so that they decide the
 * distance. */
word random_corruption(dice *random, const model_metric *metric, const word *entry, size_t changes);

void plain_query(const word *text, model_query *query);

/* Each writes a text that ends in a NUL. */
enum { CASE_TEXT_SIZE = 8192 };
void word_text(const word *text, char *out);
void rules_text(const model_metric *metric, char *out);

/* Adds alternatives and protection to a plain query, and writes it as a pattern. */
void random_pattern(dice *random, model_query *query, char *out);

#endif
