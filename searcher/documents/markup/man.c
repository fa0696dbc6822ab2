/* Manual pages: roff with the macros of man, mdoc and tbl. Bold text is what a user types, and a
 * word in italics names an argument, so neither is changed. */
#include "searcher/documents/markup/markup.h"
#include "searcher/documents/markup/mdoc.h"
#include "searcher/documents/plain.h"

static bool is_phrase(span text) {
    return span_holds(span_trim(text), ' ') && !span_holds(text, '/');
}

static void freeze_next_line(markup_reader *reader) {
    freeze_lines(reader, reader->line.next, next_line(reader->text, reader->line.next));
}

/* A backslash at a request's end continues it, except where a conditional block starts. */
static bool take_request_as(markup_reader *reader, text_role role, size_t after) {
    const span text = reader->text;
    markup_line *const line = &reader->line;
    while (line->next < text.length && byte_at(text, line->end - 1) == '\\' &&
           byte_at(text, line->end - 2) != '{') {
        const markup_line next = line_at(text, line->next);
        line->end = next.end;
        line->next = next.next;
    }
    return take_as(reader, WITHIN, role, after);
}

/* The names in NAME and the usage in SYNOPSIS are no prose. */
static bool take_section(markup_reader *reader, size_t after) {
    const span line = up_to_line_end(reader);
    const bool is_synopsis = pattern_is_at(line, after, "%s*\"?SYNOPSIS");
    const bool is_name = pattern_is_at(line, after, "%s*\"?NAME\"?$");
    take_as(reader, HEADING, is_synopsis || is_name ? AS_MARKUP : AS_PROSE, after);
    if (is_synopsis) {
        freeze_lines(reader, reader->line.next, find_closing_line(reader, "^[.']%s*S[Hh]%b").start);
    } else if (is_name) {
        const markup_line next = line_at(reader->text, reader->line.next);
        const size_t dash = find_text((span){line.bytes, next.end}, next.start, span_of("- "));
        restrict_range(reader->found, &reader->restricted, TO_FROZEN, next.start, dash);
    }
    return true;
}

/* A font macro without arguments is for the next line. */
static bool take_font_macro(markup_reader *reader, size_t after) {
    const span line = up_to_line_end(reader);
    if (after == line.length) {
        freeze_next_line(reader);
        return true;
    }
    const bool is_emphasis =
        pattern_is_at(line, reader->line.first + 1, "%s*I%b") && is_phrase(span_from(line, after));
    return take_request_as(reader, is_emphasis ? AS_PROSE : AS_FROZEN, after);
}

static bool take_tagged_paragraph(markup_reader *reader, size_t after) {
    (void)after;
    freeze_next_line(reader);
    return true;
}

/* A table's options and format reach to a line that ends in a dot. Its data is text. */
static bool take_table_format(markup_reader *reader, size_t after) {
    markup_line line = line_at(reader->text, reader->line.next);
    while (line.next < reader->text.length && byte_at(reader->text, line.end - 1) != '.')
        line = line_at(reader->text, line.next);
    end_block(reader);
    (void)after;
    reader->line.next = line.next;
    return true;
}

/* How a request that ends a block starts. It has a condition if the one that opened it has. */
#define CLOSER "^[.']%s*(|if n .|if t .|ie n .|ie t .|el .)"

/* A heading ends a block that has lost its closer. */
static bool take_unfilled(markup_reader *reader, size_t after) {
    (void)after;
    const markup_line closing = find_closing_line(reader, CLOSER "(fi|EE|Ve|SH|Sh)%b");
    take_block(reader, AS_QUOTED, reader->line.next, closing.start);
    return true;
}

static bool take_display(markup_reader *reader, size_t after) {
    const span options = span_from(up_to_line_end(reader), after);
    return (find_text(options, 0, span_of("-literal")) < options.length ||
            find_text(options, 0, span_of("-unfilled")) < options.length) &&
           take_delimited(reader, AS_LISTING, "^[.']%s*Ed%b");
}

static bool take_other_request(markup_reader *reader, size_t after) {
    const span line = up_to_line_end(reader);
    const size_t name_end = pattern_match(line, after, "[%w%%]*");
    const span name = text_between(line, after, name_end);
    if (is_mdoc_macro(name))
        return take_mdoc_line(reader, after);
    /* Roff's own requests have small letters. A page's own macro may show its arguments. */
    const bool is_known =
        !pattern_is_at(name, 0, "%w") || name.bytes[0] >= 'a' ||
        is_listed(name, " TH PP LP P HP RS RE PD DT UC AT UR UE MT ME MR OP TE IX INDENT ");
    if (is_listed(name, " PP LP P HP RS RE sp br "))
        end_block(reader);
    return take_request_as(reader, is_known ? AS_MARKUP : AS_QUOTED, name_end);
}

