/* Typst. Markup, code and maths nest within each other, so it keeps a stack of modes. */
#include "searcher/documents/listing.h"
#include "searcher/documents/markup/markup.h"
#include "searcher/documents/markup/pattern.h"
#include "searcher/documents/plain.h"
#include "searcher/documents/restrictions.h"

typedef enum {
    IN_MARKUP,
    IN_MATHS,
    IN_BRACKETS,   /* code within () or {} */
    IN_EXPRESSION, /* #name.field(...)[...], up to anything else */
    IN_STATEMENT,  /* #let and its like, up to the line's end */
    IN_CONTROL     /* #if, #for or #while, up to the end of its body */
} typst_mode;

typedef struct {
    scan *found;
    span text;
    size_t at;
    size_t taken; /* the text from here to `at` is the mode's own */
    u8_vec modes; /* above the markup of the whole file */
    size_t code_modes;
    size_t outermost_code_at;
} typst_reader;

static typst_mode mode_of(const typst_reader *reader) {
    return reader->modes.count > 0 ? reader->modes.items[reader->modes.count - 1] : IN_MARKUP;
}

/* Scans the mode's text so far, and passes over the markup from there to `end`. */
static void pass(typst_reader *reader, size_t end) {
    if (mode_of(reader) == IN_MARKUP)
        scan_running_text(reader->found, STRETCH_PROSE, 0, reader->taken, reader->at);
    else
        scan_text(reader->found, STRETCH_CODE, 0, reader->taken, reader->at);
    reader->taken = reader->at = MIN(end, reader->text.length);
}

static void enter(typst_reader *reader, typst_mode mode, size_t end) {
    if (mode != IN_MARKUP && reader->code_modes++ == 0)
        reader->outermost_code_at = reader->at;
    pass(reader, end);
    scan_gap(reader->found);
    if (!vec_push(&reader->modes, (uint8_t)mode))
        reader->found->out_of_memory = true;
}

static void leave(typst_reader *reader, size_t end) {
    pass(reader, end);
    scan_gap(reader->found);
    reader->code_modes -= mode_of(reader) != IN_MARKUP;
    reader->modes.count -= reader->modes.count > 0;
}

/* Leaves a block, and with it the #if or the loop whose body it was. */
static void leave_block(typst_reader *reader) {
    const bool may_be_body = reader->text.bytes[reader->at] != ')';
    leave(reader, reader->at + 1);
    if (may_be_body && mode_of(reader) == IN_CONTROL &&
        !pattern_is_at(reader->text, reader->at, "%s*(else|{|[)"))
        leave(reader, reader->at);
}

/* ---- What all modes share -------------------------------------------------------------------- */

static void take_inside(typst_reader *reader, stretch_kind kind, size_t start, size_t end,
                        size_t closer_length) {
    const size_t opener = reader->at;
    pass(reader, end + closer_length);
    scan_gap(reader->found);
    if (kind == STRETCH_PROSE)
        scan_running_text(reader->found, kind, FROZEN, start, end);
    else
        scan_text(reader->found, kind, 0, start, end);
    scan_gap(reader->found);
    if (end == reader->text.length && closer_length > 0)
        scan_leave_open(reader->found, opener);
}

static size_t block_comment_end(span text, size_t at) {
    for (size_t depth = 1; at < text.length; at++) {
        if (text_has(text, at, "*/") && --depth == 0)
            return at;
        depth += text_has(text, at, "/*");
        at += text_has(text, at, "/*") || text_has(text, at, "*/");
    }
    return text.length;
}

static bool take_comment(typst_reader *reader) {
    const span text = reader->text;
    const size_t start = reader->at + strlen("//");
    if (text_has(text, reader->at, "//"))
        take_inside(reader, STRETCH_PROSE, start, find_line_end(text, start), 0);
    else if (text_has(text, reader->at, "/*"))
        take_inside(reader, STRETCH_PROSE, start, block_comment_end(text, start), strlen("*/"));
    else
        return false;
    return true;
}

static void take_string(typst_reader *reader) {
    const span text = reader->text;
    const size_t start = reader->at + 1;
    size_t end = start;
    while (end < text.length && text.bytes[end] != '"')
        end = MIN(end + 1 + (text.bytes[end] == '\\'), text.length);
    const bool is_phrase = span_holds(text_between(text, start, end), ' ');
    take_inside(reader, is_phrase ? STRETCH_PROSE : STRETCH_CODE, start, end, 1);
}

static void take_raw(typst_reader *reader) {
    const span text = reader->text;
    const size_t opener = reader->at;
    const size_t start = pattern_match(text, opener, "`+");
    const size_t marks = start - opener;
    size_t end = start;
    for (size_t run = 0; marks != 2 && run < marks && end < text.length; end++)
        run = text.bytes[end] == '`' ? run + 1 : 0;
    pass(reader, end);
    const bool is_closed = marks == 2 || (end - start >= marks && text.bytes[end - 1] == '`');
    const size_t sure_end = is_closed ? end : find_blank_line(text, start);
    if (marks > 2)
        scan_listing(reader->found, start, sure_end);
    else
        scan_text(reader->found, STRETCH_CODE, 0, start, sure_end);
    scan_text(reader->found, STRETCH_QUOTED, 0, sure_end, end);
    if (!is_closed)
        scan_leave_open(reader->found, opener);
}

/* At a #. */
static void enter_code(typst_reader *reader) {
    const span text = reader->text;
    size_t start = reader->at + 1;
    if (pattern_is_at(text, start, "context%s"))
        start = pattern_match(text, start, "context%s+");
    const size_t end = pattern_match(text, start, "%w*");
    const span word = text_between(text, start, end);
    enter(reader,
          is_listed(word, " let set show import include return ") ? IN_STATEMENT
          : is_listed(word, " if for while ")                     ? IN_CONTROL
                                                                  : IN_EXPRESSION,
          start);
    reader->at = end;
    if (end == start && byte_at(text, end) == '"')
        take_string(reader);
    else if (end == start && byte_at(text, end) == '{')
        enter(reader, IN_BRACKETS, end + 1);
}

