#include "searcher/documents/plain.h"

#include "common/base/strings.h"
#include "searcher/documents/markup/sphinx.h"

/* Bounds the search for a closing mark, and so keeps the work linear. */
enum { LONGEST_INSERT = 300 };

/* In `this' style a backquote opens a quotation, and no code. */
static size_t backquoted_end(span text, size_t at) {
    size_t inside = at;
    while (byte_at(text, inside) == '`')
        inside++;
    for (size_t end = inside; end < text.length && !is_line_end(text.bytes[end]); end++) {
        if (text.bytes[end] == '\'' && !is_ascii_alpha(byte_at(text, end + 1)) &&
            memchr(text.bytes + inside, '\'', end - inside) == NULL &&
            memchr(text.bytes + inside, '(', end - inside) == NULL)
            return 0;
        if (text.bytes[end] != '`')
            continue;
        while (byte_at(text, end) == '`')
            end++;
        return end;
    }
    return 0;
}

/* Words between the signs, as in "a <b and c> d", make a tag only if some has a value. */
static size_t tag_end(span text, size_t at) {
    if (!is_ascii_alpha(byte_at(text, at + 1 + is_among(byte_at(text, at + 1), "/!?"))))
        return 0;
    size_t spaces = 0;
    bool has_value = false;
    for (size_t end = at + 1; end < text.length && !is_among(text.bytes[end], "<\n\r"); end++) {
        if (text.bytes[end] == '>')
            return has_value || spaces < 3 ? end + 1 : 0;
        spaces += text.bytes[end] == ' ';
        has_value = has_value || text.bytes[end] == '=';
    }
    return 0;
}

static size_t template_end(span text, size_t at) {
    const bool is_variable = at > 0 && text.bytes[at - 1] == '$';
    if (!is_variable && !is_among(byte_at(text, at + 1), "{%#@.:"))
        return 0;
    const size_t end = find_text(text, at, span_of("}"));
    return end < text.length ? end + 1 : 0;
}

/* The target of [text](target). */
static size_t target_end(span text, size_t at) {
    if (at == 0 || text.bytes[at - 1] != ']')
        return 0;
    while (at < text.length && text.bytes[at] != ')' && !is_white(text.bytes[at]))
        at++;
    return at;
}

/* \(maths\) and \[maths\] */
static size_t maths_end(span text, size_t at) {
    const size_t end = byte_at(text, at - 1) == '\\'
                           ? find_text(text, at, span_of(text.bytes[at] == '(' ? "\\)" : "\\]"))
                           : text.length;
    return end < text.length ? end + 2 : 0;
}

/* A wiki's [[page]] and a footnote's [^label] are names of their targets. */
static size_t label_end(span text, size_t at) {
    const bool is_wiki = byte_at(text, at + 1) == '[';
    if (!is_wiki && byte_at(text, at + 1) != '^')
        return 0;
    size_t end = at + 2;
    while (end < text.length && !is_among(text.bytes[end], "[]\r\n"))
        end++;
    const char *const closing = is_wiki ? "]]" : "]";
    return text_has(text, end, closing) ? end + strlen(closing) : 0;
}

/* The rest of a word after its key, as in [v]erbose and e(x)it. */
static size_t keyed_word_end(span text, size_t at) {
    if (!is_ascii_alpha(byte_at(text, at + 1)) ||
        byte_at(text, at + 2) != (text.bytes[at] == '(' ? ')' : ']') ||
        !is_ascii_alpha(byte_at(text, at + 3)))
        return 0;
    for (at += strlen("[v]"); is_ascii_alpha(byte_at(text, at));)
        at++;
    return at;
}

static size_t insert_end(span text, size_t at) {
    text.length = MIN(text.length, at + LONGEST_INSERT);
    switch (text.bytes[at]) {
    case '`':
        return at > 0 && text.bytes[at - 1] == '`' ? 0 : backquoted_end(text, at);
    case '<':
        return tag_end(text, at);
    case '{':
        return template_end(text, at);
    case '(':
        return MAX(target_end(text, at), maths_end(text, at));
    default:
        return MAX(label_end(text, at), maths_end(text, at));
    }
}

/* The start of a line's "Some Name <some@example.org>", or `tag` if it is something else. */
static size_t mailbox_name(span text, size_t start, size_t tag, size_t end) {
    enum { LONGEST_NAME = 40 };
    size_t name = tag;
    if (!span_holds(text_between(text, tag, end), '@'))
        return tag;
    while (name > start && tag - name < LONGEST_NAME && !is_line_end(text.bytes[name - 1]))
        name--;
    return tag - name < LONGEST_NAME ? name : tag;
}

