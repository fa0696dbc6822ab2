/* AsciiDoc, as Asciidoctor reads it, with the underlined titles of older documents. */
#include "searcher/documents/markup/markup.h"
#include "searcher/documents/markup/reader.h"

typedef struct {
    text_role style; /* that a line such as [source] has given the next block */
    size_t style_at;
    size_t table_end;
    bool is_old; /* it has an underlined title */
} asciidoc_state;

static text_role use_style(markup_reader *reader, size_t block_end) {
    asciidoc_state *const state = reader->state;
    const text_role style = state->style;
    if (style != AS_PROSE && block_end == reader->text.length)
        scan_leave_open(reader->found, state->style_at);
    state->style = AS_PROSE;
    return style;
}

/* ---- Attributes ------------------------------------------------------------------------------ */

static text_role role_of_style(span name) {
    if (is_listed(name, " source listing literal "))
        return AS_LISTING;
    if (is_listed(name, " pass stem latexmath asciimath plantuml graphviz ditaa mermaid "))
        return AS_CODE;
    return name.length == 0 ||
                   is_listed(name, " NOTE TIP IMPORTANT WARNING CAUTION quote example sidebar "
                                   "abstract partintro normal open horizontal qanda glossary "
                                   "appendix preface bibliography colophon dedication discrete "
                                   "float index loweralpha upperalpha lowerroman upperroman "
                                   "arabic square circle disc tabs ")
               ? AS_PROSE
               : AS_FROZEN;
}

/* Whether `cols="1m,2"` makes a column literal or monospaced. */
static bool has_code_column(span attributes) {
    size_t at = find_text(attributes, 0, span_of("cols=")) + strlen("cols=\"");
    for (; at < attributes.length && attributes.bytes[at] != '"'; at++)
        if (is_among(attributes.bytes[at], "lm"))
            return true;
    return false;
}

/* The values that are shown, as in title="The first step". */
static void scan_shown_values(markup_reader *reader, size_t start, size_t end) {
    const span text = {reader->text.bytes, end};
    for (size_t at = start; (at = find_text(text, at, span_of("=\""))) < end;) {
        size_t name = at;
        while (name > start && is_ascii_alpha(text.bytes[name - 1]))
            name--;
        const size_t value = at + strlen("=\"");
        const size_t value_end = find_text(text, value, span_of("\""));
        if (is_listed(text_between(text, name, at), " title caption alt reftext citetitle "))
            scan_inlines(reader, AS_FROZEN, value, value_end);
        scan_block(reader->found);
        at = value_end;
    }
}

/* The title in [quote, Its author, Its title]. Gives the place where named values may start. */
static size_t scan_cited_title(markup_reader *reader, size_t start) {
    const span line = up_to_line_end(reader);
    const size_t author = pattern_match(line, start, "(quote|verse)[^,]*,%s*");
    if (author == NO_MATCH)
        return start;
    const size_t title =
        pattern_match(line, author, byte_at(line, author) == '"' ? "\"[^\"]*\"%s*," : "[^,=]*,");
    if (title == NO_MATCH || pattern_is_at(line, title, "%s*%w+="))
        return start;
    const size_t quoted_end = pattern_match(line, title, "%s*\"[^\"]*\"");
    const size_t end = quoted_end != NO_MATCH ? quoted_end : pattern_match(line, title, "[^,%]]*");
    scan_inlines(reader, AS_FROZEN, title, end);
    scan_block(reader->found);
    return end;
}

static bool take_block_attributes(markup_reader *reader, size_t after) {
    asciidoc_state *const state = reader->state;
    const span line = up_to_line_end(reader);
    const size_t start = reader->line.first + 1;
    (void)after;
    if (line.bytes[line.length - 1] != ']' ||
        (line.bytes[start] == '[' ? !pattern_is_at(line, start, "%[[^%]]+%]%]$")
                                  : !pattern_is_at(line, start, "[^%]]*%]$") &&
                                        find_text(line, start, span_of("=\"")) == line.length))
        return false;
    const size_t name_end = pattern_match(line, start, "%w*");
    const text_role style = line.bytes[start] == ','                  ? AS_LISTING
                            : has_code_column(span_from(line, start)) ? AS_FROZEN
                            : line.bytes[name_end] == '='
                                ? AS_PROSE
                                : role_of_style(text_between(line, start, name_end));
    state->style_at = style < state->style ? reader->line.start : state->style_at;
    state->style = MIN(state->style, style);
    end_block(reader);
    scan_shown_values(reader, scan_cited_title(reader, start), line.length);
    return true;
}

