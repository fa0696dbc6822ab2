#include "common/base/cost.h"

#include <string.h>

#include "common/base/digits.h"
#include "common/base/error.h"
#include "common/base/strings.h"
#include "common/base/vec.h"

enum { PLACES = 6, EXPONENT_CAP = 100000000 };

/* A number as written: digits with at most one separator, and where the point falls in them. */
typedef struct {
    const char *digits;
    const char *digits_end;
    int64_t whole_digits;
} decimal;

static bool is_word(const char *at, const char *end, const char *word) {
    return (size_t)(end - at) == strlen(word) && starts_alike(at, word, strlen(word));
}

static bool scan_exponent(const char *at, const char *end, int64_t *exponent) {
    const bool negative = at < end && *at == '-';
    if (at < end && (*at == '-' || *at == '+'))
        at++;
    if (at == end)
        return false;
    int64_t value = 0;
    for (; at < end && is_digit(*at); at++)
        value = MIN(value * 10 + (*at - '0'), EXPONENT_CAP);
    *exponent = negative ? -value : value;
    return at == end;
}

static bool scan_decimal(const char *at, const char *end, decimal *number) {
    *number = (decimal){.digits = at};
    bool any = false;
    for (; at < end && is_digit(*at); at++, any = true)
        number->whole_digits++;
    if (at < end && (*at == '.' || *at == ','))
        for (at++; at < end && is_digit(*at); at++)
            any = true;
    number->digits_end = at;
    int64_t exponent = 0;
    if (at < end && !((*at == 'e' || *at == 'E') && scan_exponent(at + 1, end, &exponent)))
        return false;
    number->whole_digits += exponent;
    return any;
}

/* Rounds half up. Anything past COST_ANY is infinite. */
static gs_cost round_to_millionths(const decimal *number) {
    int64_t wanted = number->whole_digits + PLACES;
    gs_cost value = 0;
    for (const char *at = number->digits; at < number->digits_end && wanted >= 0; at++) {
        if (!is_digit(*at))
            continue;
        value = wanted-- > 0 ? value * 10 + (*at - '0') : value + (*at >= '5');
        if (value > COST_ANY)
            return GS_COST_INFINITE;
    }
    for (; wanted > 0 && value != 0; wanted--) {
        value *= 10;
        if (value > COST_ANY)
            return GS_COST_INFINITE;
    }
    return value;
}

gs_status cost_parse(const char *text, size_t length, gs_cost *cost, gs_error *error) {
    const char *const end = text + length;
    const char *const at = length > 0 && (*text == '+' || *text == '-') ? text + 1 : text;
    const bool infinite = is_word(at, end, "inf") || is_word(at, end, "infinity");
    decimal number;
    if (!infinite && !scan_decimal(at, end, &number))
        return fail(error, GS_ERROR_INPUT, "\"%.*s\" is not a cost; write a number such as 0.5",
                    quoted_length(text, length), text);
    if (*text == '-')
        return fail(error, GS_ERROR_INPUT, "the cost %.*s is negative; use 0 or more",
                    quoted_length(text, length), text);
    *cost = infinite ? GS_COST_INFINITE : round_to_millionths(&number);
    return GS_OK;
}

gs_status gs_cost_parse(const char *text, gs_cost *cost, gs_error *error) {
    return cost_parse(text, strlen(text), cost, error);
}

size_t gs_cost_format(gs_cost cost, char text[GS_COST_TEXT_SIZE]) {
    if (cost == GS_COST_INFINITE) {
        memcpy(text, "inf", sizeof "inf");
        return strlen(text);
    }
    size_t length = 0;
    if (cost < 0)
        text[length++] = '-';
    const uint64_t size = cost < 0 ? 0 - (uint64_t)cost : (uint64_t)cost;
    const uint64_t one = GS_COST_ONE;
    uint64_t place = one;
    while (size / place >= 10)
        place *= 10;
    for (uint64_t rest = size; place >= one || rest > 0; rest %= place, place /= 10) {
        if (place == one / 10)
            text[length++] = '.';
        text[length++] = (char)('0' + rest / place);
    }
    text[length] = '\0';
    return length;
}

gs_cost cost_common_factor(gs_cost factor, gs_cost cost) {
    if (cost >= COST_NEVER)
        return factor;
    while (cost != 0) {
        const gs_cost rest = factor % cost;
        factor = cost;
        cost = rest;
    }
    return factor;
}
