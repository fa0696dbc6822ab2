#include "searcher/documents/code.h"

#include "searcher/documents/code_signs.h"
#include "searcher/documents/comments.h"
#include "searcher/documents/here_documents.h"
#include "searcher/documents/line_strings.h"
#include "searcher/documents/literals.h"
#include "searcher/documents/string_text.h"

enum { MOST_INSERTS = 16, LONGEST_DECLARATION = 200 };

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
    size_t names;      /* where the stretch of names began that `at` is in */
    size_t line;       /* the start of the latest line outside strings */
    size_t comment_at; /* of the latest comment that ends its line */
    size_t code_end;   /* of the latest names or string */
    size_t brackets;   /* that are open */
    size_t followed;   /* how far the line has been searched for quoting that is not followed */
    bool is_line_unfollowed;
    comment_state comments;
    size_t group_end; /* of the latest row of Go's comments */
    span subject;     /* the line of code directly below them */
    bool is_preamble; /* they are C, for cgo */
    bool in_example;  /* a function whose comments may hold its output */
    size_t inserts;
    string_insert open_inserts[MOST_INSERTS];
    here_documents waiting;
} code_reader;

static bool has(const code_reader *reader, unsigned features) {
    return language_has(reader->language, features);
}

/* Ends the stretch of names at `end`; the next starts at `next`. */
static void pass_names(code_reader *reader, size_t end, size_t next) {
    const size_t length = span_trim_end(text_between(reader->text, reader->names, end)).length;
    if (length > 0) {
        reader->code_end = reader->names + length;
        reader->comments = (comment_state){0};
    }
    if (length > 0 && has(reader, ALL_TEXT)) {
        scan_string(reader->found, reader->names, end);
    } else if (length > 0) {
        scan_block(reader->found);
        scan_text(reader->found, STRETCH_NAMES, 0, reader->names, end);
        scan_block(reader->found);
    }
    reader->at = reader->names = MIN(next, reader->text.length);
}

/* Takes the text from `start` to `end` for data, and goes on at `next`. */
static void pass_data(code_reader *reader, size_t start, size_t end, size_t next) {
    pass_names(reader, start, next);
    scan_string(reader->found, start, end);
}

static bool starts_line(const code_reader *reader, size_t at) {
    while (at > reader->line && is_blank(reader->text.bytes[at - 1]))
        at--;
    return at == reader->line;
}

/* ---- Comments -------------------------------------------------------------------------------- */

typedef struct {
    size_t start; /* of its text; 0 if there is no comment */
    size_t end;
    size_t after;
    bool is_block;
} comment_place;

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

static comment_place line_comment_from(const code_reader *reader, size_t start) {
    const span text = reader->text;
    if (has(reader, LONG_BRACKETS) && byte_at(text, start) == '[') {
        const string_form form = delimited_string_opened(reader->language, text, &start);
        if (form.closer[0] != '\0') {
            const size_t end = string_end(&form, text, start);
            return (comment_place){start, end, end + strlen(form.closer), true};
        }
    }
    size_t end = start;
    if (has(reader, EMBEDDED))
        while (end < text.length && !is_line_end(text.bytes[end]) && !text_has(text, end, "?>"))
            end++;
    else
        end = find_line_end(text, start);
    return (comment_place){start, end, end, false};
}

static comment_place comment_at(const code_reader *reader, size_t at) {
    const code_language *const language = reader->language;
    const span text = reader->text;
    const char before = (char)(at > reader->line ? text.bytes[at - 1] : '\n');
    if (has(reader, SPACE_BEFORE_COMMENT) && !is_white(before) &&
        (before != ';' || has(reader, ALL_TEXT)))
        return (comment_place){0};
    const char *const *const block = language->block_comment;
    if (block[0] != NULL && block[0][0] == text.bytes[at] && text_has(text, at, block[0])) {
        const size_t end = block_comment_end(reader, at + strlen(block[0]));
        return (comment_place){at + strlen(block[0]), end, end + strlen(block[1]), true};
    }
    for (size_t i = 0; i < COUNT_OF(language->line_comments); i++) {
        const char *const opener = language->line_comments[i];
        if (opener != NULL && opener[0] == text.bytes[at] && text_has(text, at, opener) &&
            (before != ':' || opener[0] != '/') &&
            !(has(reader, EMBEDDED) && text_has(text, at, "#[")))
            return line_comment_from(reader, at + strlen(opener));
    }
    return (comment_place){0};
}