void scan_running_text(scan *found, stretch_kind kind, unsigned flags, size_t start, size_t end) {
    static const bool may_open[UINT8_MAX + 1] = {
        ['`'] = 1, ['<'] = 1, ['{'] = 1, ['('] = 1, ['['] = 1};
    const span text = {found->text.bytes, end};
    for (size_t at = start; at < end; at++) {
        if (!may_open[(unsigned char)text.bytes[at]])
            continue;
        const size_t word_end = is_among(text.bytes[at], "[(") ? keyed_word_end(text, at) : 0;
        const size_t after = word_end > 0 ? word_end : insert_end(text, at);
        if (after <= at)
            continue;
        while (word_end > 0 && at > start && is_ascii_alpha(text.bytes[at - 1]))
            at--;
        const size_t name = text.bytes[at] == '<' ? mailbox_name(text, start, at, after) : at;
        scan_text(found, kind, flags, start, name);
        scan_text(found, kind, flags | FROZEN, name, at);
        const bool is_surely_code = kind != STRETCH_PROSE || word_end > 0 ||
                                    text.bytes[at] == '{' ||
                                    (text.bytes[at] == '(' && text.bytes[at - 1] == '\\');
        scan_text(found, is_surely_code ? STRETCH_CODE : STRETCH_QUOTED, 0, at, after);
        start = after;
        at = after - 1;
    }
    scan_text(found, kind, flags, start, end);
}

static bool ends_in(span line, const char *ending) {
    const size_t length = strlen(ending);
    return line.length >= length && text_has(line, line.length - length, ending);
}

/* "name = value", perhaps after a keyword or a type. */
static bool is_assignment(span line) {
    enum { LONGEST_START = 50 };
    size_t spaces = 0;
    for (size_t at = 1; at < MIN(line.length, LONGEST_START) && spaces < 3; at++) {
        if (line.bytes[at] == '=') /* but not the mark of Org's =verbatim= */
            return line.bytes[0] != '=' &&
                   (line.bytes[at - 1] != ' ' || is_among(byte_at(line, at + 1), " =>~"));
        if (is_among(line.bytes[at], ",`<\"(?"))
            return false;
        spaces += line.bytes[at] == ' ';
    }
    return false;
}

static size_t count_spaces(span line) {
    size_t spaces = 0;
    for (size_t at = 0; at < MIN(line.length, LONGEST_INSERT); at++)
        spaces += line.bytes[at] == ' ';
    return spaces;
}

bool line_looks_like_code(span line) {
    static const char *const starts[] = {
        "$ ",    ">>> ",     "#!",           "#include",     "#define", "#if", "import ",
        "sudo ", "apt-get ", "pip install ", "npm install ", ".. _",    ".. |"};
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        if (line.bytes[0] == starts[i][0] && text_has(line, 0, starts[i]))
            return true;
    const char last = line.bytes[line.length - 1];
    if ((last == ';' && count_spaces(line) < 3 && line.bytes[0] > 'Z') ||
        (text_has(line, 0, "from ") && count_spaces(line) == 3 &&
         find_text(line, 0, span_of(" import ")) < line.length))
        return true;
    const char *const bracket = memchr(line.bytes, '(', line.length);
    const bool calls = bracket != NULL && bracket > line.bytes && is_ascii_alnum(bracket[-1]);
    return last == '{' || ends_in(line, "};") || ends_in(line, " \\") || is_assignment(line) ||
           (calls &&
            (ends_in(line, ");") || ends_in(line, "):") ||
             memchr(line.bytes, ' ', (size_t)(bracket - line.bytes)) == NULL) &&
            is_among(last, ");:,"));
}

static bool starts_in_any_case(span line, const char *start) {
    return line.length >= strlen(start) && starts_alike(line.bytes, start, strlen(start));
}

/* What earlier lines of a text mean for the next. Starts zeroed. */
typedef struct {
    const char *fence_end; /* how the line starts that will end a fenced block; else NULL */
    size_t fence_at;
    bool in_literal; /* an indented block */
    size_t literal_indent;
    bool after_blank;
    size_t title_length; /* of the last line, if an underline could make it a title */
    bool after_bracket;  /* a line such as AsciiDoc's [source] */
} line_state;

