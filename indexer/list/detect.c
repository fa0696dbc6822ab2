/* Whatever is guessed here, the output of `gidx dump` must read back unchanged. It has a tab and a
 * plain count on every line, so each guess needs some other sign. */
#include "indexer/list/detect.h"

#include <string.h>

#include "common/base/strings.h"
#include "common/table/cell.h"
#include "common/table/names.h"
#include "common/table/sample.h"
#include "indexer/list/tally.h"

#define TOTAL_NAMES "total totals total: sum summe gesamt"

static bool starts_with(span text, const char *start) {
    return span_starts_with(text, span_of(start));
}

/* The lines of `text` before the one that `inside` points into. */
static span lines_before(span text, const char *inside) {
    const char *const end = find_last_byte(text.bytes, '\n', (size_t)(inside - text.bytes));
    return (span){text.bytes, end != NULL ? (size_t)(end + 1 - text.bytes) : 0};
}

span without_frame(span text) {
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
    enum { FEWEST_IN_STEP = 3, FEWEST_NUMBERED = 5 };
    shape.in_step = !seen->named && seen->in_step == seen->rows && seen->rows >= FEWEST_IN_STEP;
    shape.labelled = seen->labelled ||
                     (shape.in_step && seen->form->count_first && seen->rows >= FEWEST_NUMBERED);
    const list_row *const last = &seen->last;
    if (seen->rows > 2 && cell_is_one_of(last->entry, TOTAL_NAMES) &&
        last->count.value == seen->sum - last->count.value) {
        if (unlike_dump)
            shape.body = lines_before(shape.body, last->whole.bytes);
        else
            shape.odd_line = last->whole.bytes;
    }
    if (seen->unfit > 0 && !shape.labelled)
        shape.scale = scale_choose(shape.body, shape.form, false);
    return shape;
}

list_shape picked_shape(span text, bool of_ranks) {
    const tally seen =
        tally_rows((tally){.form = list_layouts, .body = text, .heading_rows = 1, .named = true});
    list_shape shape = counted_shape(&seen);
    shape.is_picked = true;
    if (of_ranks)
        shape.scale = scale_choose(shape.body, shape.form, true);
    return shape;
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
        const bool is_name = names_entries(cell) && below.length > 0;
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

list_shape detect_shape(span text, gs_list_format format, bool is_sheet) {
    if (format == GS_LIST_WORDS)
        return (list_shape){.body = text};
    list_shape shape = {.body = without_frame(text)};
    tally best = {0};
    if (format == GS_LIST_COUNTS || may_have_counts(shape.body))
        best = tally_best(shape.body, &shape.columns);
    const bool has_layout = best.form != NULL && shape.columns == 0 &&
                            (best.form->separator == '\t' || tally_fits(&best) ||
                             (format == GS_LIST_COUNTS && best.counted > 0));
    if (has_layout) {
        shape = counted_shape(&best);
        shape.has_counts = best.named || best.counted > 0;
        return shape;
    }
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
