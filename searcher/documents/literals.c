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

span name_before(span text, size_t end) {
    enum { LONGEST = 12 };
    size_t start = end;
    while (start > 0 && end - start < LONGEST && is_name_byte(text.bytes[start - 1]))
        start--;
    return text_between(text, start, end);
}

size_t back_over_space(span text, size_t at) {
    enum { FURTHEST = 200 };
    size_t before = at;
    while (before > 0 && at - before < FURTHEST && is_white(text.bytes[before - 1]))
        before--;
    return before;
}

/* In YAML, "it's" and a 5" nail are plain text. */
static bool starts_value(span text, size_t at) {
    const size_t before = back_over_space(text, at);
    const char sign = byte_at(text, before - 1);
    return before == 0 || is_among(sign, "[{,") || (before < at && is_among(sign, ":-?")) ||
           (sign == '\'' && before == at) || span_holds(text_between(text, before, at), '\n');
}

static bool open_raw(span text, size_t *at, string_form *form) {
    size_t hashes = 0;
    while (hashes < MIN(*at, CLOSER_BYTES - 2) && text.bytes[*at - hashes - 1] == '#')
        hashes++;
    const span prefix = name_before(text, *at - hashes);
    *form = (string_form){.closer = "\"", .is_data = true, .spans_lines = true};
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
    if ((features & LEADING_QUOTES) != 0 && !starts_value(text, *at)) {
        ++*at;
        return form;
    }
    if (quote == '"' && (features & RAW_PREFIXES) != 0 && open_raw(text, at, &form))
        return form;
    const bool is_triple = (features & TRIPLE_QUOTES) != 0 && byte_at(text, *at + 1) == quote &&
                           byte_at(text, *at + 2) == quote;
    const bool is_raw = (features & NO_ESCAPES) != 0 ||
                        ((features & RAW_QUOTES) != 0 && quote != '"' && before != '$');
    form = (string_form){.has_escapes = !is_raw,
                         .is_data = is_among((char)(before | 0x20), "rbf") &&
                                    name_is_listed(name_before(text, *at), " r b rb br fr rf "),
                         .spans_lines = is_triple || quote == '`' || (features & LONG_STRINGS) != 0,
                         .insert = quote == language->quotes[strlen(language->quotes) - 1]
                                       ? language->insert
                                       : NULL};
    memset(form.closer, quote, is_triple ? 3 : 1);
    *at += is_triple ? 3 : 1;
    return form;
}

/* Whether an operand is due at `at`, so that a slash or a percent sign there is no operator. */
static bool expects_value(const code_language *language, span text, size_t at) {
    const size_t before = back_over_space(text, at);
    if (before == 0 || is_among(text.bytes[before - 1], "(,=:[!&|?{};+-*%>~^") ||
        is_listed(name_before(text, before),
                  " return typeof case in of else yield if elsif unless when while and or not "))
        return true;
    /* Where a call needs no brackets, "split /,/" differs from "a / b" by its spaces alone. */
    return language_has(language, SIGN_NAMES) && before < at &&
           (!is_among(byte_at(text, at + 1), " =") ||
            span_holds(text_between(text, before, at), '\n'));
}

static string_form long_bracket_opened(span text, size_t *at) {
    string_form form = {.is_data = true, .spans_lines = true};
    size_t level = 0;
    while (level < CLOSER_BYTES - 3 && byte_at(text, *at + 1 + level) == '=')
        level++;
    if (byte_at(text, *at + 1 + level) != '[')
        return form;
    memset(form.closer, '=', level + 2);
    form.closer[0] = form.closer[level + 1] = ']';
    *at += level + 2;
    return form;
}

static bool follows_quote_word(span text, size_t at, span word) {
    const char before = byte_at(text, at - word.length - 1);
    return is_listed(word, " q qq qw qr qx m s tr y ") && !is_among(before, "$@%&#>-*:\\");
}

static bool follows_sigil(const code_language *language, span text, size_t at, span word) {
    const size_t sigil = at - word.length - 1;
    if (language_has(language, DOC_ATTRIBUTES))
        return byte_at(text, sigil) == '~' && word.length == 1 && !is_among(text.bytes[at], "\"'");
    return byte_at(text, sigil) == '%' &&
           (word.length == 0 || is_listed(word, " q Q w W i I r s x ")) &&
           expects_value(language, text, sigil);
}

string_form delimited_string_opened(const code_language *language, span text, size_t *at) {
    static const char openers[] = "([{<";
    const char sign = text.bytes[*at];
    if (language_has(language, LONG_BRACKETS))
        return sign == '[' ? long_bracket_opened(text, at) : (string_form){0};
    const span word = name_before(text, *at);
    if (!is_among(sign, "([{</|!,\"'#") ||
        !(language_has(language, QUOTE_WORDS) ? follows_quote_word(text, *at, word)
                                              : follows_sigil(language, text, *at, word)))
        return (string_form){0};
    const char *const bracket = strchr(openers, sign);
    ++*at;
    return (string_form){.closer = {(char)(bracket != NULL ? ")]}>"[bracket - openers] : sign)},
                         .opener = (char)(bracket != NULL ? sign : '\0'),
                         .has_two_parts =
                             language_has(language, QUOTE_WORDS) && is_listed(word, " s tr y "),
                         .has_escapes = true,
                         .is_data = true,
                         .spans_lines = true};
}

static size_t part_end(const string_form *form, span text, size_t at) {
    const char insert = (char)(form->insert != NULL ? form->insert[0] : form->closer[0]);
    for (size_t open = 0; at < text.length; at++) {
        const char byte = text.bytes[at];
        if ((byte == form->closer[0] && text_has(text, at, form->closer) && open-- == 0) ||
            (!form->spans_lines && is_line_end(byte)) ||
            (byte == insert && form->insert != NULL && text_has(text, at, form->insert)))
            return at;
        open += byte == form->opener && byte != '\0';
        if (byte == '\\' && form->has_escapes)
            at += 1 + text_has(text, at + 1, "\r\n");
    }
    return text.length;
}

size_t string_end(const string_form *form, span text, size_t at) {
    const size_t end = part_end(form, text, at);
    if (!form->has_two_parts || end == text.length)
        return end;
    const size_t second = form->opener != '\0' ? skip_blanks(text, end + 1) : end;
    return second == end || byte_at(text, second) == form->opener ? part_end(form, text, second + 1)
                                                                  : end;
}

size_t regex_end(const code_language *language, span text, size_t at) {
    if (!expects_value(language, text, at))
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

span here_document_name(const code_language *language, span text, size_t *at) {
    const bool in_shell = language_has(language, RAW_QUOTES);
    size_t start = *at + 2;
    *at = start;
    const bool is_triple = byte_at(text, start) == '<'; /* a word in the shell, a document in PHP */
    start += is_among(byte_at(text, start), "-~<");
    if (!language_has(language, QUOTE_SIGILS)) /* Ruby appends with "list << item" */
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
