#include "common/text/fold.h"

#include <utf8proc.h>

enum { DOTTED_CAPITAL_I = 0x130, MAX_DECOMPOSED = 8, DIAERESIS = 0x308, TATWEEL = 0x640 };

enum { FIRST_SYLLABLE = 0xAC00, LAST_SYLLABLE = 0xD7A3 };

static size_t fold_case(uint32_t letter, uint32_t folded[MAX_FOLDED]) {
    if (letter == DOTTED_CAPITAL_I) {
        folded[0] = 'i';
        return 1;
    }
    const size_t count = (size_t)utf8proc_decompose_char(
        (utf8proc_int32_t)letter, (utf8proc_int32_t *)folded, MAX_FOLDED, UTF8PROC_CASEFOLD, NULL);
    if (count < MAX_FOLDED || folded[1] != DIAERESIS)
        return count;
    /* The capital of ΐ is Ϊ and an accent, which folds to ϊ and that accent. So must ΐ. */
    (void)utf8proc_normalize_utf32((utf8proc_int32_t *)folded, 2, UTF8PROC_COMPOSE);
    folded[1] = folded[2];
    return 2;
}

static utf8proc_int32_t without_stroke(utf8proc_int32_t letter) {
    static const utf8proc_int32_t pairs[][2] = {
        {0x141, 'L'}, {0x142, 'l'}, {0xD8, 'O'},  {0xF8, 'o'},
        {0x110, 'D'}, {0x111, 'd'}, {0x126, 'H'}, {0x127, 'h'},
    };
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        if (pairs[i][0] == letter)
            return pairs[i][1];
    return letter;
}

static bool is_ignored(utf8proc_int32_t part, uint32_t flags) {
    return (part >= 0x300 && part <= 0x36F) ||
           ((flags & GS_IGNORE_MARKS) != 0 &&
            (part == TATWEEL || utf8proc_category(part) == UTF8PROC_CATEGORY_MN));
}

/* Returns false if the letter is nothing but an accent or mark. */
static bool drop_marks(uint32_t *letter, uint32_t flags) {
    utf8proc_int32_t parts[MAX_DECOMPOSED];
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        (utf8proc_int32_t)*letter, parts, MAX_DECOMPOSED, UTF8PROC_DECOMPOSE, NULL);
    utf8proc_ssize_t kept = 0;
    for (utf8proc_ssize_t i = 0; i < count; i++)
        if (!is_ignored(parts[i], flags))
            parts[kept++] = parts[i];
    /* What remains is one letter again: a Hangul syllable, or a vowel sign of two parts. */
    if (kept > 1 && kept < count)
        kept = utf8proc_normalize_utf32(parts, kept, UTF8PROC_COMPOSE);
    if (kept == 1)
        *letter = (uint32_t)without_stroke(parts[0]);
    return kept > 0;
}

/* Into the letters that a keyboard types. Those are the same at either end of a syllable, so 한 is
 * also on the way to 하나. */
static size_t split_syllable(uint32_t letter, uint32_t folded[MAX_FOLDED]) {
    static const uint_least16_t initials[] = u"ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ";
    static const uint_least16_t vowels[] = u"ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ";
    static const uint_least16_t finals[] =
        u"ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ";
    enum { FIRST_INITIAL = 0x1100, FIRST_VOWEL = 0x1161, FIRST_FINAL = 0x11A8 };
    size_t count = 1;
    if (letter >= FIRST_SYLLABLE && letter <= LAST_SYLLABLE)
        count =
            (size_t)utf8proc_decompose_char((utf8proc_int32_t)letter, (utf8proc_int32_t *)folded,
                                            MAX_FOLDED, UTF8PROC_DECOMPOSE, NULL);
    for (uint32_t *part = folded; part < folded + count; part++)
        *part = *part - FIRST_INITIAL < COUNT_OF(initials) - 1 ? initials[*part - FIRST_INITIAL]
                : *part - FIRST_VOWEL < COUNT_OF(vowels) - 1   ? vowels[*part - FIRST_VOWEL]
                : *part - FIRST_FINAL < COUNT_OF(finals) - 1   ? finals[*part - FIRST_FINAL]
                                                               : *part;
    return count;
}

static bool is_hangul(uint32_t letter) {
    return (letter >= 0x1100 && letter <= 0x11FF) ||
           (letter >= FIRST_SYLLABLE && letter <= LAST_SYLLABLE);
}

size_t fold_letter(uint32_t letter, uint32_t flags, uint32_t folded[MAX_FOLDED]) {
    const bool ignore_case = (flags & GS_IGNORE_CASE) != 0;
    folded[0] = ignore_case && letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
    if (letter < 0x80)
        return 1;
    if ((flags & GS_SPLIT_SYLLABLES) != 0 && is_hangul(letter))
        return split_syllable(letter, folded);
    const size_t count = ignore_case ? fold_case(letter, folded) : 1;
    if ((flags & (GS_IGNORE_ACCENTS | GS_IGNORE_MARKS)) == 0)
        return count;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (drop_marks(&folded[i], flags))
            folded[kept++] = folded[i];
    return kept;
}

size_t fold_text(span text, uint32_t flags, uint32_t *folded) {
    size_t count = 0;
    for (size_t at = 0; at < text.length;) {
        uint32_t letter = 0;
        at += utf8_decode(text.bytes + at, text.length - at, &letter);
        count += fold_letter(letter, flags, folded + count);
    }
    return count;
}

size_t folded_length(span text, uint32_t flags) {
    size_t count = 0;
    for (size_t at = 0; at < text.length;) {
        uint32_t letter = 0;
        uint32_t folded[MAX_FOLDED];
        at += utf8_decode(text.bytes + at, text.length - at, &letter);
        count += fold_letter(letter, flags, folded);
    }
    return count;
}

bool fold_append(u32_vec *folded, const uint32_t *letters, size_t count, uint32_t flags) {
    if (!vec_reserve(folded, folded->count + MAX_FOLDED * count))
        return false;
    for (size_t i = 0; i < count; i++)
        folded->count += fold_letter(letters[i], flags, folded->items + folded->count);
    return true;
}
