#include "searcher/documents/comments.h"

#include "searcher/documents/code_signs.h"
#include "searcher/documents/markup/sphinx.h"
#include "searcher/documents/plain.h"

enum { TAB_WIDTH = 8, EXAMPLE_INDENT = 4, LONGEST_INLINE = 200 };

/* One line on its way to becoming stretches. */
typedef struct {
    scan *found;
    stretch_kind kind;
    unsigned flags;
    size_t start;
    size_t end;
    span text; /* trimmed */
    size_t indent;
} comment_line;

/* ---- Blocks ---------------------------------------------------------------------------------- */

static bool holds(span line, const char *part) {
    return find_text(line, 0, span_of(part)) < line.length;
}

static size_t count_leading_marks(span line) {
    size_t marks = 0;
    while (marks < line.length && line.bytes[marks] == line.bytes[0])
        marks++;
    return marks;
}

/* As Markdown, Doxygen, Javadoc, C# and Python's script metadata open one. Gives what ends it, or
 * NULL. */
static const char *fence_opened(span line) {
    static const char *const fences[][2] = {{"```", "```"},
                                            {"~~~", "~~~"},
                                            {"@code", "@endcode"},
                                            {"@verbatim", "@endverbatim"},
                                            {"\\code", "\\endcode"},
                                            {"\\verbatim", "\\endverbatim"},
                                            {"<pre", "</pre>"},
                                            {"<code", "</code>"},
                                            {"<blockquote><pre", "</pre>"},
                                            {"$$", "$$"}};
    if (!is_among(line.bytes[0], "`~@\\<$"))
        return NULL;
    const size_t marks = count_leading_marks(line);
    for (size_t i = 0; i < COUNT_OF(fences); i++)
        if (text_has(line, 0, fences[i][0]) &&
            (marks > 1 || !is_ascii_alpha(byte_at(line, strlen(fences[i][0])))) &&
            !holds(span_from(line, marks), fences[i][1]))
            return fences[i][1];
    return NULL;
}

/* A line of one sign, under a heading. */
static bool is_underline(const comment_state *state, span line) {
    const size_t marks = count_leading_marks(line);
    return marks == line.length && state->has_text && !state->after_blank &&
           (line.bytes[0] == '-' || (line.bytes[0] == '`' ? marks > 4 : marks > 3));
}

/* reStructuredText's "::", unless it ends a directive that holds prose. */
static bool opens_literal(span line) {
    const size_t colons =
        text_has(line, 0, ".. ") ? find_text(line, 0, span_of("::")) : line.length;
    if (colons == line.length)
        return line.length >= 2 && text_has(line, line.length - 2, "::");
    const span name = text_between(line, strlen(".. "), MAX(colons, strlen(".. ")));
    return directive_named(name).body != AS_PROSE;
}

static bool is_prompt(span line) {
    return text_has(line, 0, ">>>") || text_has(line, 0, "iex>") || text_has(line, 0, "iex(") ||
           text_has(line, 0, "julia>") || text_has(line, 0, "In [");
}

/* A command's synopsis, which docopt makes its parser from. */
static bool is_usage(span line) {
    return is_among(line.bytes[0], "Uu") &&
           spans_alike((span){line.bytes, MIN(line.length, strlen("usage:"))}, span_of("usage:"));
}

static bool block_has_ended(const comment_state *state, const comment_line *line) {
    return (state->block == IN_EXAMPLE && doc_tag_length(line->text) > 0) ||
           (state->block == IN_SESSION && state->after_blank) ||
           (state->block == IN_INDENTED && line->indent <= state->block_indent);
}

/* Whether the line is in a block, or opens or ends one. */
static bool follow_block(comment_state *state, const comment_line *line) {
    const span text = line->text;
    if (state->block == IN_FENCE && holds(text, state->fence_end)) {
        state->block = IN_PROSE;
        return true;
    }
    if (state->block != IN_PROSE && !block_has_ended(state, line))
        return true;
    state->fence_end = is_underline(state, text) ? NULL : fence_opened(text);
    state->block_indent = state->last_indent;
    state->block = state->fence_end != NULL        ? IN_FENCE
                   : text_has(text, 0, "@example") ? IN_EXAMPLE
                   : is_prompt(text)               ? IN_SESSION
                   : line->kind != STRETCH_STRING && state->has_text && state->after_blank &&
                           !state->expects_prose &&
                           line->indent >= state->last_indent + EXAMPLE_INDENT
                       ? IN_INDENTED
                       : IN_PROSE;
    return state->block != IN_PROSE;
}