/* ":name: value", where a backslash continues the value. */
static bool take_attribute_entry(markup_reader *reader, size_t after) {
    const span text = reader->text;
    markup_line last = reader->line;
    while (last.next < text.length && byte_at(text, last.end - 1) == '\\')
        last = line_at(text, last.next);
    const bool is_phrase = span_holds(span_trim(text_between(text, after, last.end)), ' ');
    const bool is_shown = pattern_is_at(text, reader->line.first, ":(description|doctitle|title):");
    end_block(reader);
    scan_inlines(reader, is_shown ? AS_FROZEN : is_phrase ? AS_QUOTED : AS_CODE, after, last.end);
    scan_block(reader->found);
    reader->line.next = last.next;
    return true;
}

/* ---- Blocks ---------------------------------------------------------------------------------- */

static bool take_delimiter(markup_reader *reader, size_t after) {
    const char sign = reader->text.bytes[reader->line.first];
    const bool is_open_block = after - reader->line.first == strlen("--");
    const text_role own = sign == '/'                               ? AS_FROZEN
                          : is_among(sign, "-.+") && !is_open_block ? AS_LISTING
                                                                    : AS_PROSE;
    if (!line_is_rule(reader->text, &reader->line))
        return false;
    const text_role style = use_style(reader, 0);
    const text_role role = own != AS_PROSE ? own : style;
    return role == AS_PROSE ? take_as(reader, ALONE, AS_MARKUP, after)
                            : take_delimited(reader, role, NULL);
}

static bool take_fence(markup_reader *reader, size_t after) {
    (void)after;
    (void)use_style(reader, 0);
    return take_delimited(reader, AS_LISTING, "^```$");
}

/* Whether a cell's specifier, as in "l|" or "2+m|", makes it literal or monospaced. */
static bool has_code_cell(span table) {
    for (size_t at = 0; (at = find_text(table, at, span_of("|"))) < table.length; at++)
        if (is_among(byte_at(table, at - 1), "lm") && !is_ascii_alpha(byte_at(table, at - 2)))
            return true;
    return false;
}

/* Tables of comma-separated values are data. */
static bool take_table_delimiter(markup_reader *reader, size_t after) {
    asciidoc_state *const state = reader->state;
    const size_t start = reader->line.start;
    const text_role style = use_style(reader, 0);
    if (start >= state->table_end) {
        state->table_end = find_closing_line(reader, NULL).next;
        if (style != AS_PROSE || reader->text.bytes[start] != '|' ||
            has_code_cell(text_between(reader->text, start, state->table_end)))
            freeze_lines(reader, reader->line.next, state->table_end);
    }
    return take_as(reader, ALONE, AS_MARKUP, after);
}

static bool take_styled_paragraph(markup_reader *reader, size_t after) {
    const asciidoc_state *const state = reader->state;
    if (state->style == AS_PROSE || reader->line.start < reader->frozen_until) {
        (void)use_style(reader, 0);
        return false;
    }
    const size_t end = blank_line_after(reader);
    const text_role style = use_style(reader, end);
    if (style == AS_FROZEN)
        freeze_lines(reader, after, end);
    else
        take_block(reader, style, after, end);
    return style != AS_FROZEN;
}

/* The lines after the document's title name its authors and revision. */
static bool take_document_title(markup_reader *reader, size_t after) {
    take_as(reader, HEADING, AS_PROSE, after);
    if (reader->line.start >= reader->frozen_until)
        freeze_lines(reader, reader->line.next, blank_line_after(reader));
    return true;
}

/* Such a title must stay as long as its underline. */
static bool take_underlined_title(markup_reader *reader, size_t after) {
    const markup_line *const line = &reader->line;
    if (reader->paragraph.is_open || !is_among(byte_at(reader->text, line->next), "=-~^+") ||
        reader->text.bytes[line->end - 1] == ':')
        return false;
    const markup_line under = line_at(reader->text, line->next);
    size_t letters = 0;
    for (size_t at = line->first; at < line->end; at++)
        letters += !utf8_is_continuation(reader->text.bytes[at]);
    const size_t signs = under.end - under.first;
    if (!line_is_rule(reader->text, &under) || signs < 2 ||
        MAX(signs, letters) - MIN(signs, letters) > 1)
        return false;
    take_as(reader, HEADING, AS_FROZEN, after - 1);
    ((asciidoc_state *)reader->state)->is_old = true;
    reader->line.next = under.next;
    return true;
}

static bool follows_term(const markup_reader *reader) {
    const size_t end = reader->paragraph.last_line.end;
    return reader->paragraph.lines > 0 && end >= 2 &&
           pattern_is_at(reader->text, end - 2, "(::|;;)");
}

