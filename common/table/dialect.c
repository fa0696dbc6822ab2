#include "common/table/dialect.h"

#include "common/table/cell.h"

static span line_below(const split_row *row, span text) {
    const span rest =
        span_trim(span_from(text, (size_t)(row->text.bytes - text.bytes) + row->text.length));
    return (span){rest.bytes, line_length(rest)};
}

/* A title may hold a bar, but is then narrower than the rows. */
static const split_row *find_head(const first_rows *seen, span text) {
    const split_row *const second = seen->rows + (seen->count > 1);
    const bool is_title = span_holds(seen->rows->text, ' ') && !seen->rows->is_framed &&
                          !line_is_ruling(line_below(seen->rows, text));
    return is_title && (seen->rows->count < seen->columns || second->is_framed) &&
                   (!second->is_framed || line_is_ruling(line_below(second, text)))
               ? second
               : seen->rows;
}

/* As in "id | name". */
static bool has_spaced_bars(span line) {
    for (size_t at = 0; at < line.length; at++)
        if (line.bytes[at] == '|' && ((at > 0 && line.bytes[at - 1] != ' ') ||
                                      (at + 1 < line.length && line.bytes[at + 1] != ' ')))
            return false;
    return true;
}

void dialect_find_bars(table_dialect *dialect, const first_rows *seen, span text) {
    const split_row *const head = find_head(seen, text);
    const span below = line_below(head, text);
    dialect->is_ruled = line_is_ruling(below);
    dialect->is_tight = !dialect->is_ruled && !has_spaced_bars(head->text);
    /* Under "--|--" a table is Markdown, where any row may have a frame. */
    const bool is_bare_markdown =
        dialect->is_ruled && below.bytes[0] != '|' && span_holds(below, '|');
    if (head->is_framed) {
        dialect->frame = FRAME_ALWAYS;
    } else if (!is_bare_markdown) {
        dialect->frame = FRAME_IF_TOO_WIDE;
        dialect->columns = MAX(seen->columns, head->count);
    }
}

static bool has_escaped_bar(span text) {
    for (size_t at = 1; at < text.length; at++)
        if (text.bytes[at] == '|' && text.bytes[at - 1] == '\\')
            return true;
    return false;
}

static bool has_one_reading(const split_row *row, const table_dialect *dialect) {
    return !row->has_breaks && !row->has_quoted_separator &&
           !(dialect->is_tight && has_escaped_bar(row->text));
}

static void find_widths(table_dialect *dialect, const first_rows *seen) {
    size_t narrowest = SIZE_MAX;
    size_t widest = 0;
    for (const split_row *row = seen->rows; row < seen->rows + seen->count; row++) {
        if (has_one_reading(row, dialect)) {
            narrowest = MIN(narrowest, row->count);
            widest = MAX(widest, row->count);
        }
    }
    /* Without such rows the first one must do. A table has two columns at least. */
    dialect->widest = MAX(widest > 1 ? widest : seen->rows->count, 2);
    dialect->narrowest = MIN(narrowest, dialect->widest);
}

/* A writer of CSV leaves no quote in a bare cell. It shows itself by quoting a whole header, or a
 * cell that needs it. */
static bool is_written_as_csv(const table_dialect *dialect, const first_rows *seen) {
    bool shows = false;
    for (const split_row *row = seen->rows; row < seen->rows + seen->count; row++) {
        size_t quoted = 0;
        for (size_t column = 0; column < row->count; column++) {
            const span cell = row_cell(seen->cells, row, column);
            if (!cell_is_quoted(cell) && span_holds(cell, '"'))
                return false;
            quoted += cell_is_quoted(cell);
            shows = shows || span_holds(cell_inside(cell), '"');
        }
        shows = shows || (row == seen->rows && quoted == row->count && quoted > 1) ||
                (row->count == dialect->widest && row->has_breaks != row->has_quoted_separator);
    }
    return shows;
}

void dialect_find_quoting(table_dialect *dialect, const first_rows *seen) {
    find_widths(dialect, seen);
    dialect->quotes_cells = is_written_as_csv(dialect, seen);
}
