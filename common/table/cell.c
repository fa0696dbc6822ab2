#include "common/table/cell.h"

#include <string.h>

#include "common/base/strings.h"

static bool opens_quote(span text) {
    return text.length > 0 && text.bytes[0] == '"';
}

size_t quotation_end(span text) {
    for (size_t at = 1; opens_quote(text) && at < text.length; at++)
        if (text.bytes[at] == '"' && (++at == text.length || text.bytes[at] != '"'))
            return at;
    return 0;
}

span cell_next(span *line, char separator) {
    span rest = *line;
    while (rest.length > 0 && rest.bytes[0] == ' ')
        rest = span_from(rest, 1);
    const size_t quoted = separator == '\t' ? 0 : quotation_end(rest);
    const char *const end = memchr(rest.bytes + quoted, separator, rest.length - quoted);
    const size_t length = end != NULL ? (size_t)(end - rest.bytes) : rest.length;
    *line = end != NULL ? span_from(rest, length + 1) : (span){NULL, 0};
    return span_trim((span){rest.bytes, length});
}

bool cell_is_quoted(span cell) {
    return opens_quote(cell) && quotation_end(cell) == cell.length;
}

bool cell_is_unclosed(span cell) {
    return cell.length > 1 && opens_quote(cell) && quotation_end(cell) == 0;
}

span cell_inside(span cell) {
    return cell_is_quoted(cell) ? span_trim((span){cell.bytes + 1, cell.length - 2}) : cell;
}

bool cell_unquote(span cell, char_vec *text) {
    if (!vec_reserve(text, cell.length))
        return false;
    text->count = 0;
    for (size_t at = 1; at + 1 < cell.length; at += cell.bytes[at] == '"' ? 2 : 1)
        text->items[text->count++] = cell.bytes[at];
    return true;
}

bool cell_unescape(span cell, char_vec *text) {
    if (!vec_reserve(text, cell.length))
        return false;
    text->count = 0;
    for (size_t at = 0; at < cell.length; at++)
        if (!span_starts_with(span_from(cell, at), span_of("\\|")))
            text->items[text->count++] = cell.bytes[at];
    return true;
}

bool text_join_lines(char_vec *text, size_t from) {
    size_t kept = from;
    bool joined = false;
    for (size_t at = from, spaces = from; at < text->count; at++) {
        const char byte = text->items[at];
        if (byte != '\n' && byte != '\r' && byte != '\t') {
            text->items[kept++] = byte;
            spaces = byte == ' ' ? spaces : kept;
            continue;
        }
        kept = spaces;
        text->items[kept++] = ' ';
        while (at + 1 < text->count && text->items[at + 1] == ' ')
            at++;
        joined = true;
    }
    text->count = kept;
    return joined;
}

bool cell_is_one_of(span cell, const char *names) {
    cell = cell_inside(span_trim(cell));
    while (*names != '\0') {
        const size_t length = strcspn(names, " ");
        if (length == cell.length && starts_alike(names, cell.bytes, length))
            return true;
        names += length + (names[length] == ' ');
    }
    return false;
}

bool line_names_separator(span line) {
    return span_holds(line, '=') && cell_is_one_of(line, "sep=, sep=; sep=| sep=");
}

span line_without_padding(span line, const char *separators) {
    for (;;) {
        line = span_trim_end(line);
        /* Where every cell is quoted, so is the padding. */
        const size_t quotes =
            line.length > 2 && span_equals(span_from(line, line.length - 2), "\"\"") ? 2 : 0;
        if (line.length == 0 || line.bytes[line.length - quotes - 1] == '\0' ||
            strchr(separators, line.bytes[line.length - quotes - 1]) == NULL)
            return line;
        line.length -= quotes + 1;
    }
}