static bool take_indented(markup_reader *reader, size_t after) {
    const asciidoc_state *const state = reader->state;
    if (reader->line.column == 0 || reader->is_marked || reader->paragraph.is_open ||
        follows_term(reader))
        return false;
    /* A table's cell or a nested term may be indented too. */
    const span line = up_to_line_end(reader);
    const bool may_be_prose = reader->line.start < state->table_end ||
                              find_text(line, after, span_of("::")) + 2 == line.length ||
                              find_text(line, after, span_of(";;")) + 2 == line.length;
    markup_line next = line_at(reader->text, reader->line.next);
    while (!line_is_blank(&next) &&
           !pattern_is_at((span){line.bytes, next.end}, next.start, "(+|--|----|....|====)$") &&
           !pattern_is_at(reader->text, next.start, "|==="))
        next = line_at(reader->text, next.next);
    take_block(reader, may_be_prose ? AS_FROZEN : AS_LISTING, after, next.start);
    return true;
}

/* "image::path[What it shows]", or "ifdef::name[A line of text]" */
static bool take_block_macro(markup_reader *reader, size_t after) {
    const span line = up_to_line_end(reader);
    if (line.bytes[line.length - 1] != ']')
        return false;
    const bool is_image = pattern_is_at(line, reader->line.first, "image:");
    const bool is_condition = pattern_is_at(line, reader->line.first, "(ifdef|ifndef):");
    if (!is_condition && !pattern_is_at(line, reader->line.first, "endif:"))
        (void)use_style(reader, 0);
    if (is_image)
        return take_as(reader, ALONE, AS_PROSE, reader->line.first);
    return take_as(reader, ALONE, is_condition ? AS_QUOTED : AS_MARKUP, after);
}

static bool take_block_title(markup_reader *reader, size_t after) {
    return !reader->paragraph.is_open && take_as(reader, HEADING, AS_PROSE, after - 1);
}

static bool take_heading(markup_reader *reader, size_t after) {
    (void)use_style(reader, 0);
    return take_as(reader, HEADING, AS_PROSE, after);
}

static const line_rule lines[] = {
    /* Files of OpenPGP end in .asc too. */
    {"^-----BEGIN PGP SIGNED", DELIMITS, AS_FROZEN, .closer = "^-----END "},
    {"^-----BEGIN ", DELIMITS, AS_MARKUP, .closer = "^-----END "},
    {"^[-.+/=*_][-.+/=*_][-.+/=*_][-.+/=*_]+$", .take = take_delimiter},
    {"^--$", .take = take_delimiter},
    {"^```", .take = take_fence},
    {"^[|,:!]===+$", .take = take_table_delimiter},
    {"^//", ALONE, .role = AS_FROZEN},
    {"^%[", .take = take_block_attributes},
    {"^:!?%w[%w ]*!?:%b", .take = take_attribute_entry},
    {"^%a%w*::[^%[%s][^%[]*%[", .take = take_block_macro},
    {"^%a%w*::%[", .take = take_block_macro},
    {"^.[^.%s]", .take = take_block_title},
    {"^%+$", ALONE, .role = AS_MARKUP},
    {"^==+%s", .take = take_heading},
    {"", .take = take_styled_paragraph},
    {"^=%s", .take = take_document_title},
    {"^#+%s", HEADING, .role = AS_PROSE},
    {"^%S", .take = take_underlined_title},
    {"(NOTE|TIP|IMPORTANT|WARNING|CAUTION):%s", .effect = MARKS},
    {"[-*.]+%s", .effect = MARKS},
    {"%d+.%s", .effect = MARKS},
    {"%a.%s", .effect = MARKS},
    {"<[%d.]+>%s", .effect = MARKS},
    {"", .take = take_indented},
};

/* ---- Within paragraphs ----------------------------------------------------------------------- */

/* A macro's text may have attributes after it, as in link:a[The text,role=wide]. */
static bool refine_macro(markup_reader *reader, inline_match *match) {
    const span text = {reader->text.bytes, match->inside_end};
    const size_t sign = find_text(text, match->inside, span_of("="));
    if (sign == text.length)
        return true;
    size_t name = sign;
    while (name > match->inside && pattern_is_at(text, name - 1, "%w"))
        name--;
    restrict_range(reader->found, &reader->restricted, TO_QUOTED, name, text.length);
    return true;
}

/* {name} stands for any text, so the letters beside it may be part of a word. */
static bool refine_attribute(markup_reader *reader, inline_match *match) {
    const span name = text_between(reader->text, match->start + 1, match->end - 1);
    if (is_listed(name, " nbsp sp empty blank zwsp wj ldquo rdquo lsquo quot vbar "))
        return true;
    const span text = {reader->text.bytes, match->limit};
    match->traits = LETTERS;
    if (pattern_is_at(text, match->end, "[%w/#]")) /* or of an address */
        match->end = pattern_match(text, match->end, "[^%s\r\n%[]*");
    if (byte_at(text, match->end) == '[') { /* which a link's text follows */
        match->end++;
        match->traits = 0;
    }
    return true;
}

