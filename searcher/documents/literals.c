#include "searcher/documents/literals.h"

#include "searcher/documents/scan.h"

static bool is_name_byte(char byte) {
    return is_ascii_alnum(byte) || byte == '_';
}

static size_t character_end(span text, size_t at) {
    enum { LONGEST_ESCAPE = 12 };
    if (at + 1 >= text.length)
        return text.length;
    size_t end = at + 1 + utf8_decode(text.bytes + at + 1, text.length - at - 1, &(uint32_t){0});
    if (text.bytes[at + 1] == '\\')
        for (end++; end < MIN(text.length, at + LONGEST_ESCAPE) && text.bytes[end] != '\'';)
            end++;
    return byte_at(text, end) == '\'' ? end + 1 : at + 1;
}

/* The name that ends at `end`, if it is short. */
static span prefix_before(span text, size_t end) {
    enum { LONGEST = 12 };
    size_t start = end;
    while (start > 0 && end - start < LONGEST && is_name_byte(text.bytes[start - 1]))
        start--;
    return text_between(text, start, end);
}

static bool open_raw(span text, size_t *at, string_form *form) {
    size_t hashes = 0;
    while (hashes < MIN(*at, CLOSER_BYTES - 2) && text.bytes[*at - hashes - 1] == '#')
        hashes++;
    const span prefix = prefix_before(text, *at - hashes);
    *form = (string_form){.closer = "\"", .spans_lines = true};
    if (is_listed(prefix, " r br cr ") || (*at > 0 && text.bytes[*at - 1] == '@')) {
        memset(form->closer + 1, '#', hashes);
        ++*at;
        return true;
    }
    const span near = {text.bytes, MIN(text.length, *at + CLOSER_BYTES - 2)};
    const size_t bracket = find_text(near, *at, span_of("("));
    if (!is_listed(prefix, " R LR uR UR u8R ") || bracket == near.length)
        return false;
    form->closer[0] = ')';
    memcpy(form->closer + 1, text.bytes + *at + 1, bracket - *at - 1);
    form->closer[bracket - *at] = '"';
    *at = bracket + 1;
    return true;
}

string_form string_opened(const code_language *language, span text, size_t *at) {
    const unsigned features = language->features;
    const char quote = text.bytes[*at];
    const char before = byte_at(text, *at - 1);
    string_form form = {0};
    if (quote == '\'' && (features & CHARACTERS) != 0) {
        *at = character_end(text, *at);
        return form;
    }
    if (quote == '"' && (features & RAW_PREFIXES) != 0 && open_raw(text, at, &form))
        return form;
    const bool is_triple = (features & TRIPLE_QUOTES) != 0 && byte_at(text, *at + 1) == quote &&
                           byte_at(text, *at + 2) == quote;
    form = (string_form){.has_escapes = quote == '"' || (features & RAW_QUOTES) == 0 ||
                                        (quote == '\'' && before == '$'),
                         .spans_lines = is_triple || quote == '`' || (features & LONG_STRINGS) != 0,
                         .insert = quote == '`' && (features & TEMPLATES) != 0       ? "${"
                                   : quote == '"' && (features & SUBSTITUTIONS) != 0 ? "$("
                                                                                     : NULL};
    memset(form.closer, quote, is_triple ? 3 : 1);
    *at += is_triple ? 3 : 1;
    return form;
}

size_t string_end(const string_form *form, span text, size_t at) {
    for (; at < text.length; at++) {
        const char byte = text.bytes[at];
        if ((byte == form->closer[0] && text_has(text, at, form->closer)) ||
            (!form->spans_lines && is_line_end(byte)) ||
            (byte == '$' && form->insert != NULL && text_has(text, at, form->insert)))
            return at;
        if (byte == '\\' && form->has_escapes)
            at += 1 + text_has(text, at + 1, "\r\n");
    }
    return text.length;
}

size_t regex_end(span text, size_t at) {
    enum { LONGEST = 2000 };
    size_t before = at;
    while (before > 0 && at - before < LONGEST && is_white(text.bytes[before - 1]))
        before--;
    if (before > 0 && !is_among(text.bytes[before - 1], "(,=:[!&|?{};+-*%>~^") &&
        !is_listed(prefix_before(text, before), " return typeof case in of else yield "))
        return at;
    bool in_set = false;
    size_t end = at + 1;
    for (; end < text.length && !is_line_end(text.bytes[end]); end++) {
        const char byte = text.bytes[end];
        if (byte == '/' && !in_set)
            return end + 1;
        in_set = byte == '[' || (in_set && byte != ']');
        end += byte == '\\';
    }
    return MIN(end, text.length);
}

span here_document_name(span text, size_t *at, bool in_shell) {
    size_t start = *at + 2;
    *at = start;
    const bool is_triple = byte_at(text, start) == '<'; /* a word in the shell, a document in PHP */
    start += is_among(byte_at(text, start), "-~<");
    start = skip_blanks(text, start);
    const bool is_quoted = is_among(byte_at(text, start), "'\"");
    start += is_quoted || byte_at(text, start) == '\\';
    size_t end = start;
    bool has_small = false;
    for (; is_name_byte(byte_at(text, end)) ||
           (end > start && is_among(byte_at(text, end), "-.") && (is_quoted || in_shell));
         end++)
        has_small = has_small || text.bytes[end] >= 'a';
    /* "1 << shift" is far commoner than a name in small letters after a space. */
    const bool is_shift = has_small && !is_quoted &&
                          (is_triple || is_among(byte_at(text, skip_blanks(text, end)),
                                                 in_shell ? ")+*" : ");+*.(,"));
    *at += is_triple;
    if (end == start || is_shift || is_among(text.bytes[start], "0123456789") ||
        (is_quoted && byte_at(text, end) != text.bytes[start - 1]))
        return (span){"", 0};
    *at = end + is_quoted;
    return text_between(text, start, end);
}

size_t here_document_end(span text, size_t at, span name) {
    for (; at < text.length; at = next_line(text, at)) {
        const size_t first = skip_blanks(text, at);
        if (span_starts_with(span_from(text, first), name) &&
            !is_name_byte(byte_at(text, first + name.length)) &&
            !is_blank(byte_at(text, first + name.length)))
            return at;
    }
    return text.length;
}
