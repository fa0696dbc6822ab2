#include "searcher/documents/literals.h"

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
    enum { LONGEST = 24 };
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

/* Back over YAML's "&anchor " or "!tag ", if one stands before `at`. */
static size_t back_over_property(span text, size_t at) {
    enum { LONGEST = 200 };
    const size_t end = back_over_space(text, at);
    if (end == at || span_holds(text_between(text, end, at), '\n'))
        return at;
    size_t start = end;
    while (start > 0 && end - start < LONGEST && !is_white(text.bytes[start - 1]) &&
           !is_among(text.bytes[start - 1], "[{"))
        start--;
    return is_among(text.bytes[start], "&!") && byte_at(text, end - 1) != ',' ? start : at;
}

/* In YAML, "it's" and a 5" nail are plain text. */
static bool follows_value_sign(span text, size_t at) {
    const size_t before = back_over_space(text, at);
    const char sign = byte_at(text, before - 1);
    return before == 0 || is_among(sign, "[{,") || (before < at && is_among(sign, ":-?")) ||
           (sign == '\'' && before == at) || span_holds(text_between(text, before, at), '\n');
}

static bool starts_value(span text, size_t at) {
    const size_t property = back_over_property(text, at);
    return follows_value_sign(text, at) || follows_value_sign(text, property) ||
           follows_value_sign(text, back_over_property(text, property));
}

/* The row of `sign` that ends at `at`, as far as a closer has room for it. */
static size_t count_before(span text, size_t at, char sign) {
    size_t count = 0;
    while (count < MIN(at, CLOSER_BYTES - 4) && text.bytes[at - count - 1] == sign)
        count++;
    return count;
}

/* The same for a row that starts there. */
static size_t count_from(span text, size_t at, char sign) {
    size_t count = 0;
    while (count < CLOSER_BYTES - 4 && byte_at(text, at + count) == sign)
        count++;
    return count;
}

static bool open_hashed(span text, size_t *at, string_form *form) {
    const size_t hashes = count_before(text, *at, '#');
    if (hashes == 0)
        return false;
    const size_t quotes = text_has(text, *at, "\"\"\"") && is_white(byte_at(text, *at + 3)) ? 3 : 1;
    *form = (string_form){.is_data = true, .spans_lines = true};
    memset(form->closer, '"', quotes);
    memset(form->closer + quotes, '#', hashes);
    *at += quotes;
    return true;
}

static bool open_dashed(span text, size_t *at, string_form *form) {
    const size_t dashes = count_from(text, *at + 1, '-');
    const char bracket = byte_at(text, *at + 1 + dashes);
    if (!is_among(bracket, "([{") || !is_listed(name_before(text, *at), " r R "))
        return false;
    *form = (string_form){.is_data = true, .spans_lines = true};
    form->closer[0] = (char)(bracket == '(' ? ')' : bracket == '[' ? ']' : '}');
    memset(form->closer + 1, '-', dashes);
    form->closer[dashes + 1] = text.bytes[*at];
    *at += dashes + 2;
    return true;
}

static bool open_verbatim(span text, size_t *at, string_form *form) {
    const bool has_dollar = byte_at(text, *at - 1) == '$';
    if (byte_at(text, *at - 1 - has_dollar) != '@')
        return false;
    *form = (string_form){.closer = "\"",
                          .doubles_quotes = true,
                          .has_fields = has_dollar || byte_at(text, *at - 2) == '$',
                          .is_data = true,
                          .spans_lines = true};
    ++*at;
    return true;
}

