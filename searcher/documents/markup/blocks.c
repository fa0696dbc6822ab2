/* Goes through a markup's lines, and gathers its paragraphs. */
#include "searcher/documents/markup/reader.h"
#include "searcher/documents/plain.h"

static void move_first(span text, markup_line *line, size_t to) {
    enum { TAB_STOP = 8 };
    for (; line->first < to; line->first++)
        line->column += text.bytes[line->first] == '\t' ? TAB_STOP - line->column % TAB_STOP : 1;
}

markup_line line_at(span text, size_t start) {
    markup_line line = {.start = start, .first = start, .end = find_line_end(text, start)};
    line.next = MIN(line.end + 1 + text_has(text, line.end, "\r\n"), text.length);
    while (line.end > start && is_white(text.bytes[line.end - 1]))
        line.end--;
    move_first(text, &line, skip_blanks((span){text.bytes, line.end}, start));
    return line;
}

bool line_is_rule(span text, const markup_line *line) {
    const char sign = byte_at(text, line->first);
    if (sign <= ' ' || (unsigned char)sign > '~' || is_ascii_alnum(sign))
        return false;
    size_t at = line->first;
    while (at < line->end && text.bytes[at] == sign)
        at++;
    return at == line->end;
}

static size_t match_line(const markup_reader *reader, const markup_line *line,
                         const char *pattern) {
    const span text = {reader->text.bytes, line->end};
    if (*pattern == '\0')
        return line->first;
    if (*pattern == '^' && line->first > line->start)
        return NO_MATCH;
    pattern += *pattern == '^';
    return reader->grammar->is_in_any_case ? pattern_match_any_case(text, line->first, pattern)
                                           : pattern_match(text, line->first, pattern);
}

/* ---- Where blocks end ------------------------------------------------------------------------ */

markup_line find_closing_line(const markup_reader *reader, const char *closer) {
    const span text = reader->text;
    const span opener = text_between(text, reader->line.start, reader->line.end);
    markup_line line = line_at(text, reader->line.next);
    while (line.start < text.length &&
           (closer != NULL ? match_line(reader, &line, closer) == NO_MATCH
                           : span_compare(opener, text_between(text, line.start, line.end)) != 0))
        line = line_at(text, line.next);
    return line;
}

size_t indented_end(const markup_reader *reader, size_t column) {
    markup_line line = line_at(reader->text, reader->line.next);
    while (line.start < reader->text.length && (line_is_blank(&line) || line.column > column))
        line = line_at(reader->text, line.next);
    return line.start;
}

size_t blank_line_after(const markup_reader *reader) {
    markup_line line = line_at(reader->text, reader->line.next);
    while (!line_is_blank(&line))
        line = line_at(reader->text, line.next);
    return line.start;
}

/* ---- Paragraphs and blocks ------------------------------------------------------------------- */

static void end_paragraph(markup_reader *reader) {
    markup_paragraph *const paragraph = &reader->paragraph;
    if (paragraph->is_open)
        scan_inlines(reader, AS_PROSE, paragraph->start, paragraph->last_line.next);
    paragraph->is_open = false;
}

void end_block(markup_reader *reader) {
    end_paragraph(reader);
    reader->paragraph.lines = 0;
    scan_block(reader->found);
}

static void add_to_paragraph(markup_reader *reader, size_t start, bool hangs) {
    markup_paragraph *const paragraph = &reader->paragraph;
    const markup_line *const line = &reader->line;
    if (!paragraph->is_open)
        *paragraph = (markup_paragraph){
            .start = start, .is_open = true, .is_item = reader->is_marked || hangs};
    paragraph->last_line = *line;
    paragraph->hangs = hangs;
    paragraph->lines++;
    /* Authors forget to mark their examples. */
    if (start < line->end && line_looks_like_code(text_between(reader->text, start, line->end)))
        restrict_range(reader->found, &reader->restricted, TO_FROZEN, start, line->end);
}

static void scan_lines(markup_reader *reader, text_role role, size_t start, size_t end) {
    if (role == AS_LISTING)
        scan_text(reader->found, STRETCH_QUOTED, 0, start, end);
    else if (role == AS_FROZEN)
        scan_frozen_lines(reader->found, start, end);
    else
        scan_inlines(reader, role, start, end);
    scan_block(reader->found);
}

void take_block(markup_reader *reader, text_role role, size_t start, size_t end) {
    end_block(reader);
    scan_lines(reader, role, start, end);
    if (end == reader->text.length)
        scan_leave_open(reader->found, reader->line.start);
    reader->line.next = end;
}

void freeze_lines(markup_reader *reader, size_t start, size_t end) {
    end_block(reader);
    restrict_range(reader->found, &reader->restricted, TO_FROZEN, start, end);
    reader->frozen_until = MAX(reader->frozen_until, end);
    if (end == reader->text.length)
        scan_leave_open(reader->found, reader->line.start);
}

