#include "searcher/speller/classify/unranked.h"

#include "common/text/fold.h"

enum {
    LETTERS_FOR_A_SIGN = 4,
    LETTERS_FOR_A_STUMBLE = 6,
    LETTERS_FOR_AN_EDIT = 8,
    ENDING_LETTERS = 3
};

/* Whoever types one accent means it, and can type the others. */
static bool has_accent(letter_run word) {
    for (size_t i = 0; i < word.count; i++) {
        uint32_t bare[MAX_FOLDED];
        if (fold_letter(word.items[i], GS_IGNORE_ACCENTS, bare) != 1 || bare[0] != word.items[i])
            return true;
    }
    return false;
}

/* Hebrew and Arabic write few vowels, so their words lie closer together. */
static size_t telling_letters(letter_run word) {
    enum { HEBREW = 0x590, PAST_ARABIC = 0x780, UNWRITTEN = 2 };
    const bool is_dense = word.items[0] >= HEBREW && word.items[0] < PAST_ARABIC;
    return word.count - (is_dense ? MIN(word.count, UNWRITTEN) : 0);
}

/* A Turkish word is half endings, and a list may lack any of them. */
static bool differs_in_stem(const gs_speller *speller, letter_run word, letter_run suggestion) {
    const size_t ending =
        speller->lexicons[LEXICON_MAIN].is_turkic ? word.count * 2 / 3 : ENDING_LETTERS;
    return word.items[0] == suggestion.items[0] &&
           run_ends_with(suggestion, run_from(word, word.count - ending));
}

static bool has_rival(const gs_speller *speller) {
    const spelling_candidate *const all = speller->candidates.items;
    for (size_t i = 1; i < speller->candidates.count; i++)
        if (all[i].distance <= speller->costs.edit &&
            all[i].score < all->score + speller->costs.edit * 2 / 3)
            return true;
    return false;
}

bool unranked_fix_is_sure(const gs_speller *speller, letter_run word, letter_run suggestion,
                          const float amounts[FEATURES]) {
    const spelling_candidate *const best = speller->candidates.items;
    const size_t letters = telling_letters(word);
    if (english_standing_of(&speller->english, word) != ENGLISH_UNLISTED)
        return false;
    if (amounts[FEATURE_CASE] + amounts[FEATURE_JOIN] > 0)
        return !best->is_compound && letters >= LETTERS_FOR_A_SIGN;
    if (amounts[FEATURE_FOR_A_NAME] > 0 &&
        letter_lower(speller->typed.items[0]) == speller->typed.items[0])
        return false;
    if (amounts[FEATURE_ACCENT] > 0)
        return letters >= LETTERS_FOR_A_SIGN && !has_accent(word);
    if (has_rival(speller))
        return false;
    if (amounts[FEATURE_APOSTROPHE] + amounts[FEATURE_SWAP] + amounts[FEATURE_DOUBLED] +
            amounts[FEATURE_UNDOUBLED] >
        0)
        return letters >= (best->is_compound
                               ? LETTERS_FOR_AN_EDIT + ENDING_LETTERS
                               : LETTERS_FOR_A_STUMBLE - (amounts[FEATURE_SWAP] == 0));
    if (best->is_compound || amounts[FEATURE_SPLIT] + amounts[FEATURE_SPLIT_OF_COMMONEST] > 0)
        return false;
    if (2 * best->distance < speller->costs.edit) /* a rule of the user's own */
        return true;
    return amounts[FEATURE_TWO_EDITS] + amounts[FEATURE_MORE_EDITS] == 0 &&
           letters >= LETTERS_FOR_AN_EDIT && differs_in_stem(speller, word, suggestion);
}
