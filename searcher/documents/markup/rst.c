/* reStructuredText, with Sphinx's directives and roles. */
#include "searcher/documents/markup/markup.h"
#include "searcher/documents/markup/rst_tables.h"
#include "searcher/documents/markup/sphinx.h"

typedef struct {
    /* The directive whose body has not started yet. */
    bool is_in_head;
    bool has_options;
    bool is_toctree;
    directive_parts parts;
    markup_line directive;
    /* A glossary's terms are the lines at its body's own indentation. */
    size_t glossary_end;
    size_t term_column;
} rst_state;

static bool ends_with(span text, size_t end, const char *ending) {
    return end >= strlen(ending) && text_has(text, end - strlen(ending), ending);
}

/* The address of a target or an image may be another name, as in ".. _old: `New title`_". */
static void refer_if_indirect(markup_reader *reader, size_t start, size_t end) {
    const span value = span_trim_end(text_between(reader->text, start, end));
    const size_t colon = find_text(value, 0, span_of(":"));
    if (ends_with(value, value.length, "_"))
        anchors_refer(reader->found, &reader->anchors,
                      span_from(value, colon < value.length ? colon : 0));
}

static bool take_target(markup_reader *reader, size_t after) {
    markup_line line = line_at(reader->text, reader->line.next);
    while (!line_is_blank(&line) && line.column > reader->line.column)
        line = line_at(reader->text, line.next);
    refer_if_indirect(reader, after, line.start);
    take_block(reader, AS_MARKUP, after, line.start);
    return true;
}

/* ---- Directives ------------------------------------------------------------------------------ */

/* Gives the place after "name::", or NO_MATCH. */
static size_t open_directive(markup_reader *reader, size_t after) {
    enum { LONGEST_NAME = 40 };
    rst_state *const state = reader->state;
    const span line = up_to_line_end(reader);
    const size_t name_end = pattern_match(line, after, "%w[%w:.+]*");
    const size_t end = name_end != NO_MATCH && text_has(line, name_end, " ::")
                           ? name_end + strlen(" ::")
                           : name_end;
    if (end == NO_MATCH || !ends_with(line, end, "::") || end - after > LONGEST_NAME)
        return NO_MATCH;
    char small[LONGEST_NAME];
    for (size_t at = after; at < end; at++)
        small[at - after] = (char)(line.bytes[at] | (is_ascii_alpha(line.bytes[at]) ? 0x20 : 0));
    const span name = span_trim_end((span){small, end - after - strlen("::")});
    state->is_in_head = true;
    state->has_options = false;
    state->is_toctree = span_equals(name, "toctree");
    state->parts = directive_named(name);
    state->directive = reader->line;
    if (span_equals(name, "glossary") && reader->line.start >= state->glossary_end) {
        state->glossary_end = indented_end(reader, reader->line.column);
        state->term_column = 0;
    }
    return end;
}

/* The body of a field, a footnote, an option or a directive starts on the line of its mark, and may
 * start with a directive or a doctest. That one has all the lines that are indented under the mark.
 */
static bool take_body(markup_reader *reader, size_t after) {
    const rst_state *const state = reader->state;
    const span line = up_to_line_end(reader);
    for (;;) {
        const size_t first = pattern_match(line, after, "[-*+%s]*");
        if (pattern_is_at(line, first, ">>>%b"))
            return take_as(reader, INDENTS, AS_LISTING, first);
        const size_t name = pattern_match(line, first, "..%s+");
        if (name == NO_MATCH)
            return take_as(reader, LEADS, AS_PROSE, after);
        after = open_directive(reader, name);
        if (after == NO_MATCH)
            return take_as(reader, INDENTS, AS_FROZEN, name);
        if (state->parts.argument != AS_PROSE || after == line.length)
            return take_as(reader, ALONE, state->parts.argument, after);
    }
}

static bool take_directive(markup_reader *reader, size_t after) {
    const rst_state *const state = reader->state;
    const size_t end = open_directive(reader, after);
    if (end == NO_MATCH)
        return false;
    return state->parts.argument == AS_PROSE && end < reader->line.end
               ? take_body(reader, end)
               : take_as(reader, ALONE, state->parts.argument, end);
}

