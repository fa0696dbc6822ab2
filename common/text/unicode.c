#include "common/text/unicode.h"

#include <string.h>
#include <utf8proc.h>

#include "common/base/error.h"

#define NFC_OPTIONS ((utf8proc_option_t)(UTF8PROC_STABLE | UTF8PROC_COMPOSE))

enum {
    MOST_COMPOSED = 4, /* code points that NFC joins into one */
    HANGUL_OLD_VOWEL = 0x11A7,
};

size_t utf8_decode_long(const char *bytes, size_t length, uint32_t *letter) {
    utf8proc_int32_t code_point = 0;
    const utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)bytes,
                                                   (utf8proc_ssize_t)MIN(length, 4), &code_point);
    *letter = size > 0 ? (uint32_t)code_point : LETTER_INVALID;
    return size > 0 ? (size_t)size : 1;
}

size_t utf8_encode(uint32_t letter, char *bytes) {
    if (letter < 0x80) {
        bytes[0] = (char)letter;
        return 1;
    }
    return (size_t)utf8proc_encode_char((utf8proc_int32_t)letter, (utf8proc_uint8_t *)bytes);
}

bool utf8_append(char_vec *text, const uint32_t *letters, size_t count) {
    if (!vec_reserve(text, text->count + 4 * count + 1))
        return false;
    for (size_t i = 0; i < count; i++)
        text->count += utf8_encode(letters[i], text->items + text->count);
    text->items[text->count] = '\0';
    return true;
}

bool utf8_is_valid(span text) {
    uint32_t letter = 0;
    unsigned char all_bits = 0;
    for (size_t at = 0; at < text.length; at++)
        all_bits |= (unsigned char)text.bytes[at];
    for (size_t at = 0; all_bits >= 0x80 && at < text.length && letter != LETTER_INVALID;)
        at += utf8_decode(text.bytes + at, text.length - at, &letter);
    return letter != LETTER_INVALID;
}

/* Latin, Cyrillic and common Chinese letters, which NFC neither changes nor joins. */
static bool is_settled(uint32_t letter) {
    return letter < 0x300 || (letter >= 0x400 && letter <= 0x482) ||
           (letter >= 0x4E00 && letter <= 0x9FFF);
}

/* Composes in pieces, because utf8proc 2.8 swallows U+11A7 after a syllable. */
static size_t compose(uint32_t *letters, size_t count) {
    size_t kept = 0;
    for (size_t start = 0; start < count;) {
        size_t end = start + 1;
        while (end < count && letters[end] != HANGUL_OLD_VOWEL)
            end++;
        const size_t length = (size_t)utf8proc_normalize_utf32(
            (utf8proc_int32_t *)letters + start, (utf8proc_ssize_t)(end - start), NFC_OPTIONS);
        memmove(letters + kept, letters + start, length * sizeof *letters);
        kept += length;
        start = end;
    }
    return kept;
}

static size_t combining_class(uint32_t letter) {
    return (size_t)utf8proc_get_property((utf8proc_int32_t)letter)->combining_class;
}

/* Orders a run of accents by their classes, and keeps the order within each. utf8proc's own sort
 * takes quadratic time. `spare` has room for as many. */
static void order_accents(uint32_t *accents, size_t count, uint32_t *spare) {
    size_t starts[UINT8_MAX + 2] = {0};
    for (size_t i = 0; i < count; i++)
        starts[combining_class(accents[i]) + 1]++;
    for (size_t class = 1; class < COUNT_OF(starts); class ++)
        starts[class] += starts[class - 1];
    for (size_t i = 0; i < count; i++)
        spare[starts[combining_class(accents[i])]++] = accents[i];
    memcpy(accents, spare, count * sizeof *accents);
}

static bool normalise(span text, u32_vec *letters) {
    letters->count = 0;
    for (size_t at = 0; at < text.length;) {
        uint32_t letter = 0;
        at += utf8_decode(text.bytes + at, text.length - at, &letter);
        if (!vec_reserve(letters, letters->count + MOST_COMPOSED))
            return false;
        letters->count += (size_t)utf8proc_decompose_char(
            (utf8proc_int32_t)letter, (utf8proc_int32_t *)letters->items + letters->count,
            MOST_COMPOSED, NFC_OPTIONS, NULL);
    }
    for (size_t start = 0, end = 0; start < letters->count; start = ++end) {
        bool ordered = true;
        for (size_t last = 0, class = 0;
             end < letters->count && (class = combining_class(letters->items[end])) != 0;
             last = class, end++)
            ordered = ordered && last <= class;
        if (ordered)
            continue;
        if (!vec_reserve(letters, letters->count + end - start))
            return false;
        order_accents(letters->items + start, end - start, letters->items + letters->count);
    }
    letters->count = compose(letters->items, letters->count);
    return true;
}

