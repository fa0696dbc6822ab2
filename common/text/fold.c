#include "common/text/fold.h"

#include <utf8proc.h>

enum { DOTTED_CAPITAL_I = 0x130, MAX_DECOMPOSED = 8 };

static size_t fold_case(uint32_t letter, uint32_t folded[MAX_FOLDED]) {
    if (letter == DOTTED_CAPITAL_I) {
        folded[0] = 'i';
        return 1;
    }
    return (size_t)utf8proc_decompose_char((utf8proc_int32_t)letter, (utf8proc_int32_t *)folded,
                                           MAX_FOLDED, UTF8PROC_CASEFOLD, NULL);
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

/* Returns false if the letter is nothing but an accent. */
static bool drop_accents(uint32_t *letter) {
    utf8proc_int32_t parts[MAX_DECOMPOSED];
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        (utf8proc_int32_t)*letter, parts, MAX_DECOMPOSED, UTF8PROC_DECOMPOSE, NULL);
    utf8proc_ssize_t kept = 0;
    for (utf8proc_ssize_t i = 0; i < count; i++)
        if (parts[i] < 0x300 || parts[i] > 0x36F)
            parts[kept++] = parts[i];
    /* Several parts remain only where none was dropped: a Hangul syllable stays one letter. */
    if (kept == 1)
        *letter = (uint32_t)without_stroke(parts[0]);
    return kept > 0;
}

size_t fold_letter(uint32_t letter, uint32_t flags, uint32_t folded[MAX_FOLDED]) {
    const bool ignore_case = (flags & GS_IGNORE_CASE) != 0;
    folded[0] = ignore_case && letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
    if (letter < 0x80)
        return 1;
    const size_t count = ignore_case ? fold_case(letter, folded) : 1;
    if ((flags & GS_IGNORE_ACCENTS) == 0)
        return count;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (drop_accents(&folded[i]))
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
