/* The lines that dialects add: directives, admonitions, labels, footnotes and imports. */
#include "searcher/documents/markdown/dialects.h"

#include "searcher/documents/markup/pattern.h"
#include "searcher/documents/markup/sphinx.h"

enum { SHORTEST_FENCE = 3, MOST_OPEN_DIRECTIVES = 16 };

typedef struct {
    size_t start;
    size_t first; /* past the indentation, and the marks of quotations and items */
    size_t end;
    size_t next;
    bool is_quoted;
} markdown_line;

typedef struct {
    size_t line_start;
    size_t length; /* 0 if the line is none */
    char sign;
} fence;

typedef struct {
    dialect_reader *reader;
    markdown_line line;
    bool after_text;
    fence directives[MOST_OPEN_DIRECTIVES]; /* whose bodies are Markdown */
    size_t depth;
} line_masker;

static markdown_line line_from(span text, size_t start) {
    markdown_line line = {.start = start, .first = start, .end = find_line_end(text, start)};
    line.next = next_line(text, line.end);
    text.length = line.end;
    for (;;) {
        const char byte = byte_at(text, line.first);
        const size_t mark_end =
            is_among(byte, " \t>")                                             ? line.first + 1
            : is_among(byte, "-*+") && is_blank(byte_at(text, line.first + 1)) ? line.first + 2
            : byte >= '0' && byte <= '9' ? pattern_match(text, line.first, "%d+[.)]%s")
                                         : NO_MATCH;
        if (mark_end == NO_MATCH)
            return line;
        line.is_quoted |= byte == '>';
        line.first = mark_end;
    }
}

static span line_text(const dialect_reader *reader, const markdown_line *line) {
    return (span){reader->text.bytes, line->end};
}

static fence fence_of(const dialect_reader *reader, const markdown_line *line) {
    const span text = line_text(reader, line);
    fence found = {.line_start = line->start, .sign = byte_at(text, line->first)};
    while (is_among(found.sign, "`~:") && byte_at(text, line->first + found.length) == found.sign)
        found.length++;
    if (found.length < SHORTEST_FENCE ||
        (found.sign == '`' && span_holds(span_from(text, line->first + found.length), '`')))
        found.length = 0;
    return found;
}

static bool closes(const dialect_reader *reader, const markdown_line *line, fence open) {
    const fence found = fence_of(reader, line);
    return found.sign == open.sign && found.length >= open.length &&
           skip_blanks(line_text(reader, line), line->first + found.length) == line->end;
}

/* The text from `title` on becomes a heading, so that it is a block of its own. */
static void mask_as_heading(line_masker *job, size_t start, size_t title) {
    mask_with(job->reader, ' ', start, title);
    if (title > start + 1)
        job->reader->copy[start] = '#';
    job->line.next = mask_inserts(job->reader, title);
}

/* ---- Fences ---------------------------------------------------------------------------------- */

/* Finds the closing line, which is at the text's end if there is none. */
static markdown_line pass_fenced(line_masker *job, fence open) {
    dialect_reader *const reader = job->reader;
    markdown_line line = line_from(reader->text, job->line.next);
    while (line.start < reader->text.length && !closes(reader, &line, open) &&
           (line.is_quoted || !job->line.is_quoted))
        line = line_from(reader->text, line.next);
    if (line.start == reader->text.length)
        scan_leave_open(reader->found, open.line_start);
    if (!closes(reader, &line, open)) {
        job->line.next = line.end = line.start;
        return line;
    }
    /* md4c 0.4 misses a closing fence that a tab follows. */
    mask_with(reader, ' ', line.first + fence_of(reader, &line).length, line.end);
    job->line.next = line.next;
    return line;
}

static void take_listing(line_masker *job, fence open) {
    const markdown_line opening = job->line;
    const markdown_line closing = pass_fenced(job, open);
    /* md4c knows no fence right after a tag, nor one of colons. */
    if ((job->reader->is_in_html && closing.end > closing.start) || open.sign == ':')
        mask_with(job->reader, ' ', opening.first, closing.end);
    job->reader->is_in_html = false;
}