/* A toctree's lines are "A title <page>", or just "page". */
static void take_entries(markup_reader *reader, size_t end) {
    end_block(reader);
    for (markup_line line = reader->line; line.start < end;
         line = line_at(reader->text, line.next)) {
        if (line_is_blank(&line))
            continue;
        const size_t title_end =
            line.first + length_before_target(text_between(reader->text, line.first, line.end));
        scan_inlines(reader, title_end < line.end ? AS_PROSE : AS_QUOTED, line.first, title_end);
        scan_block(reader->found);
        scan_inlines(reader, AS_QUOTED, title_end, line.end);
        scan_block(reader->found);
    }
    reader->line.next = end;
}

static void take_option(markup_reader *reader, size_t after) {
    const markup_line *const line = &reader->line;
    markup_line next = line_at(reader->text, line->next);
    while (!line_is_blank(&next) && next.column > line->column)
        next = line_at(reader->text, next.next);
    refer_if_indirect(reader, after, next.start);
    end_block(reader);
    scan_inlines(reader,
                 directive_option_role(text_between(reader->text, line->first + 1, after - 1)),
                 after, next.start);
    scan_block(reader->found);
    reader->line.next = next.start;
}

/* The lines after a directive's: the rest of its argument, its options, and the start of its body.
 */
static bool take_directive_part(markup_reader *reader, size_t after) {
    rst_state *const state = reader->state;
    state->is_in_head = state->is_in_head && reader->line.column > state->directive.column;
    if (!state->is_in_head)
        return false;
    const size_t option_end = pattern_match(up_to_line_end(reader), after, ":%w+:%b");
    if (!reader->after_blank && option_end != NO_MATCH) {
        state->has_options = true;
        take_option(reader, option_end);
        return true;
    }
    if (state->parts.body != AS_PROSE) {
        state->is_in_head = false;
        const size_t end = indented_end(reader, state->directive.column);
        if (end == reader->text.length)
            scan_leave_open(reader->found, state->directive.start);
        if (state->is_toctree)
            take_entries(reader, end);
        else
            take_block(reader, state->parts.body, reader->line.start, end);
        return true;
    }
    state->is_in_head = !reader->after_blank && !state->has_options;
    /* A signature may go on, or a blank line be missing. */
    return state->is_in_head && state->parts.argument != AS_PROSE &&
           !ends_with(reader->text, state->directive.end, "::") &&
           take_as(reader, ALONE, AS_QUOTED, after);
}

static bool take_term(markup_reader *reader, size_t after) {
    rst_state *const state = reader->state;
    if (reader->line.start >= state->glossary_end)
        return false;
    state->term_column = state->term_column > 0 ? state->term_column : reader->line.column;
    return reader->line.column == state->term_column && take_as(reader, ALONE, AS_FROZEN, after);
}

/* ---- Literal blocks, titles and lists -------------------------------------------------------- */

static bool announces_literal(const markup_reader *reader) {
    const markup_paragraph *const paragraph = &reader->paragraph;
    return paragraph->lines > 0 && ends_with(reader->text, paragraph->last_line.end, "::");
}

static bool take_literal(markup_reader *reader, size_t after) {
    const markup_line *const line = &reader->line;
    const markup_line before = reader->paragraph.last_line;
    if (!announces_literal(reader))
        return false;
    if (line->column <= before.column) {
        /* A block whose lines all start with a sign needs no indentation. Others have lost it. */
        if (reader->after_blank && line->start >= reader->frozen_until)
            freeze_lines(reader, line->start, blank_line_after(reader));
        return false;
    }
    const size_t end =
        indented_end(reader, reader->paragraph.hangs ? line->column - 1 : before.column);
    if (end == reader->text.length)
        scan_leave_open(reader->found, before.start);
    take_block(reader, reader->paragraph.hangs ? AS_QUOTED : AS_LISTING, after, end);
    return true;
}

static bool take_title(markup_reader *reader, size_t after) {
    enum { SHORTEST_SURE_UNDERLINE = 4 };
    const markup_line *const line = &reader->line;
    if (reader->paragraph.is_open || reader->is_marked ||
        is_ascii_alnum(byte_at(reader->text, line->next)))
        return false;
    const markup_line under = line_at(reader->text, line->next);
    if (!line_is_rule(reader->text, &under) || under.column > line->column ||
        under.end - under.first < MIN(line->end - line->first, SHORTEST_SURE_UNDERLINE))
        return false;
    restrict_range(reader->found, &reader->restricted, TO_NO_LONGER, line->first, line->end);
    take_as(reader, HEADING, AS_PROSE, after);
    reader->line.next = under.next;
    return true;
}

