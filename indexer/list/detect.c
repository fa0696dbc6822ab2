/* Whatever is guessed here, the output of `gidx dump` must read back unchanged. It has a tab and a
 * plain count on every line, so each guess needs some other sign. */
#include "indexer/list/detect.h"

#include <string.h>

#include "common/table/cell.h"
#include "indexer/list/tally.h"

#define ORDINAL_NAMES "id rank no no. nr nr. index #"
#define TOTAL_NAMES "total totals total: sum summe gesamt"

static bool starts_with(span text, const char *start) {
    return text.length >= strlen(start) && memcmp(text.bytes, start, strlen(start)) == 0;
}

/* The lines of `text` before the one that `inside` points into. */
static span lines_before(span text, const char *inside) {
    const char *const end = memrchr(text.bytes, '\n', (size_t)(inside - text.bytes));
    return (span){text.bytes, end != NULL ? (size_t)(end + 1 - text.bytes) : 0};
}

/* Leaves out a Markdown code fence, and Excel's "sep=" line. */
static span without_frame(span text) {
    list_lines lines = {.rest = text};
    span first;
    if (!next_list_line(&lines, &first) || span_holds(first, '\t'))
        return text;
    if (line_names_separator(first))
        return lines.rest;
    const span trimmed = span_trim_end(lines.rest);
    const span fenced = lines_before(lines.rest, trimmed.bytes + trimmed.length);
    const bool is_fenced = starts_with(first, "```") &&
                           span_equals(span_trim(span_from(lines.rest, fenced.length)), "```");
    return is_fenced ? fenced : text;
}

/* ---- Lists with counts ----------------------------------------------------------------------- */

/* Spares a long plain list the tallies: most of its lines would need a digit, or one a tab. */
static bool may_have_counts(span text) {
    size_t with_digits = 0;
    for (const char *at = text.bytes; (at = strpbrk(at, "0123456789")) != NULL; with_digits++)
        at = strchr(at, '\n');
    size_t rows = 0;
    span line;
    for (list_lines lines = {.rest = text}; next_list_line(&lines, &line);) {
        rows += strspn(line.bytes, ",;\" ") < line.length;
        if (rows > 2 * with_digits + MOST_HEADING_ROWS)
            return span_holds(text, '\t');
    }
    return true;
}

static list_shape counted_shape(const tally *seen) {
    const char separator = seen->form->separator;
    const bool unlike_dump = separator != '\t' || seen->heading_rows > 0 || seen->quoted_counts;
    list_shape shape = {
        .body = seen->body,
        .form = seen->form,
        .strict = separator == '\t' || (separator != ' ' && seen->named),
        .quoted = seen->quoted_entries && (separator == ' ' ? seen->quoted_counts : unlike_dump),
        .grouped = seen->grouped,
    };
    const list_row *const last = &seen->last;
    if (seen->rows > 2 && cell_is_one_of(last->entry, TOTAL_NAMES) &&
        last->count.value == seen->sum - last->count.value) {
        if (unlike_dump)
            shape.body = lines_before(shape.body, last->whole.bytes);
        else
            shape.odd_line = last->whole.bytes;
    }
    return shape;
}

/* ---- Wider tables ---------------------------------------------------------------------------- */

typedef struct {
    span rows;     /* below the header; NULL bytes if there is none */
    bool numbered; /* a column of numbers is there, but not of counts */
} table_body;

static bool read_header(span line, char separator, layout *table, table_body *body) {
    *table = (layout){.name = "a table", .separator = separator};
    body->numbered = false;
    for (size_t column = 1; line.bytes != NULL; column++) {
        const span cell = cell_next(&line, separator);
        const count_kind kind = count_read(cell).kind;
        if (kind == COUNT_WHOLE)
            return false;
        if (kind != COUNT_NONE)
            table->columns = column;
        if (table->entry_column == 0 && cell_is_one_of(cell, ENTRY_NAMES))
            table->entry_column = column;
        if (table->count_column == 0 && cell_is_one_of(cell, COUNT_NAMES))
            table->count_column = column;
        body->numbered = body->numbered || cell_is_one_of(cell, ORDINAL_NAMES) ||
                         (column == 1 && kind == COUNT_NONE);
    }
    return table->entry_column > 0 && table->columns > 1;
}

