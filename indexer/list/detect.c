#include "indexer/list/detect.h"

#include <string.h>

enum { MOST_HEADING_ROWS = 5 };

typedef struct {
    size_t rows;
    size_t counted; /* or with a number that is meant as a count */
    size_t split;   /* with two cells */
    size_t quoted_entries;
    size_t quoted_counts;
    bool grouped;
    size_t leading;       /* rows before the first counted one */
    size_t first_counted; /* its line */
    size_t last_heading;  /* the line of the last leading row that cannot be a bare entry */
    size_t heading_rows;  /* up to that line */
} tally;

bool next_list_line(span *lines, span *line, size_t *number) {
    while (lines->length > 0) {
        const size_t length =
            (size_t)((const char *)memchr(lines->bytes, '\n', lines->length) - lines->bytes);
        *line = span_trim((span){lines->bytes, length});
        *lines = (span){lines->bytes + length + 1, lines->length - length - 1};
        ++*number;
        if (line->length > 0)
            return true;
    }
    return false;
}

static bool holds(span text, char byte) {
    return text.length > 0 && memchr(text.bytes, byte, text.length) != NULL;
}

static bool holds_digit(span text) {
    for (size_t i = 0; i < text.length; i++)
        if (text.bytes[i] >= '0' && text.bytes[i] <= '9')
            return true;
    return false;
}

static tally tally_layout(span lines, layout form) {
    tally seen = {0};
    span line;
    for (size_t number = 0; next_list_line(&lines, &line, &number);) {
        const list_row row = layout_split(form, line);
        if (row.kind == ROW_EMPTY)
            continue;
        seen.rows++;
        seen.split += row.kind != ROW_UNCOUNTED;
        seen.quoted_entries += cell_is_quoted(row.entry);
        seen.quoted_counts += cell_is_quoted(row.count_cell);
        seen.grouped = seen.grouped || row.grouped;
        if (row.kind == ROW_COUNTED || row.kind == ROW_NUMBER) {
            if (seen.counted++ == 0)
                seen.first_counted = number;
        } else if (seen.counted == 0) {
            seen.leading++;
        }
        if (row.kind == ROW_OTHER && seen.rows <= MOST_HEADING_ROWS && seen.counted == 0) {
            seen.last_heading = number;
            seen.heading_rows = seen.rows;
        }
    }
    return seen;
}

/* Rows up to a header are a heading. So are phrases before the first count, if every row after them
 * has one; a single word there is kept as an entry. */
static size_t heading_rows(span lines, const tally *seen, size_t *first_line) {
    size_t rows = seen->heading_rows;
    *first_line = seen->last_heading + 1;
    if (seen->leading > MOST_HEADING_ROWS || seen->leading + seen->counted < seen->rows ||
        seen->counted < 2)
        return rows;
    span line;
    for (size_t number = 0;
         next_list_line(&lines, &line, &number) && number < seen->first_counted;) {
        if (number >= *first_line && (holds(line, ' ') || line.bytes[0] == '#')) {
            *first_line = number + 1;
            rows++;
        }
    }
    return rows;
}

/* Spreadsheets quote every cell, or just those that hold a separator or a quote. */
static bool plain_list_is_quoted(span lines) {
    size_t rows = 0;
    size_t quoted = 0;
    size_t needlessly = 0;
    bool bare_quote = false;
    span line;
    if (!holds(lines, '"'))
        return false;
    for (size_t number = 0; next_list_line(&lines, &line, &number); rows++) {
        if (!cell_is_quoted(line)) {
            bare_quote = bare_quote || holds(line, '"');
            continue;
        }
        const span inside = {line.bytes + 1, line.length - 2};
        quoted++;
        needlessly += !holds(inside, ',') && !holds(inside, ';') && !holds(inside, '"');
    }
    return quoted > 0 && !bare_quote && (needlessly == 0 || quoted == rows);
}

list_shape detect_shape(span lines, gs_list_format format) {
    list_shape shape = {.first_line = 1};
    if (format == GS_LIST_WORDS)
        return shape;
    tally best = {0};
    /* No entry holds a tab, so a tab inside a line settles the separator. */
    const tally by_tab = holds(lines, '\t') ? tally_layout(lines, LAYOUT_TAB) : best;
    const layout first = by_tab.split > 0 ? LAYOUT_TAB : LAYOUT_SEMICOLON;
    const layout end = by_tab.split > 0 ? LAYOUT_SEMICOLON : holds_digit(lines) ? LAYOUTS : first;
    for (layout form = first; form < end; form++) {
        const tally seen = form == LAYOUT_TAB ? by_tab : tally_layout(lines, form);
        if (form == first || seen.counted > best.counted ||
            (best.counted == 0 && form <= LAYOUT_COMMA && seen.split > best.split)) {
            best = seen;
            shape.form = form;
        }
    }
    size_t first_line = 1;
    const size_t heading = best.counted > 0 ? heading_rows(lines, &best, &first_line) : 0;
    const size_t body = best.rows - heading;
    const bool by_spaces = shape.form >= LAYOUT_SPACE;
    /* "New York" above "route 66" is no header; a phrase may be one only above several counts. */
    const bool fits = best.counted > 0 && 10 * best.counted >= 9 * body &&
                      (!by_spaces || heading == 0 || body > heading);
    shape.counted = by_tab.split > 0 || fits || (format == GS_LIST_COUNTS && best.counted > 0);
    shape.rows = best.rows;
    shape.counted_rows = best.counted;
    if (!shape.counted) {
        shape.quoted = plain_list_is_quoted(lines);
        shape.several_columns = !by_spaces && best.rows > 1 && best.split == best.rows;
        return shape;
    }
    shape.first_line = first_line;
    shape.grouped = best.grouped;
    /* What `gidx dump` writes must read back unchanged, and it has no heading or quoted count. */
    shape.quoted =
        best.quoted_entries > 0 && (shape.form == LAYOUT_SEMICOLON || shape.form == LAYOUT_COMMA ||
                                    best.quoted_counts > 0 || (!by_spaces && heading > 0));
    return shape;
}