/* Quotes nest inside the shell's ${...} and `...`, which are not followed here. */
static bool may_be_in_expansion(span line) {
    size_t brace = line.length;
    while (brace > 0 && !is_among(line.bytes[brace - 1], "{}"))
        brace--;
    return span_holds(line, '`') || (brace > 1 && text_has(line, brace - 2, "${"));
}

/* Whether the code is Go's import of "C", alone or in a group. */
static bool imports_c(span text, size_t at) {
    enum { LONGEST_GROUP = 1000 };
    text.length = MIN(text.length, at + LONGEST_GROUP);
    if (!text_has(text, at, "import"))
        return text_has(text, at, "\"C\"");
    at = skip_blanks(text, at + strlen("import"));
    text.length =
        byte_at(text, at) == '(' ? find_text(text, at, span_of("\n)")) : find_line_end(text, at);
    return find_text(text, at, span_of("\"C\"")) < text.length;
}

/* Looks past the comments that follow each other from `place` on, at the code that they are for. */
static void find_subject(code_reader *reader, comment_place place) {
    const span text = reader->text;
    size_t at = 0;
    do {
        at = skip_blanks(text, MIN(place.after, text.length));
        if (is_line_end(byte_at(text, at)))
            at = skip_blanks(text, next_line(text, at));
    } while (at < text.length && (place = comment_at(reader, at)).start > 0);
    reader->group_end = at;
    reader->subject = text_between(
        text, at,
        find_line_end((span){text.bytes, MIN(text.length, at + LONGEST_DECLARATION)}, at));
    reader->is_preamble = imports_c(text, at);
}

/* As in "} // namespace name" and "#endif // NAME". */
static bool names_what_ends(const code_reader *reader, size_t at, comment_place place) {
    const span text = reader->text;
    return at - reader->line < LONGEST_DECLARATION &&
           is_listed(span_trim(text_between(text, reader->line, at)),
                     " } }; }) }); #endif #else end endif fi done esac ") &&
           line_is_label(span_trim(text_between(text, place.start, place.end)));
}

static bool may_be_no_comment(code_reader *reader, size_t at, comment_place place) {
    const span text = reader->text;
    const char *const unfollowed = reader->language->unfollowed;
    for (reader->followed = MAX(reader->followed, reader->line);
         unfollowed != NULL && reader->followed < at; reader->followed++)
        reader->is_line_unfollowed |= is_among(text.bytes[reader->followed], unfollowed);
    if (reader->is_line_unfollowed || reader->is_preamble || place.after > text.length)
        return true;
    /* In the text of an element, this is part of a path. */
    if (has(reader, ELEMENTS) && is_name_byte(byte_at(text, at - 1)))
        return true;
    /* Haskell's "-->" is an operator, and "{-#" opens a pragma. */
    if (text.bytes[place.start - 1] == '-' && is_among(byte_at(text, place.start), "#>|<*+=~^$"))
        return true;
    return !starts_line(reader, at) &&
           (has(reader, OWN_LINE_COMMENTS) || names_what_ends(reader, at, place) ||
            (has(reader, HERE_DOCUMENTS) && has(reader, RAW_QUOTES) &&
             may_be_in_expansion(text_between(text, reader->line, at))));
}