/* MyST's are lines like ":name: value", or YAML between lines of hyphens. */
static void mask_options(line_masker *job) {
    dialect_reader *const reader = job->reader;
    bool is_in_yaml = false;
    for (bool is_first = true; job->line.next < reader->text.length; is_first = false) {
        const markdown_line line = line_from(reader->text, job->line.next);
        const span text = line_text(reader, &line);
        const bool is_rule = (is_first || is_in_yaml) && pattern_is_at(text, line.first, "---+$");
        const size_t value = pattern_match(text, line.first, is_in_yaml ? "%w+:%b" : ":%w+:%b");
        if (!is_rule && (is_in_yaml ? fence_of(reader, &line).length > 0 : value == NO_MATCH))
            return;
        const bool is_shown =
            value != NO_MATCH && directive_option_role(text_between(text, line.first + !is_in_yaml,
                                                                    value - 1)) == AS_PROSE;
        mask_as_heading(job, line.first, is_shown ? value : line.end);
        is_in_yaml ^= is_rule;
    }
}

/* Its lines are "A title <page>", or just "page". */
static void take_toctree(line_masker *job, fence open) {
    dialect_reader *const reader = job->reader;
    mask_as_heading(job, job->line.first, job->line.end);
    mask_options(job);
    const size_t start = job->line.next;
    const markdown_line closing = pass_fenced(job, open);
    for (markdown_line line = line_from(reader->text, start); line.start < closing.start;
         line = line_from(reader->text, line.next)) {
        const span entry = span_trim_end(text_between(reader->text, line.first, line.end));
        const size_t title = length_before_target(entry);
        mask_with(reader, ';', line.first + (title < entry.length ? title : 0), line.end);
    }
    if (closing.end > closing.start) {
        mask_with(reader, ' ', closing.first, closing.end);
        reader->copy[closing.first] = '#';
    }
}

/* md4c is to see a fence that it knows, and markdown.c then reads the body. */
static void take_embedded_rst(line_masker *job, fence open) {
    char *const copy = job->reader->copy;
    const size_t opener = job->line.first;
    const markdown_line closing = pass_fenced(job, open);
    memset(copy + opener, '`', open.length);
    if (closing.end > closing.start)
        memset(copy + closing.first, '`', fence_of(job->reader, &closing).length);
}

/* Gives false if its body is no Markdown. */
static bool open_directive(line_masker *job, fence open, size_t name, size_t name_end) {
    dialect_reader *const reader = job->reader;
    directive_parts parts = directive_named(text_between(reader->text, name, name_end - 1));
    /* Colons are for Markdown, but backquotes and a name in braces may be a cell of R or Python. */
    const bool is_unknown = open.sign == ':' && parts.body == AS_FROZEN;
    if ((parts.body != AS_PROSE && !is_unknown) || job->depth == MOST_OPEN_DIRECTIVES)
        return false;
    job->directives[job->depth++] = open;
    if (is_unknown)
        restrict_range(reader->found, &reader->restricted, TO_FROZEN, name_end, job->line.end);
    mask_as_heading(job, job->line.first, parts.argument >= AS_FROZEN ? name_end : job->line.end);
    mask_options(job);
    return true;
}

/* "::: tip Title", ":::tip[Title]", "::: {.name}" or "/// note | Title" */
static void take_container(line_masker *job, size_t after) {
    dialect_reader *const reader = job->reader;
    const span text = line_text(reader, &job->line);
    const size_t title = pattern_match(text, after, "%s*[%w.]*%s*[%[|]?%s*");
    if (byte_at(text, title) == '{' || !is_among(byte_at(text, title - 1), " \t[|")) {
        mask_as_heading(job, job->line.first, text.length);
        return;
    }
    if (byte_at(text, title - 1) == '[') /* so that it is not taken for a link's label */
        mask_with(reader, ' ', find_text(text, title, span_of("]")), text.length);
    mask_as_heading(job, job->line.first, title);
}

