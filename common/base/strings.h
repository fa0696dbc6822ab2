/* Strings of bytes: what ISO C lacks, in a form that heeds no locale. */
#ifndef GS_BASE_STRINGS_H
#define GS_BASE_STRINGS_H

#include <stdarg.h>

#include "common/base/error.h"
#include "common/os/libc.h"

/* The caller frees what these give. They give NULL when memory runs out. */
char *string_copy(const char *text);
char *string_of_bytes(const char *bytes, size_t length);
char *string_format(const char *format, ...) PRINTF_LIKE(1, 2);
char *string_format_list(const char *format, va_list values) PRINTF_LIKE(1, 0);

/* NULL if there is none. */
static inline const char *find_last_byte(const char *bytes, char wanted, size_t length) {
    while (length > 0)
        if (bytes[--length] == wanted)
            return bytes + length;
    return NULL;
}

static inline char ascii_lower(char byte) {
    return (char)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte);
}

/* Whether they are equal but for the case of ASCII letters, up to a NUL or for `most` bytes. */
static inline bool starts_alike(const char *one, const char *other, size_t most) {
    for (size_t at = 0; at < most; at++) {
        if (ascii_lower(one[at]) != ascii_lower(other[at]))
            return false;
        if (one[at] == '\0')
            break;
    }
    return true;
}

static inline bool equals_in_any_case(const char *one, const char *other) {
    return starts_alike(one, other, SIZE_MAX);
}

bool contains_in_any_case(const char *text, const char *wanted);

#endif