static bool take_comment(code_reader *reader) {
    const size_t at = reader->at;
    const comment_place place = comment_at(reader, at);
    if (place.start == 0)
        return false;
    if (place.after > reader->text.length)
        scan_leave_open(reader->found, at);
    pass_names(reader, at, place.after);
    if (place.is_block)
        reader->comments = (comment_state){0};
    else
        reader->comment_at = at;
    if (has(reader, COMPILED_COMMENTS) && at >= reader->group_end)
        find_subject(reader, place);
    reader->comments.subject = reader->subject;
    if (at == 0 && text_has(reader->text, 0, "#!"))
        scan_text(reader->found, STRETCH_QUOTED, 0, place.start, place.end);
    else
        scan_comment(reader->found, &reader->comments,
                     may_be_no_comment(reader, at, place) ? FROZEN : 0, place.start, place.end,
                     reader->in_example);
    return true;
}

/* ---- Strings --------------------------------------------------------------------------------- */

/* Whether the line up to `at` is all of "def name(arguments):" or "class Name:". */
static bool follows_heading(const code_reader *reader, size_t at) {
    if (at - reader->line > LONGEST_DECLARATION)
        return false;
    const span line = span_trim(text_between(reader->text, reader->line, at));
    if (!text_has(line, 0, "def ") && !text_has(line, 0, "async def ") &&
        !text_has(line, 0, "class "))
        return false;
    size_t colon = 0;
    for (size_t depth = 0; colon < line.length && (depth > 0 || line.bytes[colon] != ':'); colon++)
        depth = depth + is_among(line.bytes[colon], "([{") - is_among(line.bytes[colon], ")]}");
    return colon + 1 == line.length;
}

/* Python's, as a statement of its own. Julia's stands before what it describes. */
static bool is_docstring(const code_reader *reader, const string_form *form, string_place place) {
    const span text = reader->text;
    const span prefix = name_before(text, place.opening);
    const size_t first = place.opening - prefix.length;
    if (has(reader, DOC_ATTRIBUTES))
        return is_listed(
            name_before(text, back_over_space(text, first - (byte_at(text, first - 1) == '~'))),
            " doc moduledoc typedoc ");
    const size_t next = skip_blanks(text, place.after);
    if (!has(reader, DOCSTRINGS) || reader->brackets > 0 || first < reader->line ||
        !(starts_line(reader, first) || follows_heading(reader, first)) ||
        (prefix.length > 0 && !name_is_listed(prefix, " r u ")) ||
        (next < text.length && !is_among(text.bytes[next], "#\r\n")))
        return false;
    /* A lexer's pattern. */
    if (prefix.length > 0 && !span_holds(text_between(text, place.start, place.end), ' '))
        return false;
    const size_t length =
        span_trim_end(text_between(text, reader->names, MAX(first, reader->names))).length;
    const char last = byte_at(text, (length > 0 ? reader->names + length : reader->code_end) - 1);
    if (has(reader, CHARACTERS))
        return first == reader->line && last != '=';
    return last == ':' || (form->closer[1] != '\0' && !is_among(last, "\\="));
}

/* From `start` in a string up to its end, or to code inside it. */
static void take_string(code_reader *reader, string_form form, size_t opening, size_t start) {
    const span text = reader->text;
    if (reader->inserts == MOST_INSERTS)
        form.insert = NULL;
    const size_t end = string_end(&form, text, start);
    const bool is_closed = text_has(text, end, form.closer);
    const bool has_insert = !is_closed && form.insert != NULL && text_has(text, end, form.insert);
    const string_place place = {opening, MIN(start, end), end,
                                end + strlen(is_closed    ? form.closer
                                             : has_insert ? form.insert
                                                          : ""),
                                form.is_data || !(is_closed || has_insert) ||
                                    has(reader, ALL_TEXT)};
    const bool is_documentation =
        is_closed && has(reader, DOCSTRINGS | DOC_ATTRIBUTES) && is_docstring(reader, &form, place);
    pass_names(reader, opening, place.after);
    reader->code_end = place.after;
    if (is_documentation)
        scan_docstring(reader->found, span_equals(span_of(form.closer), "'") ? NO_APOSTROPHE : 0,
                       place.start, end, opening - reader->line);
    else
        scan_literal(reader->found, place);
    if (has_insert)
        reader->open_inserts[reader->inserts++] = (string_insert){form, 0};
    else if (!is_closed && form.spans_lines)
        scan_leave_open(reader->found, opening);
}