static gs_status fail_too_long(size_t most, const char *what, gs_error *error) {
    return fail(error, GS_ERROR_LIMIT, "%s is longer than the limit of %zu letters", what, most);
}

gs_status text_to_letters(span text, size_t most, const char *what, u32_vec *letters,
                          gs_error *error) {
    if (!vec_reserve(letters, MIN(text.length, MOST_COMPOSED * most)))
        return fail_memory(error);
    size_t count = 0;
    bool settled = true;
    for (size_t at = 0; at < text.length;) {
        if (count == MOST_COMPOSED * most)
            return fail_too_long(most, what, error);
        uint32_t letter = 0;
        const size_t size = utf8_decode(text.bytes + at, text.length - at, &letter);
        if (letter == LETTER_INVALID)
            return fail(error, GS_ERROR_INPUT, "%s is not valid UTF-8 at byte %zu (0x%02X)", what,
                        at + 1, (unsigned char)text.bytes[at]);
        settled = settled && is_settled(letter);
        letters->items[count++] = letter;
        at += size;
    }
    letters->count = count;
    if (!settled && !normalise(text, letters))
        return fail_memory(error);
    return letters->count > most ? fail_too_long(most, what, error) : GS_OK;
}

gs_status word_to_letters(span text, size_t most, const char *what, u32_vec *letters,
                          gs_error *error) {
    TRY(text_to_letters(text, most, what, letters, error));
    for (size_t i = 0; i < letters->count; i++) {
        const uint32_t letter = letters->items[i];
        if (letter > '\r')
            continue;
        if (letter == '\t' || letter == '\0')
            return fail(error, GS_ERROR_INPUT, "%s may not hold a %s", what,
                        letter == '\t' ? "tab" : "NUL");
        if (letter == '\n' || letter == '\r')
            return fail(error, GS_ERROR_INPUT, "%s may not hold a line break", what);
    }
    return GS_OK;
}

bool letter_is_space(uint32_t letter) {
    if (letter < 0x85)
        return letter == ' ' || (letter >= '\t' && letter <= '\r');
    return letter == 0x85 || letter == 0xA0 || letter == 0x1680 ||
           (letter >= 0x2000 && letter <= 0x200A) || letter == 0x2028 || letter == 0x2029 ||
           letter == 0x202F || letter == 0x205F || letter == 0x3000 || letter == 0xFEFF;
}

span span_trim(span text) {
    uint32_t letter = 0;
    while (text.length > 0) {
        const size_t size = utf8_decode(text.bytes, text.length, &letter);
        if (!letter_is_space(letter))
            break;
        text = span_from(text, size);
    }
    return span_trim_end(text);
}

span span_trim_end(span text) {
    uint32_t letter = 0;
    while (text.length > 0) {
        size_t last = text.length - 1;
        while (last > 0 && text.length - last < 4 && utf8_is_continuation(text.bytes[last]))
            last--;
        const size_t size = utf8_decode(text.bytes + last, text.length - last, &letter);
        if (last + size != text.length || !letter_is_space(letter))
            break;
        text.length = last;
    }
    return text;
}

bool span_equals(span text, const char *literal) {
    return span_compare(text, span_of(literal)) == 0;
}

int span_compare(span a, span b) {
    const size_t shared = MIN(a.length, b.length);
    const int order = shared == 0 ? 0 : memcmp(a.bytes, b.bytes, shared);
    return order != 0 ? order : ORDER(a.length, b.length);
}

span span_take_line(span *lines) {
    const char *const end = memchr(lines->bytes, '\n', lines->length);
    span line = {lines->bytes, end != NULL ? (size_t)(end - lines->bytes) : lines->length};
    *lines = span_from(*lines, line.length + (end != NULL));
    line.length -= line.length > 0 && line.bytes[line.length - 1] == '\r';
    return line;
}