/* [underline]#text# */
static bool refine_role(markup_reader *reader, inline_match *match) {
    (void)reader;
    match->inside_end = --match->end;
    return true;
}

/* In older documents "`this`" is code in quotes. */
static bool refine_quotation(markup_reader *reader, inline_match *match) {
    const asciidoc_state *const state = reader->state;
    if (state->is_old ||
        !span_holds(text_between(reader->text, match->inside, match->inside_end), ' '))
        match->role = AS_FROZEN;
    return true;
}

/* Older documents have ``quotations'' like this. */
static bool refine_old_quotation(markup_reader *reader, inline_match *match) {
    const span text = {reader->text.bytes, MIN(match->end + 1, match->limit)};
    return find_text(text, match->inside, span_of("`")) == text.length;
}

/* A term of one word is mostly a name, which its colons then show it to be. */
static bool refine_term(markup_reader *reader, inline_match *match) {
    size_t at = match->start;
    while (at > match->earliest && is_ascii_alpha(reader->text.bytes[at - 1]))
        at--;
    return at > match->earliest + 1 && reader->text.bytes[at - 1] == ' ' &&
           is_ascii_alpha(reader->text.bytes[at - 2]);
}

static bool refine_cell(markup_reader *reader, inline_match *match) {
    const asciidoc_state *const state = reader->state;
    return match->start < state->table_end;
}

static const char macros_with_text[] = " link mailto http https ftp irc footnote image ";
static const char macros_with_code[] =
    " pass stem latexmath asciimath kbd icon anchor indexterm footnoteref linkgit man cite ";

static const inline_rule inlines[] = {
    {"\\%S", .role = AS_PROSE},
    {"%+%+%+", "+++", .role = AS_CODE},
    {"%+%+", "++", AS_QUOTED, .traits = TIGHT},
    {"%$%$", "$$", .role = AS_QUOTED},
    {"%+", "+", AS_CODE, .traits = TIGHT | APART},
    {"\"`", "`\"", AS_PROSE, TIGHT | APART, .refine = refine_quotation},
    {"'`", "`'", AS_PROSE, TIGHT | APART, .refine = refine_quotation},
    {"`'%a", .role = AS_MARKUP, LETTERS},
    {"``", "''", AS_FROZEN, TIGHT, .refine = refine_old_quotation},
    {"``", "``", AS_CODE, .traits = TIGHT},
    {"`", "`", AS_CODE, .traits = TIGHT},
    {":[^%s\r\n%[]*%[", "]", AS_PROSE, NESTS | REFERS, .names = " xref ", refine_macro},
    {":[^%s\r\n%[]*%[", "]", AS_PROSE, NESTS, macros_with_text, refine_macro},
    {":[^%[\r\n]*%[", "]", AS_PROSE, NESTS, " image ", refine_macro},
    {":[^%s\r\n%[]*%[", "]", AS_CODE, NESTS, .names = macros_with_code},
    {":[^%[\r\n]*%[", "]", AS_FROZEN, NESTS, .names = " btn menu indexterm2 "},
    {"::%b", .refine = refine_term},
    {"://[^%s\r\n%[]*", .role = AS_PROSE},
    {"<<[^,<>]+,", ">>", AS_PROSE, .traits = REFERS},
    {"<<%w+>>", .role = AS_MARKUP, REFERS},
    {"<<", ">>", AS_QUOTED, .traits = TIGHT | REFERS},
    {"%[%[%[?[%w:.]+[^%[%]]*%]%]", .role = AS_MARKUP},
    {"%[[.#][^%[%]]+%]", .role = AS_MARKUP},
    {"%[[%w %.]+%][#*_`+]", .role = AS_MARKUP, .refine = refine_role},
    {"%(%(%(", ")))", .role = AS_FROZEN},
    {"{%w[%w:]*}", .refine = refine_attribute},
    {"|", .refine = refine_cell},
    {"%*%*", "**", .traits = TIGHT | STYLE},
    {"%*", "*", .traits = TIGHT | APART | STYLE},
    {"__", "__", .traits = TIGHT | STYLE},
    {"_", "_", .traits = TIGHT | APART | STYLE},
    {"##", "##", .traits = TIGHT | STYLE},
    {"#", "#", .traits = TIGHT | APART | STYLE},
};

static void finish(markup_reader *reader) {
    if (!reader->after_blank)
        (void)use_style(reader, reader->text.length);
}

void scan_asciidoc(scan *found) {
    static const markup_grammar grammar = {lines, COUNT_OF(lines), inlines, COUNT_OF(inlines),
                                           .finish = finish};
    asciidoc_state state = {.style = AS_PROSE};
    read_markup(found, &grammar, &state);
}
