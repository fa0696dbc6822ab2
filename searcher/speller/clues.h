/* What tells a slip from a word that is meant, though no dictionary has it. Each clue has a weight,
 * and their sum is the natural logarithm of the odds on a slip. */
#ifndef GS_SPELLER_CLUES_H
#define GS_SPELLER_CLUES_H

#include "common/text/words.h"

typedef enum {
    CLUE_ALWAYS,
    /* How the word differs from its first suggestion: just one of these. */
    CLUE_CASE,
    CLUE_APOSTROPHE,
    CLUE_ACCENT,
    CLUE_SPLIT,
    CLUE_SPLIT_OF_COMMONEST,
    CLUE_JOIN,
    CLUE_SWAP,
    CLUE_UNDOUBLED,
    CLUE_DOUBLED,
    CLUE_VOWEL_LACKING,
    CLUE_CONSONANT_LACKING,
    CLUE_VOWEL_ADDED,
    CLUE_CONSONANT_ADDED,
    CLUE_VOWEL_REPLACED,
    CLUE_REPLACED,
    CLUE_TWO_EDITS,
    CLUE_MORE_EDITS,
    /* And where: */
    CLUE_AT_START,
    CLUE_AT_END,
    CLUE_CUT_SHORT,
    /* Amounts: */
    CLUE_DISTANCE,  /* on the scale of learned rules */
    CLUE_RARITY,    /* of the suggestion, likewise */
    CLUE_SHORTNESS, /* 1 for four letters, 2 for three; towards 0 for more */
    CLUE_LONG_AND_CLOSE,
    CLUE_LETTERS_ALIKE, /* past seven, up to five more, where the word is not built of known parts
                         */
    CLUE_LEAD,          /* over the next suggestion, up to 1 */
    /* The word itself: */
    CLUE_PREFIX,
    CLUE_ENDING,
    CLUE_COMPOUND,
    CLUE_NO_VOWEL,
    CLUE_FOR_A_NAME, /* the suggestion has capitals that the word lacks */
    CLUE_CAPITALS,
    /* Its place: */
    CLUE_CAPITAL_FIRST, /* in its sentence */
    CLUE_CAPITAL_INSIDE,
    CLUE_AMONG_CAPITALS,
    CLUE_ALONE,
    CLUE_JOINED,
    CLUE_CLIPPED,
    CLUE_LONELY, /* sides without a word */
    /* Its document: */
    CLUE_REPEATS, /* the logarithm of its uses */
    CLUE_IN_CODE,
    CLUE_SUGGESTION_USED,
    CLUE_STRANGERS_NEAR, /* unknown words that are no slips, as in another language */
    CLUES
} clue;

float clue_weight(clue which);

static inline float one_if(bool holds) {
    return holds ? 1 : 0;
}

/* Both are in small letters. Sets the clues up to CLUE_CUT_SHORT, but for CLUE_SPLIT_OF_COMMONEST.
 */
void clues_of_difference(letter_run word, letter_run suggestion, float amounts[CLUES]);

bool has_vowel(letter_run word);

#endif
