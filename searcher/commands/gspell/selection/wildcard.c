#include "searcher/commands/gspell/selection/wildcard.h"

/* Each class is the ends of its ranges. */
static const struct {
    const char *name;
    const char *ranges;
} classes[] = {{"[:alnum:]", "09AZaz"},   {"[:alpha:]", "AZaz"},
               {"[:blank:]", "\t\t  "},   {"[:cntrl:]", "\1\37\177\177"},
               {"[:digit:]", "09"},       {"[:graph:]", "!~"},
               {"[:lower:]", "az"},       {"[:print:]", " ~"},
               {"[:punct:]", "!/:@[`{~"}, {"[:space:]", "\t\r  "},
               {"[:upper:]", "AZ"},       {"[:xdigit:]", "09AFaf"}};

static bool is_between(char byte, char first, char last) {
    return (unsigned char)byte >= (unsigned char)first &&
           (unsigned char)byte <= (unsigned char)last;
}

/* Each of these reads a part of a pattern, and notes whether it takes the byte. It gives the rest
 * of the pattern, or NULL if the part is malformed. */
static const char *read_class(const char *pattern, char byte, bool *takes) {
    for (size_t i = 0; i < COUNT_OF(classes); i++) {
        if (strncmp(pattern, classes[i].name, strlen(classes[i].name)) != 0)
            continue;
        for (const char *range = classes[i].ranges; *range != '\0'; range += 2)
            *takes = *takes || is_between(byte, range[0], range[1]);
        return pattern + strlen(classes[i].name);
    }
    return NULL;
}

static const char *read_range(const char *pattern, char byte, bool *takes) {
    const char *const first = pattern + (*pattern == '\\');
    if (*first == '\0')
        return NULL;
    const char *last = first;
    if (first[1] == '-' && first[2] != ']' && first[2] != '\0')
        last = first + 2 + (first[2] == '\\');
    *takes = *takes || byte == *first || is_between(byte, *first, *last);
    return *last != '\0' ? last + 1 : NULL;
}

static bool starts_class(const char *pattern) {
    if (pattern[0] != '[' || pattern[1] != ':')
        return false;
    const char *const end = pattern + 2 + strspn(pattern + 2, "abcdefghijklmnopqrstuvwxyz");
    return end[0] == ':' && end[1] == ']';
}

static const char *read_set(const char *pattern, char byte, bool *takes) {
    const bool is_negated = *pattern == '!' || *pattern == '^';
    pattern += is_negated;
    *takes = false;
    do
        pattern = (starts_class(pattern) ? read_class : read_range)(pattern, byte, takes);
    while (pattern != NULL && *pattern != ']');
    *takes = *takes != is_negated;
    return pattern != NULL ? pattern + 1 : NULL;
}

static const char *read_one(const char *pattern, char byte, bool *takes) {
    if (*pattern == '[')
        return read_set(pattern + 1, byte, takes);
    const char *const meant = pattern + (*pattern == '\\');
    *takes = *pattern == '?' || *meant == byte;
    return *meant != '\0' ? meant + 1 : NULL;
}

/* On a mismatch it is enough to let the latest star take one more byte. */
bool wildcard_matches(const char *pattern, span name) {
    const char *after_star = NULL;
    size_t star_end = 0;
    for (size_t at = 0; at < name.length;) {
        bool takes = false;
        const char *const rest = read_one(pattern, name.bytes[at], &takes);
        if (*pattern == '*') {
            after_star = ++pattern;
            star_end = at;
        } else if (rest != NULL && takes) {
            pattern = rest;
            at++;
        } else if (after_star != NULL) {
            pattern = after_star;
            at = ++star_end;
        } else {
            return false;
        }
    }
    return pattern[strspn(pattern, "*")] == '\0';
}

const char *wildcard_fault(const char *pattern) {
    while (*pattern != '\0') {
        const char *const rest = read_one(pattern, 'a', &(bool){false});
        if (rest == NULL)
            return *pattern == '[' ? "a [ starts no valid set; write \\[ for a bracket"
                                   : "it ends in a backslash; write \\\\ for one";
        pattern = rest;
    }
    return NULL;
}