static bool take_delimited_string(code_reader *reader) {
    const size_t at = reader->at;
    const string_form form = delimited_string_opened(reader->language, reader->text, &reader->at);
    if (form.closer[0] != '\0')
        take_string(reader, form, at, reader->at);
    return form.closer[0] != '\0';
}

static void take_bracket(code_reader *reader) {
    const char byte = reader->text.bytes[reader->at++];
    if (is_among(byte, "([{"))
        reader->brackets++;
    else if (reader->brackets > 0)
        reader->brackets--;
    if (reader->inserts == 0)
        return;
    string_insert *const insert = &reader->open_inserts[reader->inserts - 1];
    const char opener = insert->form.insert[1];
    insert->brackets += byte == opener;
    if (byte == (opener == '{' ? '}' : ')') && insert->brackets-- == 0)
        take_string(reader, reader->open_inserts[--reader->inserts].form, reader->at - 1,
                    reader->at);
}

/* ---- Whole lines ----------------------------------------------------------------------------- */

/* What Perl and Ruby have besides code. */
static void take_pod_or_data(code_reader *reader) {
    const span text = reader->text;
    const size_t start = reader->at;
    if (text_has(text, start, "__END__") || text_has(text, start, "__DATA__")) {
        const size_t end = MIN(find_text(text, start, span_of("\n=head1 ")) + 1, text.length);
        pass_data(reader, start, end, end);
    }
    if (byte_at(text, reader->at) != '=' || !is_ascii_alpha(byte_at(text, reader->at + 1)))
        return;
    const size_t pod = reader->at;
    const char *const closer = has(reader, QUOTE_WORDS) ? "\n=cut" : "\n=end";
    const size_t end = MIN(find_text(text, pod, span_of(closer)) + 1, text.length);
    pass_names(reader, pod, find_line_end(text, end));
    scan_pod(reader->found, pod, end);
}

static void start_line(code_reader *reader) {
    if (has(reader, POD))
        take_pod_or_data(reader);
    if (has(reader, COMPILED_COMMENTS) && text_has(reader->text, reader->at, "func "))
        reader->in_example = text_has(reader->text, reader->at, "func Example");
    if (has(reader, DEFINE_BLOCKS)) {
        const size_t end = define_block_end(reader->text, reader->at);
        if (end > reader->at)
            pass_data(reader, next_line(reader->text, reader->at), end, end);
    }
    reader->line = reader->at;
    reader->is_line_unfollowed = false;
}

static void take_line_end(code_reader *reader) {
    const span text = reader->text;
    const size_t code_end = reader->comment_at > reader->line ? reader->comment_at : reader->at;
    reader->at = next_line(text, reader->at);
    for (size_t i = 0; i < reader->waiting.count; i++) {
        const size_t end =
            here_document_end(reader->waiting.items[i], reader->language, text, reader->at);
        pass_data(reader, reader->at, end, next_line(text, end));
    }
    reader->waiting.count = 0;
    if (has(reader, INDENTED_STRINGS))
        reader->at = block_scalar_end(text_between(text, reader->line, code_end), text, reader->at);
    start_line(reader);
}

/* The page around PHP's code. */
static void pass_page(code_reader *reader) {
    const size_t end = find_text(reader->text, reader->at, span_of("<?"));
    pass_data(reader, reader->at, end, end + strlen("<?"));
}

