#include "bindings/sqlite/arguments.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/base/strings.h"

#define SPACES " \t\r\n"

gs_status refuse(gs_error *error, gs_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    return error->status = status;
}

int shown_length(const char *text) {
    enum { MOST_SHOWN = 80 };
    size_t length = 0;
    while (length < MOST_SHOWN && text[length] != '\0')
        length++;
    while (length > 0 && ((unsigned char)text[length] & 0xC0U) == 0x80U)
        length--;
    return (int)length;
}

/* In place. False if its quotes do not pair up. */
static bool unquote(char *value) {
    const char quote = value[0];
    if (quote != '\'' && quote != '"')
        return true;
    char *kept = value;
    for (const char *next = value + 1; *next != '\0'; *kept++ = *next++)
        if (*next == quote && *++next != quote) {
            *kept = '\0';
            return *next == '\0';
        }
    return false;
}

/* Its place among the space-separated names, or -1. */
static int place_of(const char *word, size_t length, const char *names) {
    for (int place = 0; *names != '\0'; place++) {
        const size_t size = strcspn(names, " ");
        if (size == length && starts_alike(names, word, length))
            return place;
        names += size + (names[size] == ' ');
    }
    return -1;
}

/* The flags come first, in the order of their bits. */
static const char names[] = "ignore_case ignore_accents pattern ignore_marks split_syllables swap "
                            "exact_first match index rules";
enum { NAME_SWAP = 5, NAME_EXACT_FIRST, NAME_MATCH, NAME_INDEX, NAME_RULES };

static gs_status take_choice(table_arguments *given, int name, const char *value,
                             const char *argument, gs_error *error) {
    const int place =
        place_of(value, strlen(value),
                 name == NAME_MATCH ? "whole prefix suffix infix" : "0 1 false true no yes off on");
    if (place < 0)
        return refuse(error, GS_ERROR_INPUT, "%.*s: the value must be %s", shown_length(argument),
                      argument, name == NAME_MATCH ? "whole, prefix, suffix or infix" : "0 or 1");
    const bool is_on = place % 2 == 1;
    if (name == NAME_MATCH)
        given->part = (gs_part)place;
    else if (name == NAME_SWAP)
        given->swap = is_on;
    else if (name == NAME_EXACT_FIRST)
        given->exact_first = is_on;
    else
        given->flags = (given->flags & ~(1U << name)) | (uint32_t)is_on << name;
    return GS_OK;
}

gs_status argument_take(table_arguments *given, const char *argument, gs_error *error) {
    const size_t length = strcspn(argument, "=" SPACES);
    const int name = place_of(argument, length, names);
    const char *const sign = argument + length + strspn(argument + length, SPACES);
    if (name < 0 || *sign != '=')
        return refuse(error, GS_ERROR_INPUT,
                      "%.*s: an argument is name=value, with one of these names: %s",
                      shown_length(argument), argument, names);
    char **const text = name == NAME_INDEX ? &given->index : &given->rules;
    char *const value = string_copy(sign + 1 + strspn(sign + 1, SPACES));
    if (value == NULL)
        return refuse(error, GS_ERROR_MEMORY, "out of memory");
    gs_status status = GS_OK;
    if (!unquote(value)) {
        status = refuse(error, GS_ERROR_INPUT, "%.*s: the value's quotes do not pair up",
                        shown_length(argument), argument);
    } else if (name != NAME_INDEX && name != NAME_RULES) {
        status = take_choice(given, name, value, argument, error);
    } else if (*text != NULL) {
        status = refuse(error, GS_ERROR_INPUT, "%.*s is given twice", (int)length, argument);
    } else {
        *text = value;
        return GS_OK;
    }
    free(value);
    return status;
}

void table_arguments_free(table_arguments *given) {
    free(given->index);
    free(given->rules);
}