static void take_fence(line_masker *job, fence found) {
    dialect_reader *const reader = job->reader;
    const markdown_line line = job->line;
    const span text = line_text(reader, &line);
    const size_t info = skip_blanks(text, line.first + found.length);
    mask_with(reader, ' ', line.first + found.length, info);
    if (job->depth > 0 && closes(reader, &line, job->directives[job->depth - 1])) {
        job->depth--;
        mask_as_heading(job, line.first, line.end);
        return;
    }
    const size_t name_end = pattern_match(text, info, "{%a[%w:]*}");
    if (name_end != NO_MATCH && open_directive(job, found, info + 1, name_end))
        return;
    if (found.sign == ':' && name_end == NO_MATCH)
        take_container(job, info);
    else if (text_has(text, info, "{toctree}") && !reader->is_in_html)
        take_toctree(job, found);
    else if (found.sign == ':' && text_has(text, info, "{eval-rst}") && !reader->is_in_html)
        take_embedded_rst(job, found);
    else
        take_listing(job, found);
}

/* ---- Other lines ----------------------------------------------------------------------------- */

/* What follows these is indented by four, as after such an item. */
static void mask_as_item(line_masker *job) {
    memcpy(job->reader->copy + job->line.first, "-   ", strlen("-   "));
}

/* MkDocs' !!! note "Title", and === "Tab" */
static void take_admonition(line_masker *job, size_t after) {
    const span text = line_text(job->reader, &job->line);
    const size_t body = job->line.first + strlen("-   ");
    const size_t quote = find_text(text, job->line.first, span_of("\""));
    /* Without quotes, what follows the kind may be its title or more classes. */
    const size_t title = quote < text.length ? MAX(quote, body) : skip_blanks(text, after);
    if (quote == text.length)
        restrict_range(job->reader->found, &job->reader->restricted, TO_FROZEN, title, text.length);
    mask_as_heading(job, body, title);
    mask_as_item(job);
    job->reader->copy[body] = (char)(title == body + 1 ? '#' : job->reader->copy[body]);
}

static void take_footnote(line_masker *job, size_t after) {
    mask_with(job->reader, ';', job->line.first, after);
    mask_as_item(job);
    job->line.next = mask_inserts(job->reader, after);
}

static void take_definition(line_masker *job, size_t after) {
    job->reader->copy[job->line.first] = '-';
    job->line.next = mask_inserts(job->reader, after);
}

static void take_label(line_masker *job, size_t after) {
    dialect_reader *const reader = job->reader;
    anchors_refer(reader->found, &reader->labels,
                  text_between(reader->text, job->line.first, after));
    /* md4c takes it for text in the midst of a paragraph, as other renderers do not. */
    if (pattern_is_at(line_text(reader, &job->line), after, "%s*%S+$"))
        restrict_range(reader->found, &reader->restricted, TO_FROZEN, job->line.first,
                       job->line.end);
    job->line.next = mask_inserts(reader, after);
}

static void take_slashes(line_masker *job, size_t after) {
    (void)after;
    take_container(job, pattern_match(job->reader->text, job->line.first, "/+"));
}

static void take_markup_line(line_masker *job, size_t after) {
    (void)after;
    mask_as_heading(job, job->line.first, job->line.end);
}

static void take_frozen_line(line_masker *job, size_t after) {
    dialect_reader *const reader = job->reader;
    restrict_range(reader->found, &reader->restricted, TO_FROZEN, job->line.first, job->line.end);
    job->line.next = mask_inserts(reader, after);
}