/* ---- Signs ----------------------------------------------------------------------------------- */

/* Perl's variable $' and Ruby's character ?" */
static bool is_part_of_name(span text, size_t at) {
    const char before = byte_at(text, at - 1);
    return is_among(text.bytes[at], "\"'`/#%") &&
           (before == '$' || (before == '?' && is_among(byte_at(text, at - 2), " ([") &&
                              is_among(byte_at(text, at + 1), " ),]\r\n")));
}

static void take_sign(code_reader *reader) {
    const span text = reader->text;
    const size_t at = reader->at;
    const char byte = text.bytes[at];
    if (is_line_end(byte)) {
        take_line_end(reader);
    } else if (has(reader, SIGN_NAMES) && is_part_of_name(text, at)) {
        reader->at++;
    } else if (((has(reader, QUOTE_WORDS | QUOTE_SIGILS | LONG_BRACKETS) ||
                 (reader->language->strings & DOLLAR_STRINGS) != 0) &&
                take_delimited_string(reader)) ||
               take_comment(reader)) {
        return;
    } else if (is_among(byte, "()[]{}")) {
        take_bracket(reader);
    } else if (strchr(reader->language->quotes, byte) != NULL) {
        const string_form form = string_opened(reader->language, text, &reader->at);
        if (form.closer[0] != '\0')
            take_string(reader, form, at, reader->at);
    } else if (byte == '/' && has(reader, REGEXES) &&
               (reader->at = regex_end(reader->language, text, at)) > at) {
        pass_names(reader, at, reader->at);
    } else if (has(reader, HERE_DOCUMENTS) && text_has(text, at, "<<")) {
        reader->at = here_documents_add(&reader->waiting, reader->language, text, at);
    } else if (has(reader, EMBEDDED) && text_has(text, at, "?>")) {
        pass_page(reader);
    } else {
        const bool escapes = byte == '\\' && !is_line_end(byte_at(text, at + 1));
        reader->at = MIN(at + 1 + escapes, text.length);
    }
}

static void mark_signs(bool is_sign[UINT8_MAX + 1], const char *signs) {
    for (; *signs != '\0'; signs++)
        is_sign[(unsigned char)*signs] = true;
}

/* The bytes at which something other than names may start. */
static void find_signs(const code_language *language, bool is_sign[UINT8_MAX + 1]) {
    const char *const comments[] = {language->line_comments[0], language->line_comments[1],
                                    language->block_comment[0]};
    for (size_t i = 0; i < COUNT_OF(comments); i++)
        if (comments[i] != NULL)
            is_sign[(unsigned char)comments[i][0]] = true;
    mark_signs(is_sign, "\r\n\\");
    mark_signs(is_sign, language->quotes);
    if (language->insert != NULL ||
        language_has(language, DOCSTRINGS | LONG_BRACKETS | QUOTE_WORDS))
        mark_signs(is_sign, "()[]{}");
    if (language_has(language, REGEXES | HERE_DOCUMENTS | QUOTE_SIGILS))
        mark_signs(is_sign, "/<|!?");
    is_sign['$'] = (language->strings & DOLLAR_STRINGS) != 0;
    is_sign[','] = language_has(language, QUOTE_WORDS);
}

void scan_code(scan *found) {
    const span text = found->text;
    code_reader reader = {.found = found, .language = found->language, .text = text};
    bool is_sign[UINT8_MAX + 1] = {false};
    find_signs(reader.language, is_sign);
    reader.at = reader.names = text_start(text);
    start_line(&reader);
    if (has(&reader, EMBEDDED) && find_text(text, 0, span_of("<?")) < text.length)
        pass_page(&reader);
    while (reader.at < text.length) {
        if (is_sign[(unsigned char)text.bytes[reader.at]])
            take_sign(&reader);
        else
            reader.at++;
    }
    pass_names(&reader, text.length, text.length);
}
