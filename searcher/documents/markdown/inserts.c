/* What dialects put within a paragraph: expressions and attributes in braces, JSX, and roles. */
#include "searcher/documents/listing.h"
#include "searcher/documents/markdown/dialects.h"
#include "searcher/documents/markup/pattern.h"
#include "searcher/documents/markup/sphinx.h"

static void restrict_to(dialect_reader *reader, restriction_kind kind, size_t start, size_t end) {
    restrict_range(reader->found, &reader->restricted, kind, start, end);
}

/* Gives the end of the opening marks if nothing closes them. */
static size_t code_span_end(dialect_reader *reader, size_t at) {
    enum { LONGEST_SPAN = 2000 };
    const size_t inside = pattern_match(reader->text, at, "`+");
    const span text = {reader->text.bytes,
                       MIN(up_to_paragraph_end(reader, at).length, inside + LONGEST_SPAN)};
    for (size_t end = inside; (end = find_text(text, end, span_of("`"))) < text.length;) {
        const size_t start = end;
        while (byte_at(text, end) == '`')
            end++;
        if (end - start == inside - at)
            return end;
    }
    return inside;
}

/* md4c finds none within HTML, where MDX and many sites do. */
static size_t pass_code_span(dialect_reader *reader, size_t at) {
    const size_t end = code_span_end(reader, at);
    if (reader->is_in_html)
        restrict_to(reader, TO_QUOTED, at, end);
    return end;
}

/* ---- Braces ---------------------------------------------------------------------------------- */

/* How a search for a closer passes blank lines. */
typedef enum {
    NEVER,
    IF_INDENTED, /* or if what follows closes something */
    ALWAYS
} passing;

/* The place of the brace that closes the one at `at`, or else where the search stops. */
static size_t closing_brace(dialect_reader *reader, size_t at, passing passes, bool is_script) {
    const span text = reader->text;
    for (size_t depth = 0;;) {
        const size_t end = up_to_paragraph_end(reader, at).length;
        for (; at < end; at = is_script ? pass_script_token(reader, at) : at + 1) {
            depth += text.bytes[at] == '{';
            if (text.bytes[at] == '}' && --depth == 0)
                return at;
        }
        if (at > end)
            continue;
        const size_t next = pattern_match(text, end, "[%s\r\n]*");
        if (passes == NEVER || next == text.length ||
            !(passes == ALWAYS || is_blank(text.bytes[next - 1]) ||
              is_among(text.bytes[next], ")]}")))
            return end;
        at = next;
    }
}

/* MyST's {name}`text <target>` */
static size_t mask_role(dialect_reader *reader, size_t at, size_t inside) {
    const span text = reader->text;
    const size_t end = code_span_end(reader, inside - 1);
    restrict_to(reader, TO_CODE, at, inside - 1);
    if (end <= inside + 1 || text.bytes[inside] == '`')
        return end;
    const span name = text_between(text, at + 1, inside - strlen("}`"));
    const shown_text shown = role_text(name, text_between(text, inside, end - 1));
    if (shown.role < AS_FROZEN)
        return end;
    mask_with(reader, ';', at, inside);

    mask_with(reader, ';', inside + shown.length, end);
    if (shown.role == AS_FROZEN)
        restrict_to(reader, TO_FROZEN, inside, end);
    return end;
}

static size_t restrict_braces(dialect_reader *reader, size_t at) {
    const span text = reader->text;
    const size_t role_end = pattern_match(text, at, "{%a[%w:+]*}`");
    if (role_end != NO_MATCH)
        return mask_role(reader, at, role_end);
    const bool is_block = starts_its_line(text, at);
    const size_t closer =
        closing_brace(reader, at, is_block || reader->is_mdx ? IF_INDENTED : NEVER, reader->is_mdx);
    if (byte_at(text, closer) != '}') {
        restrict_to(reader, TO_FROZEN, at, closer);
        if (closer == text.length && (is_block || reader->is_mdx))
            scan_leave_open(reader->found, at);
        return closer;
    }
    const span inside = text_between(text, at + 1, closer);
    const bool is_code = reader->is_mdx || pattern_is_at(inside, 0, "%s*[#.:=/]");
    const bool has_prose = holds_sentence(inside);
    size_t start = at;
    while (!is_code && start > 0 && is_ascii_alnum(text.bytes[start - 1]))
        start--;
    restrict_to(reader,
                is_code     ? (has_prose ? TO_QUOTED : TO_CODE)
                : has_prose ? TO_FROZEN
                            : TO_QUOTED,
                start, closer + 1);
    return closer + 1;
}