/* As Markdown, Org, Doxygen, AsciiDoc and Go's examples open one. Gives what ends it, or NULL. */
static const char *fence_opened(const line_state *state, span line) {
    static const char *const fences[][2] = {
        {"#+begin_src", "#+end_"}, {"#+begin_ex", "#+end_"},      {"@code", "@endcode"},
        {"\\code", "\\endcode"},   {"@verbatim", "@endverbatim"}, {"\\verbatim", "\\endverbatim"}};
    if (!is_among(line.bytes[0], "`#@\\-"))
        return NULL;
    size_t marks = 0;
    while (byte_at(line, marks) == line.bytes[0])
        marks++;
    if (line.bytes[0] == '`')
        return marks >= 3 && !span_holds(span_from(line, marks), '`') && !span_holds(line, '\'') &&
                       !(marks == line.length && marks > 3 && state->title_length > 0 &&
                         marks >= state->title_length)
                   ? "```"
                   : NULL;
    if (line.bytes[0] == '-')
        return marks == line.length && marks >= 4 &&
                       (state->after_bracket || (marks == 4 && state->after_blank))
                   ? "----"
                   : NULL;
    for (size_t i = 0; i < COUNT_OF(fences); i++)
        if (starts_in_any_case(line, fences[i][0]) &&
            (line.bytes[0] == '#' || line.length == strlen(fences[i][0]) ||
             text_has(line, strlen(fences[i][0]), "{.")))
            return fences[i][1];
    return NULL;
}

/* The name in reStructuredText's ".. name:: argument", or nothing. */
static span directive_of(span line) {
    const size_t end = text_has(line, 0, ".. ") ? find_text(line, 0, span_of("::")) : line.length;
    return end < line.length ? span_trim(text_between(line, strlen(".. "), end)) : (span){"", 0};
}

static bool opens_literal(span line, span directive) {
    return directive.length == 0 ? ends_in(line, "::")
                                 : directive_named(directive).body < AS_FROZEN;
}

static size_t indent_of(span text, size_t start, size_t first) {
    enum { TAB_WIDTH = 8 };
    size_t width = 0;
    for (; start < first; start++)
        width += text.bytes[start] == '\t' ? TAB_WIDTH : 1;
    return width;
}

/* A line may as a whole be a line of a program. */
static void scan_line(scan *found, line_state *state, unsigned flags, size_t start, size_t end) {
    const span text = {found->text.bytes, end};
    const size_t first = skip_blanks(text, start);
    const span line = span_trim_end(span_from(text, first));
    if (line.length == 0) {
        state->after_blank = true;
        scan_block(found);
        return;
    }
    const size_t indent = indent_of(text, start, first);
    const span directive = directive_of(line);
    const bool was_fenced = state->fence_end != NULL;
    if (!was_fenced || starts_in_any_case(line, state->fence_end)) {
        state->fence_end = was_fenced ? NULL : fence_opened(state, line);
        state->fence_at = start;
    }
    state->in_literal = state->in_literal && indent > state->literal_indent;
    const bool is_listing = was_fenced || state->fence_end != NULL || state->in_literal;
    size_t prose = start;
    if (!is_listing && directive.length > 0 && directive_named(directive).argument == AS_PROSE)
        prose = find_text(text, first, span_of("::")) + strlen("::");
    else if (is_listing || directive.length > 0 || line_looks_like_code(line))
        prose = end;
    scan_text(found, STRETCH_QUOTED, 0, start, prose);
    scan_running_text(found, STRETCH_PROSE, flags, prose, end);
    if (!state->in_literal && opens_literal(line, directive)) {
        state->in_literal = true;
        state->literal_indent = indent;
    }
    state->title_length = state->after_blank && !ends_in(line, ":") ? line.length : 0;
    state->after_blank = false;
    state->after_bracket = line.bytes[0] == '[' && line.bytes[line.length - 1] == ']';
}

void scan_frozen_lines(scan *found, size_t start, size_t end) {
    const span text = {found->text.bytes, end};
    line_state state = {0};
    for (size_t next = 0; start < end; start = next) {
        next = next_line(text, start);
        scan_line(found, &state, FROZEN, start, next);
    }
}

void scan_plain(scan *found) {
    line_state state = {.after_blank = true};
    for (size_t at = 0, end = 0; at < found->text.length; at = end) {
        end = next_line(found->text, at);
        scan_line(found, &state, 0, at, end);
    }
    if (state.fence_end != NULL)
        scan_leave_open(found, state.fence_at);
}