/* A letter, as n is; a letter and a name; 'one'other'; or a number, which may measure a 'text'. */
static size_t condition_end(span line, size_t at) {
    at = pattern_match(line, at, "%s*!*");
    if (pattern_is_at(line, at, "[ntoev]"))
        return at + 1;
    if (pattern_is_at(line, at, "[cdrmFS]"))
        return pattern_match(line, at + 1, "%s*%S*");
    const char first = byte_at(line, at);
    if (at < line.length && !pattern_is_at(line, at, "[%d(\\+.|-]")) {
        const size_t middle = find_text(line, at + 1, (span){&first, 1});
        return MIN(find_text(line, MIN(middle + 1, line.length), (span){&first, 1}) + 1,
                   line.length);
    }
    bool is_quoted = false;
    for (size_t depth = 0; at < line.length; at++) {
        const char byte = line.bytes[at];
        if (!is_quoted && depth == 0 && (is_blank(byte) || text_has(line, at, "\\{")))
            break;
        is_quoted ^= is_among(byte, "'\"");
        depth += byte == '(' && !is_among(line.bytes[at - 1], "n*\\");
        depth -= byte == ')' && depth > 0;
    }
    return at;
}

/* What follows the conditions is a line of its own, for the later rows to read. */
static bool pass_conditions(markup_reader *reader, size_t after) {
    const span line = up_to_line_end(reader);
    size_t body = reader->line.first;
    while ((after = pattern_match(line, body, "[.']%s*(if|ie|el)")) != NO_MATCH &&
           !is_ascii_alnum(byte_at(line, after))) {
        body = skip_blanks(line, line.bytes[after - 1] == 'l' ? after : condition_end(line, after));
        if (text_has(line, body, "\\{"))
            body = skip_blanks(line, body + strlen("\\{"));
    }
    if (body == reader->line.first)
        return false;
    /* The branches do not follow each other in a sentence. */
    end_block(reader);
    /* What a page ignores only at times, as when another includes it, is shown at others. */
    if (pattern_is_at(line, body, "\\?$") || pattern_is_at(line, body, "[.']%s*ig%b"))
        return true;
    if (pattern_is_at(line, body, "%w"))
        restrict_range(reader->found, &reader->restricted, TO_NO_APOSTROPHE, body,
                       pattern_match(line, body, "%S+%s?"));
    reader->line.start = reader->line.first = body;
    return false;
}

/* Such a line is not filled, and mostly an example. */
static bool take_indented(markup_reader *reader, size_t after) {
    return reader->line.column > 0 && take_as(reader, WITHIN, AS_FROZEN, after);
}

static const line_rule lines[] = {
    {"^[.']%s*(if|ie|el)", .take = pass_conditions},
    {"^[.']%s*\\[\"#]", WITHIN, .role = AS_QUOTED},
    {"^[.']%s*(de|de1|am|ig)%b", DELIMITS, AS_CODE, .closer = "^.%s*.%b"},
    {"^[.']%s*(EX|Vb)%b", DELIMITS, AS_LISTING, .closer = CLOSER "(EE|Ve)%b"},
    {"^[.']%s*(EQ|PS|SY)%b", DELIMITS, AS_CODE, .closer = "^[.']%s*(EN|PE|YS)%b"},
    {"^[.']%s*ft%s+C", DELIMITS, AS_QUOTED, .closer = CLOSER "ft%b"},
    {"^[.']%s*nf%b", .take = take_unfilled},
    {"^[.']%s*Bd%b", .take = take_display},
    {"^[.']%s*(TS|T&)%b", .take = take_table_format},
    {"^[.']%s*S[HShs]%b", .take = take_section},
    {"^[.']%s*(B|I|BI|BR|IB|IR|RB|RI|SB|SM)%b", .take = take_font_macro},
    {"^[.']%s*(TP|TQ)%b", .take = take_tagged_paragraph},
    {"^[.']%s*IP%b", ALONE, .role = AS_FROZEN},
    {"^[.']%s*", .take = take_other_request},
    {"", .take = take_indented},
};

/* ---- Escapes --------------------------------------------------------------------------------- */

static bool refine_italic(markup_reader *reader, inline_match *match) {
    if (is_phrase(text_between(reader->text, match->inside, match->inside_end)))
        match->role = AS_PROSE;
    return true;
}