/* ---- Tags and comments ----------------------------------------------------------------------- */

/* A tag of JSX may have blank lines in it. */
static span tag_room(dialect_reader *reader, size_t at, bool is_jsx) {
    return is_jsx ? reader->text : up_to_paragraph_end(reader, at);
}

static size_t value_end(dialect_reader *reader, size_t at, bool is_jsx) {
    const span text = tag_room(reader, at, is_jsx);
    const char first = byte_at(text, at);
    if (!is_among(first, "{\"'"))
        return pattern_match(text, at, "[^%s\r\n<>]*");
    const size_t closer = first == '{'
                              ? closing_brace(reader, at, is_jsx ? ALWAYS : IF_INDENTED, true)
                              : find_text(text, at + 1, (span){&first, 1});
    return closer + is_among(byte_at(reader->text, closer), "}\"'");
}

static void mask_as_word(dialect_reader *reader, size_t start, size_t end) {
    memset(reader->copy + start, 'x', end - start);
    restrict_to(reader, TO_CODE, start, end);
}

/* Goes through the attributes from `at` on, and gives the place where they stop. With `masks`, it
 * turns those of JSX and Vue into HTML's, on one line. */
static size_t pass_attributes(dialect_reader *reader, size_t at, bool is_jsx, bool masks) {
    const span text = reader->text;
    for (;;) {
        const size_t name = pattern_match(tag_room(reader, at, is_jsx), at, "[%s\r\n]*");
        const size_t name_end = byte_at(text, name) == '{' ? value_end(reader, name, is_jsx)
                                                           : pattern_match(text, name, "[%w@:.#]*");
        const size_t value = name_end + (byte_at(text, name_end) == '=');
        const size_t end = value > name_end ? value_end(reader, value, is_jsx) : value;
        if (masks)
            memset(reader->copy + at, ' ', name - at);
        if (name == at || name == name_end || name >= tag_room(reader, at, is_jsx).length)
            return name;
        if (masks && !pattern_is_at(text, name, "%a"))
            mask_as_word(reader, name, name_end);
        if (masks && byte_at(text, value) == '{')
            mask_as_word(reader, value, end);
        for (size_t i = value; masks && is_jsx && i < end; i++)
            reader->copy[i] = (char)(is_line_end(reader->copy[i]) ? ' ' : reader->copy[i]);
        at = end;
    }
}

/* The body of a component such as <CodeBlock> is a listing. */
static void restrict_component(dialect_reader *reader, size_t at, size_t name_end, size_t body) {
    static const char around_code[] =
        " code* *code *codeblock *codeeditor terminal* *terminal console shell command mermaid* "
        "plantuml graphviz math *math katex latex tex pre prism syntaxhighlighter snippet *snippet "
        "sandpack playground liveeditor ";
    enum { LONGEST_NAME = 40 };
    const span text = reader->text;
    const span name = text_between(text, at + 1, name_end);
    if (name.length > LONGEST_NAME || text.bytes[body - 2] == '/' ||
        !name_is_listed(name, around_code))
        return;
    char closer[sizeof "</>" + LONGEST_NAME] = "</";
    memcpy(closer + strlen("</"), name.bytes, name.length);
    closer[strlen("</") + name.length] = '>';
    const size_t end = find_far_closer(reader, body, span_of(closer));
    if (end < text.length) {
        restrict_to(reader, TO_QUOTED, body, end);
    } else if (reader->is_mdx) { /* elsewhere it may be only spoken of */
        restrict_to(reader, TO_FROZEN, body, end);
        scan_leave_open(reader->found, at);
    }
}

