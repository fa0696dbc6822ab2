/* ASCII digits, whatever the locale. */
#ifndef GS_BASE_DIGITS_H
#define GS_BASE_DIGITS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

/* How many digits the bytes start with. */
static inline size_t count_digits(const char *bytes, size_t length) {
    size_t count = 0;
    while (count < length && is_digit(bytes[count]))
        count++;
    return count;
}

/* The value of `count` digits, or UINT64_MAX if it is higher. */
static inline uint64_t digits_value(const char *digits, size_t count) {
    uint64_t value = 0;
    for (size_t i = 0; i < count; i++)
        if (__builtin_mul_overflow(value, 10, &value) ||
            __builtin_add_overflow(value, digits[i] - '0', &value))
            return UINT64_MAX;
    return value;
}

#endif
