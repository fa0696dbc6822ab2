#include "common/text/casing.h"

#include <utf8proc.h>

static const struct {
    uint32_t capital;
    uint32_t accented[MOST_ACCENTED]; /* the small letter, and the capital that starts a name */
} greek_vowels[] = {
    {U'Α', {U'ά', U'Ά'}}, {U'Ε', {U'έ', U'Έ'}}, {U'Η', {U'ή', U'Ή'}},
    {U'Ι', {U'ί', U'Ί'}}, {U'Ο', {U'ό', U'Ό'}}, {U'Υ', {U'ύ', U'Ύ'}},
    {U'Ω', {U'ώ', U'Ώ'}}, {U'Ϊ', {U'ΐ', U'ϊ'}}, {U'Ϋ', {U'ΰ', U'ϋ'}},
};

static bool is_greek(uint32_t letter) {
    return letter >= U'Ά' && letter <= U'ώ';
}

uint32_t letter_small(uint32_t letter, bool is_turkic) {
    return is_turkic && letter == 'I' ? DOTLESS_I : letter_lower(letter);
}

uint32_t letter_capital(uint32_t letter, bool is_turkic) {
    if (letter == SHARP_S)
        return letter;
    return is_turkic && letter == 'i' ? DOTTED_CAPITAL_I
                                      : (uint32_t)utf8proc_toupper((utf8proc_int32_t)letter);
}

void letters_recase(uint32_t *letters, size_t count, word_case shape, bool is_turkic) {
    for (size_t i = 0; i < count; i++) {
        if (i == 0 && shape == CASE_TITLE)
            letters[i] = letter_capital(letters[i], is_turkic);
        else if (letters[i] == SIGMA && i > 0 && i + 1 == count)
            letters[i] = FINAL_SIGMA;
        else
            letters[i] = letter_small(letters[i], is_turkic);
    }
}

uint32_t capital_without_accent(uint32_t capital) {
    for (size_t i = 0; is_greek(capital) && i < COUNT_OF(greek_vowels); i++)
        if (capital == greek_vowels[i].accented[0] || capital == greek_vowels[i].accented[1])
            return greek_vowels[i].capital;
    return capital;
}

uint32_t capital_with_diaeresis(uint32_t previous, uint32_t letter) {
    if (letter != U'ι' && letter != U'υ')
        return 0;
    const uint32_t vowel = letter_lower(previous);
    const bool would_merge =
        vowel == U'ά' || vowel == U'έ' || vowel == U'ό' || vowel == (letter == U'ι' ? U'ύ' : U'ή');
    return !would_merge ? 0 : letter == U'ι' ? U'Ϊ' : U'Ϋ';
}

size_t accented_letters(uint32_t capital, uint32_t letters[MOST_ACCENTED]) {
    for (size_t i = 0; is_greek(capital) && i < COUNT_OF(greek_vowels); i++) {
        if (capital == greek_vowels[i].capital) {
            memcpy(letters, greek_vowels[i].accented, sizeof greek_vowels[i].accented);
            return MOST_ACCENTED;
        }
    }
    return 0;
}
