/* UTF-8, normalisation and white space. */
#ifndef GS_TEXT_UNICODE_H
#define GS_TEXT_UNICODE_H

#include <string.h>

#include "common/base/vec.h"
#include "gsearch.h"

#define LETTER_INVALID UINT32_MAX
#define LAST_CODE_POINT UINT32_C(0x10FFFF)

/* Bytes that someone else owns. */
typedef struct {
    const char *bytes;
    size_t length;
} span;

static inline span span_of(const char *text) {
    return (span){text, strlen(text)};
}

size_t utf8_decode_long(const char *bytes, size_t length, uint32_t *letter);

/* Reads the first letter of `length` > 0 bytes and returns its size. A broken byte has size 1 and
 * reads as LETTER_INVALID. */
static inline size_t utf8_decode(const char *bytes, size_t length, uint32_t *letter) {
    *letter = (unsigned char)bytes[0];
    return *letter < 0x80 ? 1 : utf8_decode_long(bytes, length, letter);
}

static inline bool utf8_is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0U) == 0x80U;
}

/* Writes up to four bytes and returns how many. */
size_t utf8_encode(uint32_t letter, char *bytes);

bool utf8_append(char_vec *text, const uint32_t *letters, size_t count);
bool utf8_is_valid(span text);

/* Replaces `letters` by the text's letters in NFC. Refuses broken UTF-8 and more than `most`
 * letters; `what` names the text in that message ("an entry"). */
gs_status text_to_letters(span text, size_t most, const char *what, u32_vec *letters,
                          gs_error *error);

/* The same for an entry or a query, which may hold no tab, line break or NUL. */
gs_status word_to_letters(span text, size_t most, const char *what, u32_vec *letters,
                          gs_error *error);

/* Unicode's white space, non-breaking spaces included, and a stray byte-order mark. */
bool letter_is_space(uint32_t letter);

/* The text from byte `at` on. */
static inline span span_from(span text, size_t at) {
    return (span){text.bytes + at, text.length - at};
}

static inline bool span_holds(span text, char byte) {
    return text.length > 0 && memchr(text.bytes, byte, text.length) != NULL;
}

static inline bool span_starts_with(span text, span start) {
    return text.length >= start.length &&
           (start.length == 0 || memcmp(text.bytes, start.bytes, start.length) == 0);
}

/* Takes the first byte off `text` if it is one of `bytes`. */
static inline bool span_take_one_of(span *text, const char *bytes) {
    if (text->length == 0 || text->bytes[0] == '\0' || strchr(bytes, text->bytes[0]) == NULL)
        return false;
    *text = span_from(*text, 1);
    return true;
}

/* Takes `start` off `text` if that starts so. */
static inline bool span_take_start(span *text, const char *start) {
    const bool has_it = span_starts_with(*text, span_of(start));
    if (has_it)
        *text = span_from(*text, strlen(start));
    return has_it;
}

/* Takes the first line off `lines`, and gives it without its LF or CRLF. */
span span_take_line(span *lines);

span span_trim(span text);
span span_trim_end(span text);
bool span_equals(span text, const char *literal);

/* Code point order. */
int span_compare(span a, span b);

#endif
