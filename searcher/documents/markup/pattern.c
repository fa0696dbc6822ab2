#include "searcher/documents/markup/pattern.h"

static bool is_in_class(char byte, char name) {
    switch (name) {
    case 'a':
        return is_ascii_alpha(byte);
    case 'd':
        return byte >= '0' && byte <= '9';
    case 's':
        return is_blank(byte);
    case 'S':
        return !is_white(byte);
    case 'w':
        return is_ascii_alnum(byte) || byte == '-' || byte == '_' || (unsigned char)byte >= 0x80;
    default:
        return byte == name;
    }
}

static const char *element_end(const char *element) {
    if (*element != '[')
        return element + 1 + (*element == '%');
    while (*element != ']')
        element += 1 + (*element == '%');
    return element + 1;
}

static bool fits_element(const char *element, char byte) {
    if (*element != '[')
        return *element == '%' ? is_in_class(byte, element[1]) : *element == byte;
    const bool is_negated = element[1] == '^';
    for (element += 1 + is_negated; *element != ']'; element += 1 + (*element == '%'))
        if (*element == '%' ? is_in_class(byte, element[1]) : *element == byte)
            return !is_negated;
    return is_negated;
}

static char folded(char byte, bool any_case) {
    return (char)(any_case && is_ascii_alpha(byte) ? byte | 0x20 : byte);
}

static size_t match(span text, size_t at, const char *pattern, bool any_case);

/* It recurses once for each group in the pattern. */
static size_t match_choice(span text, size_t at, const char *choice, bool any_case) {
    const char *const rest = strchr(choice, ')') + 1;
    while (choice < rest) {
        size_t same = 0;
        while (!is_among(choice[same], "|)") &&
               choice[same] == folded(byte_at(text, at + same), any_case))
            same++;
        const size_t end =
            is_among(choice[same], "|)") ? match(text, at + same, rest, any_case) : NO_MATCH;
        if (end != NO_MATCH)
            return end;
        for (choice += same; !is_among(*choice++, "|)");) {
        }
    }
    return NO_MATCH;
}

static size_t match(span text, size_t at, const char *pattern, bool any_case) {
    while (*pattern != '\0') {
        if (*pattern == '(')
            return match_choice(text, at, pattern + 1, any_case);
        if (*pattern == '$')
            return skip_blanks(text, at) >= text.length ? text.length : NO_MATCH;
        const char *const element = pattern;
        pattern = element_end(element);
        if (element[0] == '%' && element[1] == 'b') {
            if (at < text.length && !is_white(text.bytes[at]))
                return NO_MATCH;
            continue;
        }
        const char quantifier = *pattern;
        const size_t start = at;
        const size_t stop = is_among(quantifier, "*+") ? text.length : MIN(text.length, at + 1);
        while (at < stop && fits_element(element, folded(text.bytes[at], any_case)))
            at++;
        if (at == start && !is_among(quantifier, "*?"))
            return NO_MATCH;
        pattern += is_among(quantifier, "*+?");
    }
    return at;
}

size_t pattern_match(span text, size_t at, const char *pattern) {
    return match(text, at, pattern, false);
}

size_t pattern_match_any_case(span text, size_t at, const char *pattern) {
    return match(text, at, pattern, true);
}

bool pattern_may_start(const char *pattern, char byte) {
    for (; *pattern != '\0' && !is_among(*pattern, "($"); pattern = element_end(pattern) + 1) {
        if ((pattern[0] == '%' && pattern[1] == 'b') || fits_element(pattern, byte) ||
            fits_element(pattern, folded(byte, true)))
            return true;
        if (!is_among(*element_end(pattern), "*?"))
            return false;
    }
    if (*pattern != '(')
        return true;
    for (; *pattern != ')'; pattern += 1 + strcspn(pattern + 1, "|)"))
        if (is_among(pattern[1], "|)") || pattern[1] == byte || pattern[1] == folded(byte, true))
            return true;
    return false;
}
