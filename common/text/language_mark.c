#include "common/text/language_mark.h"

#include "common/base/digits.h"
#include "common/base/strings.h"

#define MARK "gspell:language"

static bool is_letter(char byte) {
    return ascii_lower(byte) >= 'a' && ascii_lower(byte) <= 'z';
}

/* It ends before the "-->" of a comment. */
static span name_at(span text) {
    size_t end = 0;
    for (size_t at = 0; at < text.length; at++) {
        if (is_letter(text.bytes[at]) || (at > 0 && is_digit(text.bytes[at])))
            end = at + 1;
        else if (at == 0 || at > end || (text.bytes[at] != '_' && text.bytes[at] != '-'))
            break;
    }
    return (span){text.bytes, end};
}

static bool has_country(span name) {
    return name.length > 4 && (span_holds((span){name.bytes + 2, 2}, '_') ||
                               span_holds((span){name.bytes + 2, 2}, '-'));
}

/* Gives the rest of the text. After a mere space only a name such as de_DE counts. */
static span read_names(span text, char names[LANGUAGE_NAMES_SIZE]) {
    for (size_t used = 0;;) {
        span rest = text;
        while (span_take_one_of(&rest, used == 0 ? " \t:=" : " \t,"))
            ;
        const span gap = {text.bytes, text.length - rest.length};
        const span name = name_at(rest);
        names[used] = '\0';
        if (gap.length == 0 || name.length < 2 || used + name.length + 1 >= LANGUAGE_NAMES_SIZE ||
            (used > 0 && !span_holds(gap, ',') && !has_country(name)))
            return text;
        names[used] = ',';
        used += used > 0;
        memcpy(names + used, name.bytes, name.length);
        used += name.length;
        text = span_from(rest, name.length);
    }
}

/* A notebook writes a line's end with a backslash. */
static bool has_words(span text) {
    for (size_t at = 0; at < text.length && text.bytes[at] != '\\'; at++)
        if (is_letter(text.bytes[at]))
            return !span_starts_with(span_from(text, at), span_of("gspell:"));
    return false;
}

static bool is_in_backquotes(span before) {
    bool is_open = false;
    for (size_t at = 0; at < before.length; at++)
        is_open ^= before.bytes[at] == '`' && (at == 0 || before.bytes[at - 1] != '`');
    return is_open;
}

/* A sentence that speaks of the mark goes on after it. */
static bool read_mark(span line, char names[LANGUAGE_NAMES_SIZE]) {
    const char *const mark = find_bytes(line.bytes, line.length, MARK, strlen(MARK));
    if (mark == NULL)
        return false;
    const span before = {line.bytes, (size_t)(mark - line.bytes)};
    const span rest = read_names(span_from(line, before.length + strlen(MARK)), names);
    if (is_in_backquotes(before) ||
        (has_words(rest) && (has_words(before) || !has_country(span_of(names)))))
        names[0] = '\0';
    return names[0] != '\0';
}

bool find_language_mark(span text, char names[LANGUAGE_NAMES_SIZE]) {
    names[0] = '\0';
    if (text.length == 0 || find_bytes(text.bytes, text.length, MARK, strlen(MARK)) == NULL)
        return false;
    for (bool is_fenced = false; text.length > 0;) {
        const span line = span_trim(span_take_line(&text));
        is_fenced ^= span_starts_with(line, span_of("```"));
        if (!is_fenced && read_mark(line, names))
            return true;
    }
    return false;
}
