#include "searcher/documents/code.h"

#include "common/base/strings.h"
#include "searcher/documents/literals.h"
#include "searcher/documents/plain.h"

enum { MOST_INSERTS = 16, MOST_HERE_DOCUMENTS = 4 };

/* Code inside a string, which goes on after it. */
typedef struct {
    string_form form;
    size_t brackets;
} string_insert;

typedef struct {
    scan *found;
    const code_language *language;
    span text;
    size_t at;
    size_t names; /* where the stretch of names began that `at` is in */
    size_t line;  /* the start of the latest line outside strings */
    line_state comments;
    size_t compiled_end; /* comments before this are C, for cgo */
    size_t inserts;
    string_insert open_inserts[MOST_INSERTS];
    size_t here_documents; /* that start on the next line */
    span here_names[MOST_HERE_DOCUMENTS];
} code_reader;

static bool has(const code_reader *reader, unsigned feature) {
    return (reader->language->features & feature) != 0;
}

static size_t escape_end(span text, size_t at, bool *is_letter) {
    const char sign = byte_at(text, at + 1);
    const size_t digits = sign == 'u'                             ? 4
                          : sign == 'U'                           ? 8
                          : sign == 'x' || is_among(sign, "0123") ? 2
                                                                  : 0;
    size_t end =
        at + 2 +
        (sign == 'f' && is_among(byte_at(text, at + 2), "BIPR")); /* a manual page's font */
    *is_letter = digits > 0 || !is_among(sign, "abfnrtv\"\r\n");
    if (is_among(sign, "uxN") && byte_at(text, end) == '{')
        while (end < text.length && text.bytes[end - 1] != '}' && text.bytes[end] != '\\')
            end++;
    else
        while (end < at + 2 + digits && is_among(byte_at(text, end), "0123456789abcdefABCDEF"))
            end++;
    return MIN(end, text.length);
}

/* A string without spaces is a key or a name. */
static void put_string(scan *found, size_t start, size_t end) {
    const span text = {found->text.bytes, end};
    const stretch_kind kind =
        span_holds(span_from(text, start), ' ') ? STRETCH_STRING : STRETCH_NAMES;
    line_state lines = {0};
    scan_block(found);
    for (size_t at = start; at < end;) {
        size_t stop = at;
        while (stop < end && text.bytes[stop] != '\\' && text.bytes[stop] != '\n')
            stop++;
        const bool is_escape = byte_at(text, stop) == '\\';
        const size_t piece_end = MIN(stop + !is_escape, end);
        if (kind == STRETCH_STRING)
            scan_line(found, &lines, kind, 0, at, piece_end);
        else
            scan_text(found, kind, 0, at, piece_end);
        bool is_letter = false;
        at = is_escape ? escape_end(text, stop, &is_letter) : piece_end;
        if (is_letter)
            scan_letters(found);
        else if (is_escape)
            scan_gap(found);
    }
    scan_block(found);
}

/* Ends the stretch of names at `end`; the next starts at `next`. */
static void pass_names(code_reader *reader, size_t end, size_t next) {
    if (has(reader, ALL_TEXT))
        put_string(reader->found, reader->names, end);
    else if (span_trim(text_between(reader->text, reader->names, end)).length > 0) {
        scan_block(reader->found);
        scan_text(reader->found, STRETCH_NAMES, 0, reader->names, end);
        scan_block(reader->found);
        reader->comments = (line_state){0};
    }
    reader->at = reader->names = MIN(next, reader->text.length);
}

/* What a comment says to a tool. */
static bool is_directive(span text, size_t at) {
    static const char *const starts[] = {
        "go:",    "+build",   "export ",          "nolint",       "NOLINT",    "noqa",
        "type:",  "pylint",   "pyright",          "mypy:",        "flake8",    "fmt:",
        "isort:", "pragma",   "eslint",           "@ts-",         "prettier-", "istanbul ",
        "jshint", "global ",  "shellcheck ",      "clang-format", "-*-",       "vim:",
        "SPDX-",  "rubocop:", "sourceMappingURL", "<reference",   "Output:"};
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        if (byte_at(text, at) == starts[i][0] && text_has(text, at, starts[i]))
            return true;
    return false;
}