/* An overline or a transition. */
static bool take_rule(markup_reader *reader, size_t after) {
    return reader->line.end - after > strlen("::") && !reader->is_marked &&
           line_is_rule(reader->text, &reader->line) && take_as(reader, ALONE, AS_MARKUP, after);
}

static bool take_field(markup_reader *reader, size_t after) {
    const span line = up_to_line_end(reader);
    const size_t name = reader->line.first + 1;
    const size_t value = skip_blanks(line, after);
    if (pattern_is_at(line, name, "(type|rtype|vartype|meta|tags|slug|template)[ :]"))
        return take_as(reader, INDENTS, AS_CODE, after);
    end_block(reader);
    /* Tools know the fields in small letters, as in ":param name:". */
    scan_inlines(reader, line.bytes[name] >= 'a' ? AS_CODE : AS_FROZEN, name, after - 1);
    if (pattern_is_at(line, value, "%S+$"))
        restrict_range(reader->found, &reader->restricted, TO_FROZEN, value, line.length);
    return take_body(reader, after);
}

/* "-o FILE, --output=FILE  What it does" */
static bool take_command_option(markup_reader *reader, size_t after) {
    const span line = up_to_line_end(reader);
    if (reader->paragraph.is_open && !reader->paragraph.is_item)
        return false;
    const size_t gap = find_text(line, after, span_of("  "));
    if (gap == line.length &&
        line_at(reader->text, reader->line.next).column <= reader->line.column)
        return false;
    end_block(reader);
    scan_inlines(reader, AS_QUOTED, reader->line.first, gap);
    return take_body(reader, gap);
}

/* The first line of a definition is no part of its term. */
static bool part_definition(markup_reader *reader, size_t after) {
    const markup_paragraph *const paragraph = &reader->paragraph;
    (void)after;
    if (paragraph->is_open && paragraph->lines == 1 && !paragraph->is_item &&
        reader->line.column > paragraph->last_line.column)
        end_block(reader);
    return false;
}

static const line_rule lines[] = {
    {"", .take = take_directive_part},
    {"", .take = take_literal},
    {"", .take = take_term},
    {"(.. _|__ )", .take = take_target},
    {"..%s+%[[^%]%s]+%]%b", .take = take_body},
    {"..%s+|[^|]+|%s+", .take = take_directive},
    {"..%s+", .take = take_directive},
    {"..%b", INDENTS, .role = AS_FROZEN},
    {">>>%b", TO_BLANK, .role = AS_LISTING},
    {"%+[-=]+%+", .take = take_grid_table},
    {"=+ +=[= ]*$", .take = take_simple_table},
    {"", .take = take_rule},
    {"", .take = take_title},
    {":[^:`%s][^:]*:%b", .take = take_field},
    {"--?%a", .take = take_command_option},
    {"[-*+|]%b", .effect = MARKS},
    {"%(?%d+[.)]%b", .effect = MARKS},
    {"%(?[#%a][.)]%b", .effect = MARKS},
    {"", .take = part_definition},
};

/* ---- Within paragraphs ----------------------------------------------------------------------- */

/* A literal may end in backquotes of its own. */
static bool refine_literal(markup_reader *reader, inline_match *match) {
    while (match->end < match->limit && reader->text.bytes[match->end] == '`')
        match->end++;
    return true;
}

static void refine_by_role(markup_reader *reader, inline_match *match, span name) {
    const span text = text_between(reader->text, match->inside, match->inside_end);
    const shown_text shown = role_text(name, text);
    if (is_listed(name, " ref any term ")) {
        span target = span_from(text, shown.length < text.length ? shown.length : 0);
        const size_t colon = find_text(target, 0, span_of(":"));
        anchors_refer(reader->found, &reader->anchors,
                      span_from(target, colon < target.length ? colon : 0));
    }
    match->role = match->role == AS_FROZEN ? AS_FROZEN : shown.role;
    match->inside_end = match->inside + shown.length;
}

