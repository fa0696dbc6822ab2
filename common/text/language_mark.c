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

/* After a mere space only a name such as de_DE counts, since a sentence may go on there. */
static void read_names(span text, char names[LANGUAGE_NAMES_SIZE]) {
    for (size_t used = 0;;) {
        const char *const gap = text.bytes;
        while (span_take_one_of(&text, " \t,"))
            ;
        const bool has_comma = span_holds((span){gap, (size_t)(text.bytes - gap)}, ',');
        const span name = name_at(text);
        names[used] = '\0';
        if (text.bytes == gap || name.length < 2 || used + name.length + 1 >= LANGUAGE_NAMES_SIZE ||
            (used > 0 && !has_comma && !has_country(name)))
            return;
        names[used] = ',';
        used += used > 0;
        memcpy(names + used, name.bytes, name.length);
        used += name.length;
        text = span_from(text, name.length);
    }
}

const char *find_language_mark(span text, char names[LANGUAGE_NAMES_SIZE]) {
    names[0] = '\0';
    for (span rest = text; rest.length > 0;) {
        const char *const mark = find_bytes(rest.bytes, rest.length, MARK, strlen(MARK));
        if (mark == NULL)
            break;
        rest = span_from(rest, (size_t)(mark - rest.bytes) + strlen(MARK));
        if (mark == text.bytes || mark[-1] != '`')
            read_names(rest, names);
        if (names[0] != '\0')
            return mark;
    }
    return NULL;
}