static bool has_open_bracket(span code) {
    size_t depth = 0;
    for (size_t at = 0; at < code.length; at++) {
        depth += is_among(code.bytes[at], "([{");
        depth -= depth > 0 && is_among(code.bytes[at], ")]}");
    }
    return depth > 0;
}

/* MDX's imports and exports reach to a blank line, but not to one in a function or a string. */
static void take_module_code(line_masker *job, size_t after) {
    dialect_reader *const reader = job->reader;
    const span text = reader->text;
    if (job->line.first > job->line.start || job->after_text) {
        job->line.next = mask_inserts(reader, after);
        return;
    }
    size_t end = 0;
    size_t at = job->line.start;
    do {
        for (end = find_blank_line(text, at); at < end;) {
            at = pass_script_token(reader, at);
            end = at > end ? find_blank_line(text, at) : end;
        }
        at = pattern_match(text, end, "[%s\r\n]*");
    } while (at < text.length && (is_blank(text.bytes[at - 1]) || is_among(text.bytes[at], ")]}")));
    mask_with(reader, ' ', job->line.start, end);
    if (end == text.length && has_open_bracket(span_from(text, job->line.start)))
        scan_leave_open(reader->found, job->line.start);
    job->line.next = end;
}

static const struct {
    const char *start;
    void (*take)(line_masker *job, size_t after);
} line_kinds[] = {
    {"!!!%s*%a%w+", take_admonition},
    {"%?%?%?%+?%s*%a%w+", take_admonition},
    {"===[+!]*%s+\"", take_admonition},
    {"%[^[^%[%]%s]+%]:", take_footnote},
    {"%[[^%[%]]+%]:", take_label},
    {":%s+%S", take_definition},
    {"///+%s+%w+%s*|", take_slashes},
    {"///+%s*%w*$", take_markup_line},
    {"%([^()%s]+%)=$", take_markup_line},  /* a label in MyST */
    {"<<<%s+%S", take_markup_line},        /* VitePress includes a file, */
    {"-+8<-+%b", take_markup_line},        /* and so does MkDocs */
    {"%%", take_frozen_line},              /* a comment in MyST */
    {"%*%[[^%[%]]+%]:", take_frozen_line}, /* an abbreviation */
    {"import%s+[{*\"']", take_module_code},
    {"import%s+%w+%s*(,|{|from '|from \")", take_module_code},
    {"export%s+(const |let |var |function |default |async |class |{|*)", take_module_code},
};

static void take_line(line_masker *job) {
    dialect_reader *const reader = job->reader;
    const markdown_line line = job->line;
    const span text = line_text(reader, &line);
    const char first = text.bytes[line.first];
    const fence found = fence_of(reader, &line);
    reader->is_quoted = line.is_quoted;
    reader->line_start = line.start;
    if (found.length > 0) {
        take_fence(job, found);
        return;
    }
    for (size_t i = 0; is_among(first, "!?=[:/(<-%*ie") && i < COUNT_OF(line_kinds); i++) {
        const char *const start = line_kinds[i].start;
        const size_t after =
            first == start[start[0] == '%'] ? pattern_match(text, line.first, start) : NO_MATCH;
        if (after != NO_MATCH) {
            line_kinds[i].take(job, after);
            return;
        }
    }
    if (first == '<' && !reader->is_in_html)
        reader->is_in_html = pattern_is_at(text, line.first, "</?%a");
    job->line.next = mask_inserts(reader, line.first);
}

void mask_dialects(dialect_reader *reader, size_t start) {
    line_masker job = {.reader = reader};
    for (size_t at = start; at < reader->text.length; at = job.line.next) {
        job.line = line_from(reader->text, at);
        const bool has_text = job.line.first < job.line.end;
        if (has_text)
            take_line(&job);
        reader->is_in_html &= has_text;
        job.after_text = has_text;
    }
    if (job.depth > 0 && reader->found->open_at == ALL_CLOSED)
        scan_leave_open(reader->found, job.directives[job.depth - 1].line_start);
}