/* ---- The modes ------------------------------------------------------------------------------- */

static void step_in_code(typst_reader *reader) {
    const typst_mode mode = mode_of(reader);
    const char byte = reader->text.bytes[reader->at];
    if (byte == '(' || byte == '{') {
        enter(reader, IN_BRACKETS, reader->at + 1);
    } else if (byte == '[') {
        enter(reader, IN_MARKUP, reader->at + 1);
        scan_block(reader->found);
    } else if (byte == '$') {
        enter(reader, IN_MATHS, reader->at + 1);
    } else if (byte == '"') {
        take_string(reader);
    } else if (byte == '`') {
        take_raw(reader);
    } else if (mode == IN_BRACKETS && is_among(byte, ")}")) {
        leave_block(reader);
    } else if (mode != IN_BRACKETS && is_among(byte, "];\r\n")) {
        leave(reader, reader->at);
    } else if (byte != '/' || !take_comment(reader)) {
        reader->at++;
    }
}

static void step_in_expression(typst_reader *reader) {
    if (is_among(reader->text.bytes[reader->at], "(["))
        step_in_code(reader);
    else if (pattern_is_at(reader->text, reader->at, ".[%a_]"))
        reader->at = pattern_match(reader->text, reader->at, ".%w+");
    else
        leave(reader, reader->at);
}

static void step_in_maths(typst_reader *reader) {
    const char byte = reader->text.bytes[reader->at];
    if (byte == '$')
        leave(reader, reader->at + 1);
    else if (byte == '#')
        enter_code(reader);
    else if (byte == '"')
        take_string(reader);
    else if (byte != '/' || !take_comment(reader))
        reader->at = MIN(reader->at + 1 + (byte == '\\'), reader->text.length);
}

/* A blank line, a heading or an item starts a block. */
static void take_line_end(typst_reader *reader) {
    const span text = reader->text;
    const size_t next = next_line(text, reader->at);
    const size_t first = skip_blanks(text, next);
    const size_t mark_end = pattern_match(text, first, "[-+/=]+%s");
    reader->at = next;
    if (mark_end != NO_MATCH || is_line_end(byte_at(text, first))) {
        pass(reader, mark_end != NO_MATCH ? mark_end : first);
        scan_block(reader->found);
    }
}

static void step_in_markup(typst_reader *reader) {
    const span text = reader->text;
    while (reader->at < text.length && !is_among(text.bytes[reader->at], "#$`[]\\/:<@*_\r\n"))
        reader->at++;
    const size_t at = reader->at;
    const char byte = byte_at(text, at);
    const bool is_in_word =
        is_ascii_alnum(byte_at(text, at - 1)) && is_ascii_alnum(byte_at(text, at + 1));
    const size_t label_end = byte == '<'   ? pattern_match(text, at, "<[%w:.]+>")
                             : byte == '@' ? pattern_match(text, at, "@[%w:.]+")
                                           : NO_MATCH;
    if (byte == '#') {
        enter_code(reader);
    } else if (byte == '$' || byte == '[') {
        enter(reader, byte == '$' ? IN_MATHS : IN_MARKUP, at + 1);
    } else if (byte == ']') {
        leave_block(reader);
    } else if (byte == '`') {
        take_raw(reader);
    } else if (is_line_end(byte)) {
        take_line_end(reader);
    } else if (label_end != NO_MATCH) {
        pass(reader, label_end);
        scan_gap(reader->found);
    } else if (is_among(byte, "*_") && !is_in_word) {
        pass(reader, at + 1);
    } else if (text_has(text, at, "://")) {
        reader->at = pattern_match(text, at, "[^%s\r\n%[%]]+");
    } else if (text_has(text, at, "\\u{")) {
        pass(reader, pattern_match(text, at, "\\u{%w*}?"));
        scan_letters(reader->found);
    } else if (byte == '\\') { /* the sign after it stays in the text */
        pass(reader, at + 1);
        reader->at = MIN(at + 2, text.length);
    } else if (byte != '/' || !take_comment(reader)) {
        reader->at = MIN(at + 1, text.length);
    }
}

/* What follows code that never ends was not all meant as code. */
static void doubt_unclosed_code(typst_reader *reader) {
    scan *const found = reader->found;
    const size_t doubt_at = find_blank_line(reader->text, reader->outermost_code_at);
    scan_leave_open(found, reader->outermost_code_at);
    for (size_t i = 0; i < found->stretches.count; i++)
        if (found->stretches.items[i].end > doubt_at &&
            found->stretches.items[i].kind == STRETCH_CODE)
            found->stretches.items[i].kind = STRETCH_QUOTED;
}

void scan_typst(scan *found) {
    typst_reader reader = {.found = found, .text = found->text};
    while (reader.at < reader.text.length && !found->out_of_memory) {
        const typst_mode mode = mode_of(&reader);
        if (mode == IN_MARKUP)
            step_in_markup(&reader);
        else if (mode == IN_MATHS)
            step_in_maths(&reader);
        else if (mode == IN_EXPRESSION)
            step_in_expression(&reader);
        else
            step_in_code(&reader);
    }
    while (mode_of(&reader) >= IN_EXPRESSION)
        leave(&reader, reader.at);
    pass(&reader, reader.at);
    if (reader.code_modes > 0)
        doubt_unclosed_code(&reader);
    vec_free(&reader.modes);
    restrictions none = {0};
    restrictions_apply(found, &none);
}