static bool refine_role(markup_reader *reader, inline_match *match) {
    if (reader->text.bytes[match->inside - 2] != ':')
        return false;
    refine_by_role(reader, match, text_between(reader->text, match->start + 1, match->inside - 2));
    return true;
}

/* `text`:role:, `name`_, `text`__, `text <address>`_ or just `text` */
static bool refine_backquoted(markup_reader *reader, inline_match *match) {
    const span text = {reader->text.bytes, match->limit};
    const span inside = text_between(text, match->inside, match->inside_end);
    const size_t closer_end = match->end;
    const size_t role_end = pattern_match(text, closer_end, ":%w+:");
    if (role_end != NO_MATCH) {
        match->end = role_end;
        refine_by_role(reader, match, text_between(text, closer_end + 1, role_end - 1));
    }
    if (byte_at(text, closer_end) != '_')
        return true;
    const bool is_anonymous = byte_at(text, closer_end + 1) == '_';
    const size_t shown = length_before_target(inside);
    match->end += 1 + is_anonymous;
    match->inside_end = match->inside + shown;
    if (ends_with(inside, inside.length, "_>"))
        anchors_refer(reader->found, &reader->anchors, span_from(inside, shown));
    if (!is_anonymous)
        match->traits |= shown < inside.length ? TARGET : REFERS;
    match->role = match->role == AS_FROZEN || (match->traits & REFERS) != 0 ? AS_FROZEN : AS_PROSE;
    return true;
}

/* name_ */
static bool refine_reference(markup_reader *reader, inline_match *match) {
    enum { LONGEST_REFERENCE = 100 };
    const span text = {reader->text.bytes, match->limit};
    const size_t end = match->start;
    if (end == match->earliest || is_ascii_alnum(byte_at(text, match->end)) ||
        !pattern_is_at(text, end - 1, "%w") || text.bytes[end - 1] == '_')
        return false;
    size_t start = end;
    while (start > match->earliest && end - start < LONGEST_REFERENCE &&
           pattern_is_at(text, start - 1, "[%w.+]"))
        start--;
    anchors_refer(reader->found, &reader->anchors, text_between(text, start, end));
    /* It stays in the running text, as it may be part of an address. */
    if (!pattern_is_at(text, match->end, "[%w/.]%w"))
        restrict_range(reader->found, &reader->restricted, TO_FROZEN, start, match->end);
    return true;
}

static const inline_rule inlines[] = {
    {"\\[%s\r\n]", .role = AS_MARKUP, JOINS},
    {"\\%*%a+", .role = AS_FROZEN}, /* as in \*args */
    {"\\%S", .role = AS_PROSE},
    {"``", "``", AS_CODE, TIGHT, .refine = refine_literal},
    {":%a[%w.+:]*`", "`", AS_CODE, TIGHT, .refine = refine_role},
    {"::%b", .role = AS_MARKUP},
    {"_`", "`", AS_FROZEN, .traits = TIGHT | APART},
    {"`", "`", AS_QUOTED, TIGHT | APART, .refine = refine_backquoted},
    {"%*%*", "**", .traits = TIGHT | APART | STYLE},
    {"%*", "*", .traits = TIGHT | APART | STYLE},
    {"|%w+|_", .role = AS_MARKUP, REFERS},
    {"|%w+|", .role = AS_MARKUP},
    {"|", "|", AS_QUOTED, .traits = TIGHT | APART},
    {"%[[%w#*.]+%]_", .role = AS_MARKUP},
    {"__?", .role = AS_PROSE, .refine = refine_reference},
};

/* What the next piece of the text needs to know. */
static void finish(markup_reader *reader) {
    const rst_state *const state = reader->state;
    if (announces_literal(reader))
        scan_leave_open(reader->found, reader->paragraph.last_line.start);
    else if (state->is_in_head && (state->parts.body != AS_PROSE || !reader->after_blank))
        scan_leave_open(reader->found, state->directive.start);
}

void scan_rst(scan *found) {
    static const markup_grammar grammar = {lines, COUNT_OF(lines), inlines, COUNT_OF(inlines),
                                           .finish = finish};
    rst_state state = {0};
    read_markup(found, &grammar, &state);
}