static void note_what_follows(comment_state *state, const comment_line *line) {
    const span text = line->text;
    const bool is_directive = text_has(text, 0, ".. ");
    if (state->block == IN_PROSE &&
        (opens_literal(text) || is_usage(text) ||
         (text.bytes[text.length - 1] == ':' && name_is_listed(text, " example: examples: ")))) {
        state->block = IN_INDENTED;
        state->block_indent = line->indent;
    }
    if (is_underline(state, text)) {
        state->in_fields = state->after_fields_heading;
        state->fields_indent = line->indent;
    }
    state->after_fields_heading =
        text.length <= strlen("Other Parameters") && text.bytes[0] < 'a' &&
        (is_listed(text, " Parameters Returns Yields Receives Raises Warns Attributes Methods ") ||
         span_equals(text, "Other Parameters") || span_equals(text, "See Also"));
    state->expects_prose = is_directive;
    state->last_indent = line->indent;
    state->has_text = true;
    state->after_blank = false;
}

/* ---- Lines ----------------------------------------------------------------------------------- */

/* It is never changed. A sentence in it is still reported as any other is. */
static void put_code(const comment_line *line) {
    if (line_has_prose(line->text))
        scan_running_text(line->found, line->kind, line->flags | FROZEN, line->start, line->end);
    else
        scan_text(line->found, STRETCH_QUOTED, 0, line->start, line->end);
}

/* The end of Doxygen's "@p name", POD's "C<text>" or "<code>text</code>" at `at`, or 0. */
static size_t inline_code_end(span text, size_t at) {
    text.length = MIN(text.length, at + LONGEST_INLINE);
    size_t end = at + 1;
    while (is_ascii_alpha(byte_at(text, end)))
        end++;
    const span name = text_between(text, at + 1, end);
    if (text.bytes[at] == '<' && is_among(byte_at(text, at - 1), "CFLX") &&
        !is_ascii_alnum(byte_at(text, at - 2)))
        return find_text(text, at, span_of(">"));
    if (text.bytes[at] == '<')
        return is_listed(name, " code c tt pre kbd var ") && byte_at(text, end) == '>'
                   ? find_text(text, end, span_of("</"))
                   : 0;
    if (byte_at(text, end) != ' ' || !is_listed(name, " p c a ref link see param "))
        return 0;
    for (end++; end < text.length && !is_white(text.bytes[end]);)
        end++;
    return end;
}

/* The end of the arguments in "read(file, size)", whose bracket is at `at`, or 0. */
static size_t arguments_end(span text, size_t at) {
    if (!is_ascii_alnum(byte_at(text, at - 1)) || text_has(text, at, "(s)") ||
        text_has(text, at, "()"))
        return 0;
    text.length = MIN(text.length, at + LONGEST_INLINE);
    for (size_t depth = 0; at < text.length; at++)
        if ((depth = depth + (text.bytes[at] == '(') - (text.bytes[at] == ')')) == 0)
            break;
    return at;
}

static void put_prose(const comment_line *line, unsigned flags, size_t start) {
    static const bool may_open[UINT8_MAX + 1] = {
        ['@'] = 1, ['\\'] = 1, ['<'] = 1, ['`'] = 1, ['('] = 1};
    const span text = {line->found->text.bytes, line->end};
    bool in_backquotes = false;
    for (size_t at = start; at < text.length; at++) {
        if (!may_open[(unsigned char)text.bytes[at]])
            continue;
        in_backquotes ^= text.bytes[at] == '`' && byte_at(text, at - 1) != '`';
        const bool is_call = text.bytes[at] == '(';
        const size_t end = in_backquotes || text.bytes[at] == '`' ? 0
                           : is_call                              ? arguments_end(text, at)
                                                                  : inline_code_end(text, at);
        if (end == 0)
            continue;
        if (is_call) {
            scan_running_text(line->found, line->kind, flags, start, at + 1);
            scan_running_text(line->found, line->kind, flags | FROZEN, at + 1, end);
        } else {
            scan_running_text(line->found, line->kind, flags, start, at);
            scan_text(line->found, STRETCH_CODE, 0, at, end);
            scan_gap(line->found);
        }
        start = end;
        at = end - 1;
    }
    scan_running_text(line->found, line->kind, flags, start, line->end);
}

static void put_line(const comment_state *state, const comment_line *line) {
    const span text = line->text;
    const size_t first = (size_t)(text.bytes - line->found->text.bytes);
    const size_t tag = doc_tag_length(text);
    const bool is_directive = text_has(text, 0, ".. ") && holds(text, "::");
    if (tag > 0) {
        scan_text(line->found, STRETCH_QUOTED, 0, line->start, first + tag);
        scan_block(line->found);
        put_prose(line, line->flags, first + tag);
    } else if (is_directive || line_looks_like_code(text) ||
               (state->in_fields && line->indent <= state->fields_indent && !state->in_paragraph)) {
        put_code(line);
    } else if ((line->flags & FROZEN) != 0 || is_usage(text) || line_may_be_code(text)) {
        put_prose(line, line->flags | FROZEN, line->start);
    } else {
        const size_t declared =
            state->subject.length > 0 ? declared_name_length(text, state->subject) : 0;
        const size_t field = field_name_length(text);
        const size_t name = MAX(field, declared);
        scan_text(line->found, line->kind, FROZEN, line->start, name > 0 ? first + name : 0);
        put_prose(line, line->flags, name > 0 ? first + name : line->start);
    }
}

