#include "common/table/count.h"

#include <string.h>
#include <utf8proc.h>

#include "common/table/cell.h"

enum { LONGEST_NUMBER = 64, CURLY_APOSTROPHE = 0x2019 };

/* The digits read so far, and the text after them. */
typedef struct {
    span rest;
    uint64_t value;
    bool overflowed;
} scanner;

static void push_digit(scanner *number, int digit) {
    if (__builtin_mul_overflow(number->value, 10, &number->value) ||
        __builtin_add_overflow(number->value, digit, &number->value))
        number->overflowed = true;
}

static size_t take_digits(scanner *number) {
    const size_t count = count_digits(number->rest.bytes, number->rest.length);
    for (size_t i = 0; i < count; i++)
        push_digit(number, number->rest.bytes[i] - '0');
    number->rest = span_from(number->rest, count);
    return count;
}

static bool is_group_mark(uint32_t letter) {
    return letter == ',' || letter == '.' || letter == '\'' || letter == CURLY_APOSTROPHE ||
           letter == '_' || (letter_is_space(letter) && letter != '\t');
}

bool take_group_mark(span *text, uint32_t *earlier) {
    uint32_t mark = 0;
    const span group = span_from(*text, utf8_decode(text->bytes, text->length, &mark));
    if (!is_group_mark(mark) || (*earlier != 0 && mark != *earlier) ||
        count_digits(group.bytes, group.length) != GROUP_DIGITS)
        return false;
    *earlier = mark;
    *text = group;
    return true;
}

static bool take_groups(scanner *number) {
    uint32_t mark = 0;
    while (number->rest.length > 0 && take_group_mark(&number->rest, &mark))
        (void)take_digits(number);
    return mark != 0;
}

/* Takes a fraction and an exponent, and says whether they leave a whole number. */
static bool take_scale(scanner *number) {
    span fraction = {number->rest.bytes, 0};
    if (span_take_one_of(&number->rest, ".,")) {
        fraction =
            (span){number->rest.bytes, count_digits(number->rest.bytes, number->rest.length)};
        if (fraction.length == 0)
            return false;
    }
    scanner exponent = {.rest = span_from(number->rest, fraction.length)};
    if (span_take_one_of(&exponent.rest, "eE")) {
        (void)span_take_one_of(&exponent.rest, "+");
        if (take_digits(&exponent) == 0 || exponent.overflowed || exponent.value > LONGEST_NUMBER)
            return false;
    } else if (fraction.length == GROUP_DIGITS) {
        return false; /* in a column that has 1234.000, 12.000 would pass for twelve thousand */
    }
    number->rest = exponent.rest;
    for (size_t i = 0; i < exponent.value; i++)
        push_digit(number, i < fraction.length ? fraction.bytes[i] - '0' : 0);
    for (size_t i = exponent.value; i < fraction.length; i++)
        if (fraction.bytes[i] != '0')
            return false;
    return true;
}

static bool read_whole(span cell, bool with_groups, uint64_t *value) {
    scanner number = {.rest = cell};
    const size_t leading = take_digits(&number);
    if (leading == 0 || cell.length > LONGEST_NUMBER ||
        (with_groups && (leading > GROUP_DIGITS || cell.bytes[0] == '0' || !take_groups(&number))))
        return false;
    const bool whole = take_scale(&number) && number.rest.length == 0 && !number.overflowed;
    *value = number.value;
    return whole;
}

static bool is_number(span cell) {
    (void)span_take_one_of(&cell, "+-");
    (void)span_take_one_of(&cell, ".");
    if (count_digits(cell.bytes, cell.length) == 0)
        return false;
    while (span_take_one_of(&cell, "0123456789.,"))
        continue;
    if (cell.length > 1 && span_take_one_of(&cell, "eE"))
        while (span_take_one_of(&cell, "0123456789+-"))
            continue;
    return cell.length == 0 || span_equals(cell, "%");
}

static bool is_broken_number(span cell) {
    uint32_t first = 0;
    (void)utf8_decode(cell.bytes, cell.length, &first);
    return (first != LETTER_INVALID &&
            utf8proc_category((utf8proc_int32_t)first) == UTF8PROC_CATEGORY_ND) ||
           cell_is_one_of(cell, "- nan na n/a null none inf -inf infinity -infinity #n/a #div/0! "
                                "#value! #ref! #name? #num! #null!");
}

cell_count count_read(span cell) {
    cell = cell_inside(cell);
    uint64_t value = 0;
    if (cell.length == 0)
        return (cell_count){.kind = COUNT_NONE};
    if (read_whole(cell, false, &value))
        return (cell_count){COUNT_WHOLE, value, false};
    if (read_whole(cell, true, &value))
        return (cell_count){COUNT_WHOLE, value, true};
    if (is_number(cell))
        return (cell_count){.kind = COUNT_UNFIT};
    return (cell_count){.kind = is_broken_number(cell) ? COUNT_BROKEN : COUNT_TEXT};
}
