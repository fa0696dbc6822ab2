#include "searcher/speller/clues.h"

#include "common/text/fold.h"

/* Fitted by logistic regression: see docs/documents.md. */
float clue_weight(clue which) {
    static const float weights[CLUES] = {
        [CLUE_ALWAYS] = 6.4F,
        [CLUE_CASE] = 1.5F,
        [CLUE_APOSTROPHE] = 3.0F,
        [CLUE_ACCENT] = 1.5F,
        [CLUE_SPLIT] = -1.5F,
        [CLUE_SPLIT_OF_COMMONEST] = 3.0F,
        [CLUE_JOIN] = 0.5F,
        [CLUE_SWAP] = 3.6F,
        [CLUE_UNDOUBLED] = 1.6F,
        [CLUE_DOUBLED] = 2.4F,
        [CLUE_VOWEL_LACKING] = 2.3F,
        [CLUE_CONSONANT_LACKING] = 2.2F,
        [CLUE_VOWEL_ADDED] = 1.9F,
        [CLUE_CONSONANT_ADDED] = 1.7F,
        [CLUE_VOWEL_REPLACED] = 2.2F,
        [CLUE_REPLACED] = 2.8F,
        [CLUE_TWO_EDITS] = 1.7F,
        [CLUE_MORE_EDITS] = 2.0F,
        [CLUE_AT_START] = -1.7F,
        [CLUE_AT_END] = -1.0F,
        [CLUE_CUT_SHORT] = -0.9F,
        [CLUE_DISTANCE] = -1.7F,
        [CLUE_RARITY] = -4.6F,
        [CLUE_SHORTNESS] = -0.4F,
        [CLUE_LONG_AND_CLOSE] = -0.3F,
        [CLUE_LETTERS_ALIKE] = 0.5F,
        [CLUE_LEAD] = -1.4F,
        [CLUE_PREFIX] = -1.1F,
        [CLUE_ENDING] = -0.7F,
        [CLUE_COMPOUND] = -0.7F,
        [CLUE_NO_VOWEL] = -1.2F,
        [CLUE_FOR_A_NAME] = -0.5F,
        [CLUE_CAPITALS] = -6.0F,
        [CLUE_CAPITAL_FIRST] = -1.5F,
        [CLUE_CAPITAL_INSIDE] = -4.0F,
        [CLUE_AMONG_CAPITALS] = 4.0F,
        [CLUE_ALONE] = -4.0F,
        [CLUE_JOINED] = -1.0F,
        [CLUE_CLIPPED] = -2.5F,
        [CLUE_LONELY] = -0.3F,
        [CLUE_REPEATS] = -2.4F,
        [CLUE_IN_CODE] = -4.9F,
        [CLUE_SUGGESTION_USED] = 2.2F,
        [CLUE_STRANGERS_NEAR] = -2.2F,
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
static clue kind_of_extra(letter_run longer, size_t at, clue doubling, clue vowel, clue consonant) {
    return at > 0 && longer.items[at - 1] == longer.items[at] ? doubling
           : is_vowel(longer.items[at])                       ? vowel
                                                              : consonant;
}

static clue kind_of_difference(letter_run word, letter_run right, size_t at) {
    if (at == word.count && at == right.count)
        return CLUE_CASE;
    if (differs_only_by(word, right, SIGN_APOSTROPHE))
        return word.count == right.count ? CLUE_ACCENT : CLUE_APOSTROPHE;
    if (differs_only_by(word, right, SIGN_OTHER) || differs_only_by(word, right, SIGN_HYPHEN))
        return CLUE_SPLIT;
    if (differs_only_by(right, word, SIGN_OTHER))
        return CLUE_JOIN;
    if (!is_within(word, right, 1))
        return is_within(word, right, 2) ? CLUE_TWO_EDITS : CLUE_MORE_EDITS;
    if (word.count < right.count)
        return kind_of_extra(right, at, CLUE_UNDOUBLED, CLUE_VOWEL_LACKING, CLUE_CONSONANT_LACKING);
    if (word.count > right.count)
        return kind_of_extra(word, at, CLUE_DOUBLED, CLUE_VOWEL_ADDED, CLUE_CONSONANT_ADDED);
    if (at + 1 < word.count && word.items[at + 1] != right.items[at + 1])
        return CLUE_SWAP;
    return is_vowel(word.items[at]) && is_vowel(right.items[at]) ? CLUE_VOWEL_REPLACED
                                                                 : CLUE_REPLACED;
}

void clues_of_difference(letter_run word, letter_run suggestion, float amounts[CLUES]) {
    size_t at = 0;
    while (at < MIN(word.count, suggestion.count) && word.items[at] == suggestion.items[at])
        at++;
    const clue kind = kind_of_difference(word, suggestion, at);
    amounts[kind] = 1;
    if (kind < CLUE_SWAP)
        return;
    const bool is_plain = kind != CLUE_SWAP && kind != CLUE_UNDOUBLED && kind != CLUE_DOUBLED;
    amounts[CLUE_AT_START] = one_if(at == 0 && is_plain);
    amounts[CLUE_CUT_SHORT] = one_if(at == word.count && is_plain);
    amounts[CLUE_AT_END] =
        one_if(at < word.count && is_plain &&
               word.items[word.count - 1] != suggestion.items[suggestion.count - 1]);
}