static void put_comment(code_reader *reader, size_t start, size_t end, unsigned flags) {
    const span text = {reader->text.bytes, end};
    for (size_t at = start, next = 0; at < end; at = next) {
        next = next_line(text, at);
        const size_t first = skip_blanks(text, at);
        if (at == start || byte_at(text, first) == '*')
            for (at = at == start ? at : first; is_among(byte_at(text, at), "*/!#;-");)
                at++;
        scan_gap(reader->found);
        if (text_has(text, skip_blanks(text, at), "Output:") && has(reader, RAW_QUOTES) &&
            has(reader, CHARACTERS))
            reader->comments.fence_end = "\n"; /* Go holds an example's output against the rest */
        if (is_directive(text, skip_blanks(text, at)) || (start == 1 && text.bytes[1] == '!'))
            scan_text(reader->found, STRETCH_QUOTED, 0, at, next);
        else
            scan_line(reader->found, &reader->comments, STRETCH_COMMENT, flags, at, next);
    }
    scan_gap(reader->found);
}

static size_t block_comment_end(const code_reader *reader, size_t at) {
    const char *const *const marks = reader->language->block_comment;
    if (!has(reader, NESTED_COMMENTS))
        return find_text(reader->text, at, span_of(marks[1]));
    for (size_t depth = 0; at < reader->text.length; at++) {
        if (text_has(reader->text, at, marks[1]) && depth-- == 0)
            return at;
        const bool opens = text_has(reader->text, at, marks[0]);
        depth += opens;
        at += opens || text_has(reader->text, at, marks[1]);
    }
    return reader->text.length;
}

/* Quotes nest inside ${...} and `...`, which are not followed here. */
static bool may_be_in_expansion(span line) {
    const char *const brace = find_last_byte(line.bytes, '{', line.length);
    return span_holds(line, '`') ||
           (brace != NULL && brace > line.bytes && brace[-1] == '$' &&
            !span_holds(span_from(line, (size_t)(brace - line.bytes)), '}'));
}

static bool take_comment(code_reader *reader) {
    const code_language *const language = reader->language;
    const span text = reader->text;
    const size_t at = reader->at;
    const char before = (char)(at > 0 ? text.bytes[at - 1] : '\n');
    if (has(reader, SPACE_BEFORE_COMMENT) && !is_white(before) && !is_among(before, ";\xBF"))
        return false;
    const char *opener = NULL;
    for (size_t i = 0; i < COUNT_OF(language->line_comments); i++)
        if (language->line_comments[i] != NULL && text_has(text, at, language->line_comments[i]) &&
            (before != ':' || text.bytes[at] != '/'))
            opener = language->line_comments[i];
    const bool is_block =
        language->block_comment[0] != NULL && text_has(text, at, language->block_comment[0]);
    if (opener == NULL && !is_block)
        return false;
    size_t indent = at;
    while (indent > reader->line && is_blank(text.bytes[indent - 1]))
        indent--;
    const size_t start = at + strlen(is_block ? language->block_comment[0] : opener);
    const size_t end = is_block ? block_comment_end(reader, start) : find_line_end(text, start);
    if (is_block && end == text.length)
        scan_leave_open(reader->found, at);
    pass_names(reader, at, is_block ? end + strlen(language->block_comment[1]) : end);
    const bool is_unsure =
        (has(reader, LOOSELY_KNOWN) && indent > reader->line) || (is_block && end == text.length) ||
        at < reader->compiled_end ||
        (has(reader, SUBSTITUTIONS) && may_be_in_expansion(text_between(text, reader->line, at)));
    put_comment(reader, start, end, is_unsure ? FROZEN : 0);
    return true;
}

/* From `at` in a string up to its end, or to code inside it. */
static void take_string(code_reader *reader, string_form form, size_t opening, size_t at) {
    if (reader->inserts == MOST_INSERTS)
        form.insert = NULL;
    const size_t end = string_end(&form, reader->text, at);
    const bool is_closed = text_has(reader->text, end, form.closer);
    const bool has_insert = !is_closed && byte_at(reader->text, end) == '$';
    pass_names(reader, opening,
               end + (is_closed    ? strlen(form.closer)
                      : has_insert ? strlen("${")
                                   : 0));
    put_string(reader->found, MIN(at, end), end);
    if (has_insert)
        reader->open_inserts[reader->inserts++] = (string_insert){form, 0};
    else if (!is_closed && form.spans_lines)
        scan_leave_open(reader->found, opening);
}