static bool open_raw(span text, size_t *at, string_form *form) {
    const size_t hashes = count_before(text, *at, '#');
    const span prefix = name_before(text, *at - hashes);
    *form = (string_form){.closer = "\"", .is_data = true, .spans_lines = true};
    if (is_listed(prefix, " r br cr ")) {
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

static bool has_format_prefix(span text, size_t at) {
    const char before = byte_at(text, at - 1);
    return before == '$' || (is_among((char)(before | 0x20), "frt") &&
                             name_is_listed(name_before(text, at), " f fr rf t tr rt "));
}

/* The apostrophe of <p>it's</p> opens no string. */
static bool is_within_word(span text, size_t at) {
    return text.bytes[at] == '\'' && is_ascii_alpha(byte_at(text, at - 1)) &&
           !is_listed(name_before(text, at), " return typeof case in of else yield await throw "
                                             "void default from import as ");
}

static size_t count_opening_quotes(const code_language *language, span text, size_t at) {
    const size_t row =
        language_has(language, TRIPLE_QUOTES) ? count_from(text, at, text.bytes[at]) : 1;
    return row < 3 ? 1 : (language->strings & LONG_TRIPLES) != 0 ? row : 3;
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
    if (((features & LEADING_QUOTES) != 0 && !starts_value(text, *at)) ||
        ((features & ELEMENTS) != 0 && is_within_word(text, *at))) {
        ++*at;
        return form;
    }
    const unsigned strings = language->strings;
    if ((quote == '"' && (features & RAW_PREFIXES) != 0 && open_raw(text, at, &form)) ||
        (quote == '"' && (strings & VERBATIM_STRINGS) != 0 && open_verbatim(text, at, &form)) ||
        (quote == '"' && (strings & HASHED_STRINGS) != 0 && open_hashed(text, at, &form)) ||
        ((strings & DASHED_STRINGS) != 0 && open_dashed(text, at, &form)))
        return form;
    const size_t quotes = count_opening_quotes(language, text, *at);
    const bool is_triple = quotes > 1;
    const bool is_raw_triple = is_triple && (strings & RAW_TRIPLES) != 0;
    const bool is_raw = is_raw_triple || ((strings & RAW_AFTER_R) != 0 && before == 'r') ||
                        (features & NO_ESCAPES) != 0 ||
                        ((features & RAW_QUOTES) != 0 && quote != '"' && before != '$');
    const bool has_inserts = (strings & RAW_AFTER_R) != 0
                                 ? !is_raw
                                 : quote == language->quotes[strlen(language->quotes) - 1] &&
                                       ((strings & PREFIXED_INSERTS) == 0 || is_name_byte(before));
    form = (string_form){
        .has_escapes = !is_raw,
        .ends_late = is_raw_triple,
        .has_fields = (strings & FORMAT_STRINGS) != 0 && has_format_prefix(text, *at),
        .is_data = before == '@' || (is_among((char)(before | 0x20), "rbf") &&
                                     name_is_listed(name_before(text, *at), " r b rb br fr rf ")),
        .spans_lines = is_triple || quote == '`' || (features & LONG_STRINGS) != 0,
        .insert = has_inserts ? language->insert : NULL};
    memset(form.closer, quote, quotes);
    *at += quotes;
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

/* MySQL ends statements with the same signs, after "DELIMITER $$". */
static string_form dollars_opened(span text, size_t *at) {
    string_form form = {.is_data = true, .spans_lines = true};
    size_t length = 1;
    while (length < CLOSER_BYTES - 2 && is_name_byte(byte_at(text, *at + length)))
        length++;
    if (byte_at(text, *at + length) != '$' || is_name_byte(byte_at(text, *at - 1)) ||
        name_is_listed(name_before(text, back_over_space(text, *at)), " delimiter end "))
        return form;
    memcpy(form.closer, text.bytes + *at, length + 1);
    *at += length + 1;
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
    if ((language->strings & DOLLAR_STRINGS) != 0)
        return sign == '$' ? dollars_opened(text, at) : (string_form){0};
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

/* The last byte of the field or the "{{" at `at`; or `at` if no brace closes it soon. */
static size_t field_end(span text, size_t at) {
    enum { LONGEST = 400 };
    if (byte_at(text, at + 1) == '{')
        return at + 1;
    char quote = '\0';
    for (size_t end = at, depth = 0; end < MIN(text.length, at + LONGEST); end++) {
        const char byte = text.bytes[end];
        if (quote != '\0' && is_line_end(byte))
            break;
        if (byte == '\\')
            end++;
        else if (quote != '\0' ? byte == quote : is_among(byte, "\"'"))
            quote = (char)(quote != '\0' ? '\0' : byte);
        else if (quote == '\0' && (depth = depth + (byte == '{') - (byte == '}')) == 0)
            return end;
    }
    return at;
}

static size_t part_end(const string_form *form, span text, size_t at) {
    const char insert = (char)(form->insert != NULL ? form->insert[0] : form->closer[0]);
    for (size_t open = 0; at < text.length; at++) {
        const char byte = text.bytes[at];
        if (byte == form->closer[0] && text_has(text, at, form->closer)) {
            const bool has_more = byte_at(text, at + strlen(form->closer)) == byte;
            if (has_more && (form->doubles_quotes || form->ends_late))
                at += form->doubles_quotes;
            else if (open-- == 0)
                return at;
        } else if ((!form->spans_lines && is_line_end(byte)) ||
                   (byte == insert && form->insert != NULL && text_has(text, at, form->insert))) {
            return at;
        }
        open += byte == form->opener && byte != '\0';
        if (byte == '{' && form->has_fields)
            at = field_end(text, at);
        else if (byte == '\\' && form->has_escapes &&
                 !(form->has_fields && byte_at(text, at + 1) == '{'))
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

/* As in <a b={1} />, {a}/{b}, <br/> / <br/> and i++ / 2. */
static bool follows_operand(span text, size_t at) {
    const size_t before = back_over_space(text, at);
    const char sign = byte_at(text, before - 1);
    if (sign == '}')
        return byte_at(text, at + 1) == '>' || !span_holds(text_between(text, before, at), '\n');
    return sign == '>' ? byte_at(text, before - 2) != '='
                       : is_among(sign, "+-") && byte_at(text, before - 2) == sign;
}

size_t regex_end(const code_language *language, span text, size_t at) {
    if (!expects_value(language, text, at) ||
        (language_has(language, ELEMENTS) && follows_operand(text, at)))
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