bool take_delimited(markup_reader *reader, text_role role, const char *closer) {
    const markup_line closing = find_closing_line(reader, closer);
    const bool is_closed = closing.start < reader->text.length;
    /* If nothing closes it, its author meant it to end somewhere. */
    const size_t sure_end = is_closed ? closing.start : blank_line_after(reader);
    end_block(reader);
    scan_lines(reader, role, reader->line.next, sure_end);
    take_block(reader, MAX(role, AS_QUOTED), sure_end, closing.start);
    reader->line.next = closing.next;
    return true;
}

static void take_cells(markup_reader *reader, text_role role, size_t start) {
    const span line = up_to_line_end(reader);
    for (size_t end = 0; start < line.length; start = end + 1) {
        end = find_text(line, start, span_of("|"));
        scan_inlines(reader, role, start, end);
        scan_block(reader->found);
    }
}

bool take_as(markup_reader *reader, line_effect effect, text_role role, size_t after) {
    markup_line *const line = &reader->line;
    if (effect == WITHIN) {
        end_paragraph(reader);
        scan_gap(reader->found);
        scan_inlines(reader, role, after, line->end);
        scan_gap(reader->found);
        return true;
    }
    end_block(reader);
    const size_t first_stretch = reader->found->stretches.count;
    const size_t start = skip_blanks(up_to_line_end(reader), after);
    if (effect == LEADS) {
        add_to_paragraph(reader, start, true);
    } else if (effect == CELLS) {
        take_cells(reader, role, start);
    } else if (effect == INDENTS) {
        take_block(reader, role, start, indented_end(reader, line->column));
    } else if (effect == TO_BLANK) {
        take_block(reader, role, start, blank_line_after(reader));
    } else {
        scan_inlines(reader, role, start, line->end);
        scan_block(reader->found);
    }
    if (effect == HEADING)
        anchors_add_target(reader->found, &reader->anchors, first_stretch);
    return true;
}

/* ---- Lines ----------------------------------------------------------------------------------- */

static uint64_t rules_for_line(markup_reader *reader) {
    const markup_grammar *const grammar = reader->grammar;
    const char byte = reader->text.bytes[reader->line.first];
    uint64_t *const rules = &reader->line_rules_at[(unsigned char)byte];
    if (*rules != 0)
        return *rules;
    *rules = UINT64_C(1) << MOST_RULES;
    for (size_t i = 0; i < grammar->line_count; i++) {
        const char *const start = grammar->lines[i].start;
        *rules |= (uint64_t)pattern_may_start(start + (*start == '^'), byte) << i;
    }
    return *rules;
}

/* What looks like an item's mark in the midst of a paragraph is text. */
static bool may_start_item(const markup_reader *reader) {
    const markup_paragraph *const paragraph = &reader->paragraph;
    return !paragraph->is_open || paragraph->is_item ||
           paragraph->last_line.column != reader->line.column;
}

/* Gives false if it has only passed a mark. */
static bool take_line(markup_reader *reader) {
    markup_line *const line = &reader->line;
    const uint64_t rules = rules_for_line(reader);
    const line_rule *rule = reader->grammar->lines;
    for (uint64_t left = rules & ~(UINT64_C(1) << MOST_RULES); left != 0; left >>= 1, rule++) {
        const size_t after = (left & 1) != 0 ? match_line(reader, line, rule->start) : NO_MATCH;
        if (after == NO_MATCH)
            continue;
        if (rule->take != NULL) {
            if (rule->take(reader, after))
                return true;
        } else if (rule->effect == DELIMITS) {
            return take_delimited(reader, rule->role, rule->closer);
        } else if (rule->effect != MARKS) {
            return take_as(reader, rule->effect, rule->role, after);
        } else if (may_start_item(reader)) {
            end_block(reader);
            move_first(reader->text, line, skip_blanks(up_to_line_end(reader), after));
            reader->is_marked = true;
            return line_is_blank(line);
        }
    }
    add_to_paragraph(reader, line->first, false);
    return true;
}

void read_markup(scan *found, const markup_grammar *grammar, void *state) {
    markup_reader reader = {
        .found = found, .text = found->text, .grammar = grammar, .state = state};
    inlines_prepare(&reader);
    for (size_t at = text_start(reader.text); at < reader.text.length; at = reader.line.next) {
        reader.line = line_at(reader.text, at);
        reader.is_marked = false;
        const bool is_blank_line = line_is_blank(&reader.line);
        if (is_blank_line) {
            end_paragraph(&reader);
            scan_block(found);
        }
        while (!is_blank_line && !take_line(&reader)) {
        }
        reader.after_blank = is_blank_line;
    }
    end_paragraph(&reader);
    if (grammar->finish != NULL)
        grammar->finish(&reader);
    anchors_freeze(found, &reader.anchors);
    restrictions_apply(found, &reader.restricted);
}