/* A special character or a string may be a sign, as \(em is, or part of a word, as \(:u is. */
static bool refine_character(markup_reader *reader, inline_match *match) {
    const span text = {reader->text.bytes, match->end};
    const size_t name = pattern_match(text, match->start, "\\%*?[(%[]?");
    const bool is_within_word = is_ascii_alpha(byte_at(text, match->start - 1)) &&
                                is_ascii_alpha(byte_at(reader->text, match->end));
    const bool is_letter = pattern_is_at(text, name, "[:'`^~,/]") ||
                           pattern_is_at(text, name, "(ss|ae|AE|oe|OE|oa|oA|u0|char|rs)") ||
                           pattern_is_at(text, name, "v%a");
    if (is_letter || (is_within_word && !pattern_is_at(text, name, "(em|en|hy|mi|--)")))
        match->traits = LETTERS;
    return true;
}

/* Only the backslash of \- is dropped, so that \-option is still seen to be one. */
static bool refine_sign(markup_reader *reader, inline_match *match) {
    (void)reader;
    match->inside_end = --match->end;
    return true;
}

/* It reaches to its line's end. */
static bool refine_comment(markup_reader *reader, inline_match *match) {
    match->inside = match->end;
    match->inside_end = match->end =
        find_line_end((span){reader->text.bytes, match->limit}, match->end);
    return true;
}

static const inline_rule inlines[] = {
    {"\\[-._]", .traits = JOINS, .refine = refine_sign},
    {"\\[&%%:|^/,)c\r\n]\n?", .traits = JOINS},
    {"\\f%(C%a", "\\f", AS_QUOTED, .traits = OPEN_ENDED | JOINS},
    {"\\f%[[CV]%a*%]", "\\f", AS_QUOTED, .traits = OPEN_ENDED | JOINS},
    {"\\fC", "\\f", AS_QUOTED, .traits = OPEN_ENDED | JOINS},
    {"\\f[B34]", "\\f", AS_FROZEN, .traits = OPEN_ENDED | JOINS},
    {"\\f%[BI?%]", "\\f", AS_FROZEN, .traits = OPEN_ENDED | JOINS},
    {"\\f%(BI", "\\f", AS_FROZEN, .traits = OPEN_ENDED | JOINS},
    {"\\f[I2]", "\\f", AS_FROZEN, OPEN_ENDED | JOINS, .refine = refine_italic},
    {"\\f%[I%]", "\\f", AS_FROZEN, OPEN_ENDED | JOINS, .refine = refine_italic},
    {"\\[fFmMnsk][-+]?%[[^%[%]]*%]", .traits = JOINS},
    {"\\[fFmMnsk][-+]?%(%S%S", .traits = JOINS},
    {"\\[fFmMnsk][-+]?%S", .traits = JOINS},
    {"\\%*?%[[^%[%]]*%]", .refine = refine_character},
    {"\\%*?%(%S%S", .refine = refine_character},
    {"\\%*%S", .refine = refine_character},
    {"\\[oCN]'[^'\r\n]*'", .traits = LETTERS},
    {"\\%a'[^'\r\n]*'", .role = AS_MARKUP},
    {"\\[\"#]", .role = AS_QUOTED, .refine = refine_comment},
    {"\\[e\\]", .traits = LETTERS},
    {"\\%S?", .role = AS_MARKUP},
};

/* An apostrophe at the start of a line would make a request of it. */
static void guard_line_starts(markup_reader *reader) {
    const span text = reader->text;
    const scan *const found = reader->found;
    for (size_t i = 0; i < found->stretches.count; i++) {
        const stretch part = found->stretches.items[i];
        const span words = {text.bytes, part.end};
        if (part.kind != STRETCH_PROSE || (part.flags & FROZEN) != 0)
            continue;
        for (size_t at = part.start; at < part.end; at = next_line(words, at))
            if ((at == text_start(text) || is_line_end(text.bytes[at - 1])) &&
                pattern_is_at(words, at, "%w"))
                restrict_range(reader->found, &reader->restricted, TO_NO_APOSTROPHE, at,
                               pattern_match(words, at, "%S+%s?"));
    }
}

void scan_man(scan *found) {
    static const markup_grammar grammar = {lines, COUNT_OF(lines), inlines, COUNT_OF(inlines),
                                           .finish = guard_line_starts};
    read_markup(found, &grammar, NULL);
}

void scan_numbered_file(scan *found) {
    const span text = found->text;
    size_t at = text_start(text);
    while (at < text.length && !pattern_is_at(text, at, "[.']%s*%a%a?%b") &&
           !pattern_is_at(text, at, "[.']%s*\\\""))
        at = next_line(text, at);
    if (at < text.length)
        scan_man(found);
    else
        scan_frozen_lines(found, 0, text.length);
}
