#include "searcher/documents/markup/rst_tables.h"

/* A cell's lines are read one by one, which is safe only while they hold no block, and no markup
 * that goes on in the next. */
static bool is_simple(span cell) {
    size_t marks = 0;
    for (size_t at = 0; at < cell.length; at++)
        marks += cell.bytes[at] == '`' && byte_at(cell, at + 1) != '`';
    cell = span_trim(cell);
    return marks % 2 == 0 && find_text(cell, 0, span_of("::")) == cell.length &&
           !pattern_is_at(cell, 0, "(..|>>>|__)%b") && !pattern_is_at(cell, 0, ":[^:`]+:%b");
}

static void take_cell(markup_reader *reader, text_role role, size_t start, size_t end) {
    scan_inlines(reader, role, start, end);
    scan_block(reader->found);
}

bool take_grid_table(markup_reader *reader, size_t after) {
    const span text = reader->text;
    (void)after;
    end_block(reader);
    markup_line line = line_at(text, reader->line.next);
    for (; is_among(byte_at(text, line.first), "+|"); line = line_at(text, line.next)) {
        const span row = {text.bytes, line.end};
        for (size_t start = line.first + 1, end = 0; start < line.end; start = end + 1) {
            end = find_text(row, start, span_of("|"));
            take_cell(reader, AS_FROZEN, start, end);
        }
    }
    take_block(reader, AS_MARKUP, line.start, line.start);
    return true;
}

/* The place of the line's letter in that column. Wide letters and tabs are not counted rightly, so
 * a line with one has no such place. */
static size_t place_of_column(span text, const markup_line *line, size_t column) {
    enum { FIRST_WIDE_LEAD = 0xE3 };
    size_t at = line->start;
    for (; at < line->end && (column > 0 || utf8_is_continuation(text.bytes[at])); at++) {
        if (text.bytes[at] == '\t' || (unsigned char)text.bytes[at] >= FIRST_WIDE_LEAD)
            return line->end;
        column -= !utf8_is_continuation(text.bytes[at]);
    }
    return at == line->start || is_blank(text.bytes[at - 1]) ? at : line->end;
}

/* The last column may be of any width. A border that a blank line follows ends the table. */
bool take_simple_table(markup_reader *reader, size_t after) {
    const span text = reader->text;
    const markup_line top = reader->line;
    size_t last_column = after - top.start;
    while (text.bytes[top.start + last_column - 1] == '=')
        last_column--;
    end_block(reader);
    bool is_row_simple = true;
    bool after_border = false;
    markup_line line = line_at(text, top.next);
    for (; line.start < text.length &&
           (line_is_blank(&line) ? !after_border : line.column >= top.column);
         line = line_at(text, line.next)) {
        after_border = pattern_is_at((span){text.bytes, line.end}, line.first, "=[= ]*$");
        if (line_is_blank(&line))
            continue;
        const size_t last_cell = place_of_column(text, &line, last_column);
        is_row_simple = (is_row_simple || line.column == top.column) &&
                        is_simple(text_between(text, line.start, last_cell)) &&
                        is_simple(text_between(text, last_cell, line.end));
        take_cell(reader, AS_FROZEN, line.start, last_cell);
        take_cell(reader, is_row_simple ? AS_PROSE : AS_FROZEN, last_cell, line.end);
    }
    take_block(reader, AS_MARKUP, line.start, line.start);
    return true;
}
