/* The strings and comments of JavaScript, in which braces and blank lines end nothing. */
#include "searcher/documents/markdown/dialects.h"

/* Gives the place after the opener if nothing closes it. */
static size_t pass_far(dialect_reader *reader, size_t inside, const char *closer) {
    const span text = reader->text;
    for (size_t at = inside; (at = find_far_closer(reader, at, span_of(closer))) < text.length;
         at++) {
        size_t escapes = 0;
        while (text.bytes[at - escapes - 1] == '\\')
            escapes++;
        if (escapes % 2 == 0)
            return at + strlen(closer);
    }
    scan_leave_open(reader->found, reader->line_start);
    return inside;
}

size_t pass_script_token(dialect_reader *reader, size_t at) {
    const span text = reader->text;
    const char sign = text.bytes[at];
    if (sign == '`')
        return pass_far(reader, at + 1, "`");
    /* Elsewhere the others may be in JSX's text. */
    if (!is_among(sign, "\"'/") || !is_among(byte_at(text, at - 1), " \t\r\n([{,:=+?"))
        return at + 1;
    if (text_has(text, at, "/*"))
        return pass_far(reader, at + strlen("/*"), "*/");
    for (size_t end = at + 1; sign != '/' && end < text.length && !is_line_end(text.bytes[end]);
         end += text.bytes[end] == '\\' ? 2U : 1U)
        if (text.bytes[end] == sign)
            return end + 1;
    return at + 1;
}