static size_t mask_tag(dialect_reader *reader, size_t at) {
    const span text = reader->text;
    const size_t name_end = pattern_match(text, at, "</?%a[%w.]*");
    if (name_end == NO_MATCH || at < reader->no_tag_until || reader->is_quoted)
        return at + 1;
    const size_t paragraph_end = up_to_paragraph_end(reader, at).length;
    const bool is_component = text.bytes[at + 1] >= 'A' && text.bytes[at + 1] <= 'Z';
    const bool is_jsx = reader->is_mdx || (is_component && starts_its_line(text, at));
    const size_t stop = pass_attributes(reader, name_end, is_jsx, false);
    const size_t end = pattern_match(text, stop, "/?>");
    reader->paragraph_end = paragraph_end;
    if (end == NO_MATCH) {
        reader->no_tag_until = stop;
        if (is_jsx && (reader->is_mdx || span_holds(text_between(text, at, stop), '=')))
            restrict_to(reader, TO_FROZEN, at, stop);
        if (is_jsx && stop == text.length)
            scan_leave_open(reader->found, at);
        return at + 1;
    }
    const span tag = text_between(text, at, end);
    if (span_holds(tag, '=') || span_holds(tag, '{') || end > paragraph_end)
        (void)pass_attributes(reader, name_end, is_jsx, true);
    if (is_component)
        restrict_component(reader, at, name_end, end);
    for (size_t i = at; text.bytes[at + 1] < 'a' && i < name_end; i++)
        reader->copy[i] = (char)(text.bytes[i] == '.' ? '-' : text.bytes[i]);
    return end;
}

/* md4c 0.4 knows no comment with two hyphens or a blank line in it, unless it starts a line. */
static size_t mask_comment(dialect_reader *reader, size_t at) {
    const span text = reader->text;
    const size_t inside = at + strlen("<!--");
    const size_t closer = find_far_closer(reader, at + strlen("<!"), span_of("-->"));
    if (closer == text.length || closer < inside)
        return inside;
    if (closer > up_to_paragraph_end(reader, at).length && !starts_its_line(text, at)) {
        restrict_to(reader, TO_FROZEN, at, closer);
        return inside;
    }
    for (size_t i = inside; i < closer; i++)
        reader->copy[i] = (char)(text.bytes[i] == '-' ? '=' : text.bytes[i]);
    restrict_to(reader, TO_QUOTED, at, closer);
    return closer + strlen("-->");
}

/* The label in [text][label], which another file may define, and the kind in [!NOTE]. */
static size_t restrict_label(dialect_reader *reader, size_t at) {
    const span text = reader->text;
    if (byte_at(text, at - 1) != ']' && byte_at(text, at + 1) != '!')
        return at + 1;
    const size_t end = pattern_match(up_to_paragraph_end(reader, at), at, "%[[^%[%]]+%]");
    if (end != NO_MATCH && byte_at(text, end) != '(')
        restrict_to(reader, TO_FROZEN, at, end);
    return at + 1;
}

static size_t take_sign(dialect_reader *reader, size_t at) {
    const span text = reader->text;
    const char next = byte_at(text, at + 1);
    switch (text.bytes[at]) {
    case '\\':
        return text_has(text, at, "\\begin{") && starts_its_line(text, at)
                   ? restrict_environment(reader, at)
                   : at + 1 + is_among(next, "\\`{<$");
    case '`':
        return pass_code_span(reader, at);
    case '{':
        return is_among(next, "{%") ? mask_template(reader, at) : restrict_braces(reader, at);
    case '<':
        return text_has(text, at, "<!--") ? mask_comment(reader, at) : mask_tag(reader, at);
    case '$':
        return restrict_dollars(reader, at);
    default:
        return restrict_label(reader, at);
    }
}

size_t mask_inserts(dialect_reader *reader, size_t at) {
    static const bool stops[UINT8_MAX + 1] = {
        ['\\'] = 1, ['`'] = 1, ['{'] = 1, ['<'] = 1, ['$'] = 1, ['['] = 1, ['\r'] = 1, ['\n'] = 1};
    const span text = reader->text;
    while (at < text.length) {
        if (!stops[(unsigned char)text.bytes[at]]) {
            at++;
            continue;
        }
        if (is_line_end(text.bytes[at]))
            return next_line(text, at);
        at = take_sign(reader, at);
        if (is_line_end(byte_at(text, at - 1)) && byte_at(text, at) != '{')
            return at;
    }
    return text.length;
}
