#include "common/base/strings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *string_of_bytes(const char *bytes, size_t length) {
    char *const copy = malloc(length + 1);
    if (copy == NULL)
        return NULL;
    memcpy(copy, bytes, length);
    copy[length] = '\0';
    return copy;
}

char *string_copy(const char *text) {
    return string_of_bytes(text, strlen(text));
}

char *string_format_list(const char *format, va_list values) {
    char usual[256];
    va_list again;
    va_copy(again, values);
    const int length = vsnprintf(usual, sizeof usual, format, values);
    char *const text = length >= 0 ? malloc((size_t)length + 1) : NULL;
    if (text != NULL && (size_t)length < sizeof usual)
        memcpy(text, usual, (size_t)length + 1);
    else if (text != NULL)
        (void)vsnprintf(text, (size_t)length + 1, format, again);
    va_end(again);
    return text;
}

char *string_format(const char *format, ...) {
    va_list values;
    va_start(values, format);
    char *const text = string_format_list(format, values);
    va_end(values);
    return text;
}

bool contains_in_any_case(const char *text, const char *wanted) {
    const size_t length = strlen(wanted);
    while (*text != '\0' && !starts_alike(text, wanted, length))
        text++;
    return *text != '\0' || length == 0;
}
