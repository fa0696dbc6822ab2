/* Small letters and capitals, as each language pairs them. */
#ifndef GS_TEXT_CASING_H
#define GS_TEXT_CASING_H

#include "common/text/words.h"

enum { DOTTED_CAPITAL_I = 0x130, DOTLESS_I = 0x131, SIGMA = 0x3A3, FINAL_SIGMA = 0x3C2 };

/* In a Turkic language, I goes with ı, and İ with i. */
uint32_t letter_small(uint32_t letter, bool is_turkic);
uint32_t letter_capital(uint32_t letter, bool is_turkic);

/* Makes all letters small, and for CASE_TITLE the first a capital. */
void letters_recase(uint32_t *letters, size_t count, word_case shape, bool is_turkic);

/* As in "IJzer": Dutch treats the two as one letter. */
static inline bool starts_with_capital_ij(letter_run word) {
    return word.count >= 2 && word.items[0] == 'I' && word.items[1] == 'J';
}

/* In a word of capitals, Greek drops its accent. */
uint32_t capital_without_accent(uint32_t capital);

/* There a diaeresis keeps two vowels apart where the accent did: "τσάι" is "ΤΣΑΪ". Gives that
 * capital for a `letter` that needs one after `previous`, or else 0. */
uint32_t capital_with_diaeresis(uint32_t previous, uint32_t letter);

enum { MOST_ACCENTED = 2 };

/* The letters with an accent that such a capital may stand for. Returns how many. */
size_t accented_letters(uint32_t capital, uint32_t letters[MOST_ACCENTED]);

#endif
