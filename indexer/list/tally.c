#include "indexer/list/tally.h"

#include "common/table/cell.h"
#include "common/table/names.h"
#include "common/table/sample.h"

static bool is_counted(const list_row *row) {
    return row->count.kind == COUNT_WHOLE || row->count.kind == COUNT_UNFIT;
}

/* Whether a blank line follows the one last taken, in a text that is not double-spaced. */
static bool stands_apart(list_lines lines) {
    const size_t first = lines.number;
    span line;
    if (!next_list_line(&lines, &line) || lines.number == first + 1)
        return false;
    const size_t second = lines.number;
    return next_list_line(&lines, &line) && lines.number == second + 1;
}

static bool is_followed_by_count(list_lines lines, const layout *form) {
    for (span line; next_list_line(&lines, &line);) {
        const list_row row = layout_split(form, line);
        if (row.whole.length > 0)
            return is_counted(&row);
    }
    return false;
}

/* A heading reaches to a row that names the columns or, failing that, to the last row above the
 * first count that could be a header or, if `with_titles`, a title. */
static tally find_heading(span text, const layout *form, bool with_titles) {
    tally found = {.form = form, .body = text};
    bool counts_began = false;
    span line;
    size_t rows = 0;
    for (list_lines lines = {.rest = text};
         rows < MOST_HEADING_ROWS && next_list_line(&lines, &line);) {
        const list_row row = layout_split(form, line);
        if (row.whole.length == 0)
            continue;
        rows++;
        found.labelled = !counts_began && row.count.kind == COUNT_TEXT &&
                         names_labels(row.count_cell) && is_followed_by_count(lines, form) &&
                         (form->separator == ' ' ? !span_holds(row.entry, ' ') : !row.has_number);
        found.named =
            found.labelled || (names_entries(row.entry) && names_counts(row.count_cell) > 0);
        counts_began = counts_began || is_counted(&row);
        const bool is_header =
            form->separator != ' ' && row.count.kind == COUNT_TEXT && !row.has_number;
        const bool is_title = with_titles &&
                              (may_be_title(row.whole) || (rows == 1 && stands_apart(lines))) &&
                              (form->separator == ' ' || row.count.kind == COUNT_NONE);
        if (found.named || (!counts_began && (is_header || is_title))) {
            found.body = lines.rest;
            found.heading_rows = rows;
        }
        if (found.named)
            return found;
    }
    return counts_began ? found : (tally){.form = form, .body = text};
}

enum { STRAY_SEPARATOR = 1, UNFIT = 2, STRAY_DIGIT = 3, CLEAN = 4 };

/* How well a row speaks for its layout. "the 1,234", "the, 12" and "the;0,5" each fit two, and
 * the wrong one leaves a piece of the count or a separator in the entry. */
static size_t row_score(const layout *form, const list_row *row) {
    if (row->count.kind != COUNT_WHOLE)
        return row->count.kind == COUNT_UNFIT ? UNFIT : 0;
    if (form->separator == '\t' || row->entry.length == 0)
        return CLEAN;
    const char edge = row->entry.bytes[form->count_first ? 0 : row->entry.length - 1];
    const bool splits_fraction = !form->count_first && row->entry.length > 2 &&
                                 span_equals(span_from(row->entry, row->entry.length - 2), " 0");
    if (form->separator == ',' && is_digit(edge))
        return span_holds(row->entry, ';') || splits_fraction ? STRAY_SEPARATOR : STRAY_DIGIT;
    return form->separator == ' ' && (edge == ',' || edge == ';') ? STRAY_SEPARATOR : CLEAN;
}

tally tally_rows(tally seen) {
    span line;
    for (list_lines lines = {.rest = seen.body}; next_list_line(&lines, &line);) {
        const list_row row = layout_split(seen.form, line);
        /* `uniq -c` counts blank lines too. */
        const bool is_bare_count = seen.form->count_first && lines.start[0] == ' ' &&
                                   row.cells == 1 && count_read(line).kind == COUNT_WHOLE;
        if (row.whole.length == 0 || is_bare_count)
            continue;
        seen.in_step +=
            row.count.kind == COUNT_WHOLE &&
            (seen.rows == 0 ? row.count.value <= 1 : row.count.value == seen.last.count.value + 1);
        seen.unfit += row.count.kind == COUNT_UNFIT;
        seen.rows++;
        seen.counted += is_counted(&row);
        seen.split += row.cells > 1;
        if (row.cells > 2 && row.has_number) {
            seen.wide++;
            seen.columns = row.cells;
        }
        seen.score += row_score(seen.form, &row);
        seen.quoted_entries = seen.quoted_entries || cell_is_quoted(row.entry);
        seen.quoted_counts = seen.quoted_counts || cell_is_quoted(row.count_cell);
        seen.grouped = seen.grouped || row.count.grouped;
        seen.sum += row.count.value;
        seen.last = row;
    }
    return seen;
}

/* A line without a count is a title only above several that all have one: "New York" above
 * "route 66" is an entry. */
static tally tally_layout(span text, const layout *form) {
    const tally titled = tally_rows(find_heading(text, form, true));
    const tally untitled = find_heading(text, form, false);
    const size_t titles = titled.heading_rows - untitled.heading_rows;
    const size_t fewest_rows = form->separator == ' ' ? titles + 1 : 2;
    return titles == 0 || (titled.counted == titled.rows && titled.rows >= fewest_rows)
               ? titled
               : tally_rows(untitled);
}

static bool is_wide(const tally *seen) {
    const bool under_header = seen->wide > 1 && seen->wide + 1 == seen->rows;
    return under_header ||
           (is_most(seen->wide, seen->rows) && (seen->rows > 1 || seen->heading_rows > 0));
}

bool tally_fits(const tally *seen) {
    if (seen->form->separator == ' ')
        return is_most(seen->counted, seen->rows) ||
               (seen->named && 2 * seen->counted > seen->rows);
    return seen->named || is_most(seen->counted, seen->rows) ||
           (is_most(seen->counted, seen->split) && 2 * seen->counted > seen->rows);
}

static bool is_better(const tally *seen, const tally *best) {
    if (seen->named != best->named)
        return seen->named;
    if (seen->score != best->score)
        return seen->score > best->score;
    /* Where the entries are numbers too, `uniq -c` shows in its indentation. */
    if (seen->form->separator == ' ')
        return seen->score > 0 && best->form->separator == ' ' && seen->body.bytes[0] == ' ';
    return seen->score == 0 && seen->wide > best->wide;
}

tally tally_best(span text, size_t *columns) {
    tally best = {0};
    for (const layout *form = list_layouts; form < list_layouts + LAYOUTS; form++) {
        /* No entry holds a tab, so a tab inside a line settles the separator. */
        if (best.form != NULL && best.form->separator == '\t' && form->separator != '\t')
            break;
        if (form->separator != ' ' && !span_holds(text, form->separator))
            continue;
        const tally seen = tally_layout(text, form);
        if (seen.split == 0 && !seen.named && (form->separator != '\t' || seen.heading_rows == 0))
            continue;
        if (best.form == NULL || is_better(&seen, &best))
            best = seen;
        /* The commas of "the 1,234,567" make no table. */
        if (is_wide(&seen) || (best.form == form && is_most(seen.counted, seen.rows)))
            *columns = is_wide(&seen) ? seen.columns : 0;
        if (best.score == CLEAN * (best.rows + best.heading_rows) && form->separator != ' ')
            break;
    }
    return best;
}
