/* How English makes new words of old ones. */
#ifndef GS_SPELLER_ENGLISH_WORD_FORMS_H
#define GS_SPELLER_ENGLISH_WORD_FORMS_H

#include "common/text/words.h"

/* Whether a dictionary has the word, which is in small letters. */
typedef bool word_test(const void *context, letter_run word);

/* Whether the word, in small letters, is a known one with a usual prefix or ending. */
bool english_has_prefix(letter_run word, word_test *is_known, const void *context);
bool english_has_ending(letter_run word, word_test *is_known, const void *context);

/* Whether it is an old form of a known word, such as "chang'd" or "ceaseth". */
bool english_is_archaic(letter_run word, word_test *is_known, const void *context);

/* Whether the letters make an ordinal or a decade of the number, as in "22nd" and "1990s". */
bool english_ends_number(span number, span ending);

/* Whether the word is as good as its suggestion: another country's spelling, a plural where that is
 * a possessive, or a loan with its accents. Both are in small letters. */
bool english_are_variants(letter_run word, letter_run suggestion);

/* Whether they are forms of one word, or small words between which only grammar decides. */
bool english_differ_in_grammar(letter_run one, letter_run other);

#endif