static comment_line line_between(scan *found, stretch_kind kind, unsigned flags, size_t start,
                                 size_t end) {
    const span text = {found->text.bytes, end};
    comment_line line = {found, kind, flags, start, end, {"", 0}, 0};
    for (; is_blank(byte_at(text, start)); start++)
        line.indent += text.bytes[start] == '\t' ? TAB_WIDTH : 1;
    line.text = span_trim_end(span_from(text, start));
    return line;
}

static void take_line(comment_state *state, const comment_line *line) {
    if (line->text.length == 0) {
        state->after_blank = true;
        scan_block(line->found);
        return;
    }
    state->in_paragraph = state->in_fields && line->indent <= state->fields_indent &&
                          ((state->in_paragraph && !state->after_blank &&
                            !holds(line->text, " :") && holds(line->text, " ")) ||
                           line_starts_sentence(line->text));
    if (follow_block(state, line))
        put_code(line);
    else
        put_line(state, line);
    note_what_follows(state, line);
}

void scan_comment_line(scan *found, comment_state *state, stretch_kind kind, unsigned flags,
                       size_t start, size_t end) {
    const comment_line line = line_between(found, kind, flags, start, end);
    take_line(state, &line);
}

/* Where a directive starts in the line, as in "it is slow  # noqa"; or the line's end. */
static size_t directive_start(const comment_line *line) {
    const span text = line->text;
    if (line_is_directive(text))
        return line->start;
    for (size_t at = 0; (at = find_text(text, at, span_of("#")) + 1) < text.length;)
        if (line_is_directive(span_from(text, skip_blanks(text, at))))
            return (size_t)(text.bytes - line->found->text.bytes) + at;
    return line->end;
}

/* Past the signs that a line of a comment starts with, as in " * ", "///" and roxygen's "#' ". */
static size_t after_margin(span text, size_t at, bool is_first) {
    if (!is_first && byte_at(text, skip_blanks(text, at)) != '*')
        return at;
    for (at = is_first ? at : skip_blanks(text, at);
         is_among(byte_at(text, at), is_first ? "*/!#;-%" : "*");)
        at++;
    return at + (is_first && byte_at(text, at) == '\'' && text.bytes[at - 1] == '#' &&
                 (at + 1 == text.length || is_white(text.bytes[at + 1])));
}

void scan_comment(scan *found, comment_state *state, unsigned flags, size_t start, size_t end,
                  bool holds_output) {
    const span text = {found->text.bytes, end};
    size_t at = start;
    do {
        const size_t next = next_line(text, at);
        comment_line line =
            line_between(found, STRETCH_COMMENT, flags, after_margin(text, at, at == start), next);
        scan_gap(found);
        if (holds_output &&
            (text_has(line.text, 0, "Output:") || text_has(line.text, 0, "output:") ||
             text_has(line.text, 0, "Unordered output:")))
            state->block = IN_OUTPUT;
        const size_t directive = state->block == IN_FENCE ? next : directive_start(&line);
        if (directive < next)
            line = line_between(found, STRETCH_COMMENT, flags, line.start, directive);
        if (directive == next || directive > line.start)
            take_line(state, &line);
        if (directive < next) {
            line = line_between(found, STRETCH_COMMENT, flags, directive, next);
            put_code(&line);
        }
        at = next;
    } while (at < end);
    scan_gap(found);
}

void scan_docstring(scan *found, unsigned flags, size_t start, size_t end, size_t column) {
    const span text = {found->text.bytes, end};
    comment_state state = {0};
    scan_block(found);
    for (size_t at = start, next = 0; at < end; at = next) {
        next = next_line(text, at);
        comment_line line = line_between(found, STRETCH_COMMENT, flags, at, next);
        line.indent = at == start ? column : line.indent;
        if (!state.has_text && line_is_grammar_rule(line.text))
            line.flags = flags |= FROZEN;
        take_line(&state, &line);
    }
    scan_block(found);
}

void scan_pod(scan *found, size_t start, size_t end) {
    const span text = {found->text.bytes, end};
    comment_state state = {0};
    const bool indents_code = !text_has(text, start, "=begin");
    for (size_t at = start, next = 0; at < end; at = next) {
        next = next_line(text, at);
        const bool is_apart = text.bytes[at] == '=' || (indents_code && is_blank(text.bytes[at]));
        scan_comment_line(found, &state, STRETCH_COMMENT, is_apart ? FROZEN : 0, at, next);
    }
    scan_block(found);
}
