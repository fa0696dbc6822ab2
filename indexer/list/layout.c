#include "indexer/list/layout.h"

#include <string.h>

#include "common/base/strings.h"
#include "common/table/cell.h"

const layout list_layouts[LAYOUTS] = {
    {.name = "word<TAB>count", .separator = '\t'},
    {.name = "count<TAB>word", .separator = '\t', .count_first = true},
    {.name = "word;count", .separator = ';'},
    {.name = "count;word", .separator = ';', .count_first = true},
    {.name = "word,count", .separator = ','},
    {.name = "count,word", .separator = ',', .count_first = true},
    {.name = "word count", .separator = ' '},
    {.name = "count word", .separator = ' ', .count_first = true},
};

/* Cuts the row at the separator from `start` to `end`. */
static void cut(const layout *form, size_t start, size_t end, list_row *row) {
    const span before = span_trim((span){row->whole.bytes, start});
    const span after = span_trim(span_from(row->whole, end));
    row->entry = form->count_first ? after : before;
    row->count_cell = form->count_first ? before : after;
    row->count = count_read(row->count_cell);
}

/* The count reaches no further than the nearest plain space. Other spaces on the way either group
 * its digits or end it: the longest reading wins. */
static void split_at_space(const layout *form, list_row *row) {
    const span line = row->whole;
    const char *const plain = form->count_first ? memchr(line.bytes, ' ', line.length)
                                                : find_last_byte(line.bytes, ' ', line.length);
    const size_t limit = plain != NULL ? (size_t)(plain - line.bytes) : 0;
    const size_t end = plain != NULL && form->count_first ? limit + 1 : line.length;
    bool after_space = false;
    for (size_t at = form->count_first ? 0 : limit, size = 0; at < end; at += size) {
        uint32_t letter = 0;
        size = utf8_decode(line.bytes + at, line.length - at, &letter);
        if (letter_is_space(letter) && !after_space) {
            list_row reading = *row;
            cut(form, at, at + size, &reading);
            reading.cells = 2;
            if (row->count.kind != COUNT_WHOLE ||
                (form->count_first && reading.count.kind == COUNT_WHOLE))
                *row = reading;
        }
        after_space = letter_is_space(letter);
    }
}

static void split_at_separator(const layout *form, list_row *row) {
    size_t next_cell = 0;
    for (span rest = row->whole;; row->cells++) {
        const span cell = cell_inside(cell_next(&rest, form->separator));
        row->has_number = row->has_number || (cell.length > 0 && is_digit(cell.bytes[0]) &&
                                              count_read(cell).kind <= COUNT_UNFIT);
        if (rest.bytes == NULL)
            break;
        if (next_cell == 0 || !form->count_first)
            next_cell = row->whole.length - rest.length;
    }
    if (next_cell > 0)
        cut(form, next_cell - 1, next_cell, row);
}

list_row layout_split(const layout *form, span line) {
    if (form->separator != ' ')
        line = line_without_padding(line, (const char[]){form->separator, '\0'});
    if (span_equals(line, "\"\""))
        line.length = 0;
    list_row row = {.whole = line, .entry = line, .count_cell = {"", 0}, .cells = 1};
    if (form->separator == ' ')
        split_at_space(form, &row);
    else
        split_at_separator(form, &row);
    return row;
}