/* Looks below any titles for a header that names the column of entries. */
static table_body find_table(span text, layout *table) {
    table_body body = {0};
    list_lines lines = {.rest = text};
    span line;
    for (size_t rows = 0; rows < MOST_HEADING_ROWS && next_list_line(&lines, &line); rows++) {
        for (const char *separator = "\t;,"; *separator != '\0'; separator++)
            if ((*separator == '\t' || !span_holds(line, '\t')) &&
                read_header(list_line_indented(&lines, line), *separator, table, &body))
                return (table_body){lines.rest, body.numbered};
        const span bare = line_without_padding(line, ",;");
        if (span_holds(bare, '\t') ||
            (rows > 0 && cell_inside(bare).length > 0 && !may_be_title(bare)))
            break;
    }
    return body;
}

/* ---- Plain lists ----------------------------------------------------------------------------- */

static void find_padding(list_shape *shape) {
    size_t rows = 0;
    char padding = '\0';
    span line;
    for (list_lines lines = {.rest = shape->body}; next_list_line(&lines, &line); rows++) {
        const char last = line.bytes[line.length - 1];
        if ((last != ',' && last != ';') || (rows > 0 && last != padding))
            return;
        padding = last;
    }
    if (rows > 1)
        shape->padding[0] = padding;
}

/* Spreadsheets quote every cell, or just those that hold a separator or a quote. */
static bool has_sheet_quotes(const list_shape *shape) {
    size_t bare = 0;
    size_t quoted = 0;
    size_t needlessly = 0;
    span line;
    if (!span_holds(shape->body, '"'))
        return false;
    for (list_lines lines = {.rest = shape->body}; next_list_line(&lines, &line);) {
        line = line_without_padding(line, shape->padding);
        if (cell_is_quoted(line)) {
            quoted++;
            needlessly += line.length > 2 && strcspn(line.bytes + 1, ",;\"") == line.length - 2;
        } else if (span_holds(line, '"')) {
            return false;
        } else {
            bare += line.length > 0;
        }
    }
    return quoted > 0 && (needlessly == 0 || bare == 0);
}

/* Nothing tells a title from an entry here, so only a sheet's usual header is left out. */
static void find_plain_heading(list_shape *shape, bool is_sheet) {
    list_lines lines = {.rest = shape->body};
    span line;
    for (size_t rows = 0; rows < MOST_HEADING_ROWS && next_list_line(&lines, &line); rows++) {
        const span cell = line_without_padding(line, shape->padding);
        const span below = span_trim_end(lines.rest);
        const bool is_name = cell_is_one_of(cell, ENTRY_NAMES) && below.length > 0;
        if (is_name && is_sheet) {
            shape->body = lines.rest;
            shape->odd_line = NULL;
            return;
        }
        const bool stands_apart = may_be_title(line) && starts_with(below, "\n");
        if (rows == 0 &&
            (is_name || stands_apart || starts_with(line, "# ") || starts_with(line, "{") ||
             starts_with(line, "<?xml") || starts_with(line, "[\"") || span_equals(line, "[")))
            shape->odd_line = line.bytes;
        if (cell_inside(cell).length > 0 && !may_be_title(line))
            return;
    }
}

list_shape detect_shape(span text, gs_list_format format, bool is_sheet, layout *table) {
    if (format == GS_LIST_WORDS)
        return (list_shape){.body = text};
    list_shape shape = {.body = without_frame(text)};
    tally best = {0};
    if (format == GS_LIST_COUNTS || may_have_counts(shape.body))
        best = tally_best(shape.body, &shape.columns);
    const table_body below = find_table(shape.body, table);
    const bool has_layout = best.form != NULL && shape.columns == 0 &&
                            (best.form->separator == '\t' || tally_fits(&best) ||
                             (format == GS_LIST_COUNTS && best.counted > 0));
    const bool is_two_columns =
        has_layout && (best.named || best.counted > 0) && table->columns <= 2 && !below.numbered;
    /* It takes a second sign, since "name, first" may well be an entry. */
    const bool is_table = table->count_column > 0 || below.numbered || is_sheet ||
                          table->separator == '\t' || shape.columns > 0;
    if (below.rows.bytes != NULL && is_table && !is_two_columns) {
        const tally seen = tally_rows(
            (tally){.form = table, .body = below.rows, .heading_rows = 1, .named = true});
        return counted_shape(&seen);
    }
    if (has_layout)
        return counted_shape(&best);
    if (2 * best.counted > best.rows) {
        shape.near = best.form;
        shape.near_rows = best.counted;
        shape.rows = best.rows;
    }
    find_padding(&shape);
    find_plain_heading(&shape, is_sheet);
    shape.quoted = has_sheet_quotes(&shape);
    shape.strict = is_sheet;
    return shape;
}