static void take_bracket(code_reader *reader) {
    string_insert *const insert = &reader->open_inserts[reader->inserts - 1];
    const char byte = reader->text.bytes[reader->at++];
    const char opener = insert->form.insert[1];
    insert->brackets += byte == opener;
    if (byte == (opener == '{' ? '}' : ')') && insert->brackets-- == 0)
        take_string(reader, reader->open_inserts[--reader->inserts].form, reader->at - 1,
                    reader->at);
}

/* The end of the lines that are indented further than the one at `line`. */
static size_t indented_end(span text, size_t line, size_t at) {
    const size_t indent = skip_blanks(text, line) - line;
    while (at < text.length && (skip_blanks(text, at) - at > indent ||
                                is_line_end(byte_at(text, skip_blanks(text, at)))))
        at = next_line(text, at);
    return at;
}

static void take_line_end(code_reader *reader) {
    const span text = reader->text;
    const size_t last = reader->at - 1 - (size_t)is_among(byte_at(text, reader->at - 1), "+-");
    reader->at = next_line(text, reader->at);
    for (size_t i = 0; i < reader->here_documents; i++) {
        const size_t start = reader->at;
        const size_t end = here_document_end(text, start, reader->here_names[i]);
        pass_names(reader, start, next_line(text, end));
        put_string(reader->found, start, end);
    }
    reader->here_documents = 0;
    if (has(reader, INDENTED_STRINGS) && is_among(byte_at(text, last), "|>"))
        reader->at = indented_end(text, reader->line, reader->at);
    reader->line = reader->at;
}

static void take_sign(code_reader *reader) {
    const span text = reader->text;
    const size_t at = reader->at;
    const char byte = text.bytes[at];
    if (is_line_end(byte)) {
        take_line_end(reader);
    } else if (take_comment(reader)) {
        return;
    } else if (is_among(byte, reader->language->quotes)) {
        const string_form form = string_opened(reader->language, text, &reader->at);
        if (form.closer[0] != '\0')
            take_string(reader, form, at, reader->at);
    } else if (byte == '/' && has(reader, REGEXES) && (reader->at = regex_end(text, at)) > at) {
        pass_names(reader, at, reader->at);
    } else if (has(reader, HERE_DOCUMENTS) && text_has(text, at, "<<")) {
        const span name = here_document_name(text, &reader->at, has(reader, SUBSTITUTIONS));
        if (name.length > 0 && reader->here_documents < MOST_HERE_DOCUMENTS)
            reader->here_names[reader->here_documents++] = name;
    } else if (reader->inserts > 0 && is_among(byte, "(){}")) {
        take_bracket(reader);
    } else {
        reader->at =
            MIN(at + 1 + (byte == '\\' && !is_line_end(byte_at(text, at + 1))), text.length);
    }
}

void scan_code(scan *found) {
    static const bool is_sign[UINT8_MAX + 1] = {
        ['\n'] = 1, ['\r'] = 1, ['/'] = 1, ['#'] = 1,  ['-'] = 1, [';'] = 1, ['%'] = 1, ['"'] = 1,
        ['\''] = 1, ['`'] = 1,  ['<'] = 1, ['\\'] = 1, ['('] = 1, [')'] = 1, ['{'] = 1, ['}'] = 1};
    code_reader reader = {.found = found, .language = found->language, .text = found->text};
    const size_t import = find_text(reader.text, 0, span_of("\nimport \"C\""));
    reader.compiled_end = import < reader.text.length ? import : 0;
    while (reader.at < reader.text.length) {
        if (is_sign[(unsigned char)reader.text.bytes[reader.at]])
            take_sign(&reader);
        else
            reader.at++;
    }
    pass_names(&reader, reader.text.length, reader.text.length);
}
