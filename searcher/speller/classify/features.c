#include "searcher/speller/classify/features.h"

#include "common/text/fold.h"

/* Fitted by logistic regression: see docs/documents.md. */
float feature_weight(feature which) {
    static const float weights[FEATURES] = {
        [FEATURE_ALWAYS] = 6.4F,
        [FEATURE_CASE] = 1.5F,
        [FEATURE_APOSTROPHE] = 3.0F,
        [FEATURE_ACCENT] = 1.5F,
        [FEATURE_SPLIT] = -1.5F,
        [FEATURE_SPLIT_OF_COMMONEST] = 3.0F,
        [FEATURE_JOIN] = 0.5F,
        [FEATURE_SWAP] = 3.6F,
        [FEATURE_UNDOUBLED] = 1.6F,
        [FEATURE_DOUBLED] = 2.4F,
        [FEATURE_VOWEL_LACKING] = 2.3F,
        [FEATURE_CONSONANT_LACKING] = 2.2F,
        [FEATURE_VOWEL_ADDED] = 1.9F,
        [FEATURE_CONSONANT_ADDED] = 1.7F,
        [FEATURE_VOWEL_REPLACED] = 2.2F,
        [FEATURE_REPLACED] = 2.8F,
        [FEATURE_TWO_EDITS] = 1.7F,
        [FEATURE_MORE_EDITS] = 2.0F,
        [FEATURE_AT_START] = -1.7F,
        [FEATURE_AT_END] = -1.0F,
        [FEATURE_CUT_SHORT] = -0.9F,
        [FEATURE_DISTANCE] = -1.7F,
        [FEATURE_RARITY] = -4.6F,
        [FEATURE_SHORTNESS] = -0.4F,
        [FEATURE_LONG_AND_CLOSE] = -0.3F,
        [FEATURE_LETTERS_ALIKE] = 0.5F,
        [FEATURE_LEAD] = -1.4F,
        [FEATURE_PREFIX] = -1.1F,
        [FEATURE_ENDING] = -0.7F,
        [FEATURE_COMPOUND] = -0.7F,
        [FEATURE_NO_VOWEL] = -1.2F,
        [FEATURE_FOR_A_NAME] = -0.5F,
        [FEATURE_CAPITALS] = -6.0F,
        [FEATURE_CAPITAL_FIRST] = -1.5F,
        [FEATURE_CAPITAL_INSIDE] = -4.0F,
        [FEATURE_AMONG_CAPITALS] = 4.0F,
        [FEATURE_ALONE] = -4.0F,
        [FEATURE_JOINED] = -1.0F,
        [FEATURE_CLIPPED] = -2.5F,
        [FEATURE_LONELY] = -0.3F,
        [FEATURE_REPEATS] = -2.4F,
        [FEATURE_IN_CODE] = -4.9F,
        [FEATURE_SUGGESTION_USED] = 2.2F,
        [FEATURE_STRANGERS_NEAR] = -2.2F,
    };
    return weights[which];
}

static uint32_t without_accent(uint32_t letter) {
    uint32_t bare[MAX_FOLDED];
    return fold_letter(letter, GS_IGNORE_ACCENTS, bare) == 1 ? bare[0] : letter;
}

static bool is_vowel(uint32_t letter) {
    static const uint32_t vowels[] = U"aeiouyæαεηιουωаеиоуыэюяі";
    letter = without_accent(letter);
    for (size_t i = 0; vowels[i] != 0; i++)
        if (vowels[i] == letter)
            return true;
    return false;
}

bool has_vowel(letter_run word) {
    for (size_t i = 0; i < word.count; i++)
        if (word.items[i] >= 0x80 || is_vowel(word.items[i]))
            return true;
    return false;
}

/* Whether plain edits and swaps lead from one to the other within `most`. */
static bool is_within(letter_run one, letter_run other, size_t most) {
    while (one.count > 0 && other.count > 0 && one.items[0] == other.items[0]) {
        one = run_from(one, 1);
        other = run_from(other, 1);
    }
    if (one.count == 0 || other.count == 0 || most == 0)
        return one.count + other.count <= most;
    const bool may_swap = one.count > 1 && other.count > 1 && one.items[0] == other.items[1] &&
                          one.items[1] == other.items[0];
    return is_within(run_from(one, 1), other, most - 1) ||
           is_within(one, run_from(other, 1), most - 1) ||
           is_within(run_from(one, 1), run_from(other, 1), most - 1) ||
           (may_swap && is_within(run_from(one, 2), run_from(other, 2), most - 1));
}

/* Whether they are the same but for accents, and for any sign of the kind that `longer` has. */
static bool differs_only_by(letter_run shorter, letter_run longer, sign_kind kind) {
    size_t at = 0;
    for (size_t i = 0; i < longer.count; i++) {
        if (at < shorter.count &&
            without_accent(shorter.items[at]) == without_accent(longer.items[i]))
            at++;
        else if (sign_of(longer.items[i]) != kind)
            return false;
    }
    return at == shorter.count;
}

/* `longer` has one more letter, at `at`. */
static feature kind_of_extra(letter_run longer, size_t at, feature doubling, feature vowel,
                             feature consonant) {
    return at > 0 && longer.items[at - 1] == longer.items[at] ? doubling
           : is_vowel(longer.items[at])                       ? vowel
                                                              : consonant;
}

static feature kind_of_difference(letter_run word, letter_run right, size_t at) {
    if (at == word.count && at == right.count)
        return FEATURE_CASE;
    if (differs_only_by(word, right, SIGN_APOSTROPHE))
        return word.count == right.count ? FEATURE_ACCENT : FEATURE_APOSTROPHE;
    if (differs_only_by(word, right, SIGN_OTHER) || differs_only_by(word, right, SIGN_HYPHEN))
        return FEATURE_SPLIT;
    if (differs_only_by(right, word, SIGN_OTHER))
        return FEATURE_JOIN;
    if (!is_within(word, right, 1))
        return is_within(word, right, 2) ? FEATURE_TWO_EDITS : FEATURE_MORE_EDITS;
    if (word.count < right.count)
        return kind_of_extra(right, at, FEATURE_UNDOUBLED, FEATURE_VOWEL_LACKING,
                             FEATURE_CONSONANT_LACKING);
    if (word.count > right.count)
        return kind_of_extra(word, at, FEATURE_DOUBLED, FEATURE_VOWEL_ADDED,
                             FEATURE_CONSONANT_ADDED);
    if (at + 1 < word.count && word.items[at + 1] != right.items[at + 1])
        return FEATURE_SWAP;
    return is_vowel(word.items[at]) && is_vowel(right.items[at]) ? FEATURE_VOWEL_REPLACED
                                                                 : FEATURE_REPLACED;
}

void features_of_difference(letter_run word, letter_run suggestion, float amounts[FEATURES]) {
    size_t at = 0;
    while (at < MIN(word.count, suggestion.count) && word.items[at] == suggestion.items[at])
        at++;
    const feature kind = kind_of_difference(word, suggestion, at);
    amounts[kind] = 1;
    if (kind < FEATURE_SWAP)
        return;
    const bool is_plain =
        kind != FEATURE_SWAP && kind != FEATURE_UNDOUBLED && kind != FEATURE_DOUBLED;
    amounts[FEATURE_AT_START] = one_if(at == 0 && is_plain);
    amounts[FEATURE_CUT_SHORT] = one_if(at == word.count && is_plain);
    amounts[FEATURE_AT_END] =
        one_if(at < word.count && is_plain &&
               word.items[word.count - 1] != suggestion.items[suggestion.count - 1]);
}
