/* What tells a slip from a word that is meant, though no dictionary has it. Each feature has a
 * weight, and their sum is the natural logarithm of the odds on a slip. */
#ifndef GS_SPELLER_CLASSIFY_FEATURES_H
#define GS_SPELLER_CLASSIFY_FEATURES_H

#include "common/text/words.h"

typedef enum {
    FEATURE_ALWAYS,
    /* How the word differs from its first suggestion: just one of these. */
    FEATURE_CASE,
    FEATURE_APOSTROPHE,
    FEATURE_ACCENT,
    FEATURE_SPLIT,
    FEATURE_SPLIT_OF_COMMONEST,
    FEATURE_JOIN,
    FEATURE_SWAP,
    FEATURE_UNDOUBLED,
    FEATURE_DOUBLED,
    FEATURE_VOWEL_LACKING,
    FEATURE_CONSONANT_LACKING,
    FEATURE_VOWEL_ADDED,
    FEATURE_CONSONANT_ADDED,
    FEATURE_VOWEL_REPLACED,
    FEATURE_REPLACED,
    FEATURE_TWO_EDITS,
    FEATURE_MORE_EDITS,
    /* And where: */
    FEATURE_AT_START,
    FEATURE_AT_END,
    FEATURE_CUT_SHORT,
    /* Amounts: */
    FEATURE_DISTANCE,  /* on the scale of learned rules */
    FEATURE_RARITY,    /* of the suggestion, likewise */
    FEATURE_SHORTNESS, /* 1 for four letters, 2 for three; towards 0 for more */
    FEATURE_LONG_AND_CLOSE,
    FEATURE_LETTERS_ALIKE, /* past seven, up to five more, where the word is not built of known
                            * parts
                            */
    FEATURE_LEAD,          /* over the next suggestion, up to 1 */
    /* The word itself: */
    FEATURE_PREFIX,
    FEATURE_ENDING,
    FEATURE_COMPOUND,
    FEATURE_NO_VOWEL,
    FEATURE_FOR_A_NAME, /* the suggestion has capitals that the word lacks */
    FEATURE_CAPITALS,
    /* Its place: */
    FEATURE_CAPITAL_FIRST, /* in its sentence */
    FEATURE_CAPITAL_INSIDE,
    FEATURE_AMONG_CAPITALS,
    FEATURE_ALONE,
    FEATURE_JOINED,
    FEATURE_CLIPPED,
    FEATURE_LONELY, /* sides without a word */
    /* Its document: */
    FEATURE_REPEATS, /* the logarithm of its uses */
    FEATURE_IN_CODE,
    FEATURE_SUGGESTION_USED,
    FEATURE_STRANGERS_NEAR, /* unknown words that are no slips, as in another language */
    FEATURES
} feature;

float feature_weight(feature which);

static inline float one_if(bool holds) {
    return holds ? 1 : 0;
}

/* Both are in small letters. Sets the features up to FEATURE_CUT_SHORT, but for
 * FEATURE_SPLIT_OF_COMMONEST.
 */
void features_of_difference(letter_run word, letter_run suggestion, float amounts[FEATURES]);

bool has_vowel(letter_run word);

#endif
