/* Whatever is guessed here, the output of `gidx dump` must read back unchanged. It has a tab and a
 * plain count on every line, so each guess needs some other sign. */
#include "indexer/list/detect.h"

#include <string.h>

#include "common/text/cell.h"

enum { MOST_HEADING_ROWS = 10 };

#define ENTRY_NAMES                                                                                \
    "word words term terms entry entries name names token lemma form ngram phrase wort mot "       \
    "palabra parola woord"
#define TOTAL_NAMES "total totals total: sum summe gesamt"

bool next_list_line(list_lines *lines, span *line) {
    while (lines->rest.length > 0) {
        const size_t length = (size_t)(strchrnul(lines->rest.bytes, '\n') - lines->rest.bytes);
        *line = span_trim((span){lines->rest.bytes, length});
        lines->rest = span_from(lines->rest, length + 1);
        lines->number++;
        if (line->length > 0)
            return true;
    }
    return false;
}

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
    list_lines lines = {text, 0};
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

/* How the rows of a body read in one layout. */
typedef struct {
    const layout *form;
    span body;
    size_t heading_rows; /* above the body */
    bool named;          /* the heading ends in the usual names of the two columns */
    size_t rows;
    size_t counted; /* rows with a number for a count */
    size_t split;   /* with two cells or more */
    size_t wide;    /* with three or more, a number among them */
    size_t columns; /* in the last wide row */
    size_t score;
    bool quoted_entries;
    bool quoted_counts;
    bool grouped;
    uint64_t sum;
    list_row last;
} tally;

static bool is_counted(const list_row *row) {
    return row->count.kind == COUNT_WHOLE || row->count.kind == COUNT_UNFIT;
}

/* A phrase or a comment. A single word is likelier to be an entry. */
static bool may_be_title(span line) {
    return span_holds(line, ' ') || line.bytes[0] == '#';
}

/* A heading reaches to a row that names the columns or, failing that, to the last row above the
 * first count that could be a header or, if `with_titles`, a title. */
static tally find_heading(span text, const layout *form, bool with_titles) {
    tally found = {.form = form, .body = text};
    bool counts_began = false;
    span line;
    size_t rows = 0;
    for (list_lines lines = {text, 0}; rows < MOST_HEADING_ROWS && next_list_line(&lines, &line);) {
        const list_row row = layout_split(form, line);
        if (row.whole.length == 0)
            continue;
        rows++;
        found.named =
            cell_is_one_of(row.entry, ENTRY_NAMES) && cell_is_one_of(row.count_cell, COUNT_NAMES);
        counts_began = counts_began || is_counted(&row);
        const bool is_header = form->separator != ' ' && row.count.kind == COUNT_TEXT;
        const bool is_title = with_titles && may_be_title(row.whole) &&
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
    if (form->separator == ',' && is_digit(edge))
        return span_holds(row->entry, ';') ? STRAY_SEPARATOR : STRAY_DIGIT;
    return form->separator == ' ' && (edge == ',' || edge == ';') ? STRAY_SEPARATOR : CLEAN;
}

static tally tally_rows(tally seen) {
    span line;
    for (list_lines lines = {seen.body, 0}; next_list_line(&lines, &line);) {
        const list_row row = layout_split(seen.form, line);
        if (row.whole.length == 0)
            continue;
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

static bool is_most(size_t part, size_t all) {
    return part > 0 && 10 * part >= 9 * all;
}

static bool is_wide(const tally *seen) {
    return is_most(seen->wide, seen->rows) && (seen->rows > 1 || seen->heading_rows > 0);
}

static bool fits(const tally *seen) {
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

/* Also gives the number of columns, if the text is a table with too many. */
static tally best_layout(span text, size_t *columns) {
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

/* Spares a long plain list the tallies: most of its lines would need a digit, or one a tab. */
static bool may_have_counts(span text) {
    size_t with_digits = 0;
    for (const char *at = text.bytes; (at = strpbrk(at, "0123456789")) != NULL; with_digits++)
        at = strchr(at, '\n');
    size_t rows = 0;
    span line;
    for (list_lines lines = {text, 0}; next_list_line(&lines, &line);) {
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

/* ---- Plain lists ----------------------------------------------------------------------------- */

static void find_padding(list_shape *shape) {
    size_t rows = 0;
    char padding = '\0';
    span line;
    for (list_lines lines = {shape->body, 0}; next_list_line(&lines, &line); rows++) {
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
    for (list_lines lines = {shape->body, 0}; next_list_line(&lines, &line);) {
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
    list_lines lines = {shape->body, 0};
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

list_shape detect_shape(span text, gs_list_format format, bool is_sheet) {
    if (format == GS_LIST_WORDS)
        return (list_shape){.body = text};
    list_shape shape = {.body = without_frame(text)};
    tally best = {0};
    if (format == GS_LIST_COUNTS || may_have_counts(shape.body))
        best = best_layout(shape.body, &shape.columns);
    if (best.form != NULL && shape.columns == 0 &&
        (best.form->separator == '\t' || fits(&best) ||
         (format == GS_LIST_COUNTS && best.counted > 0)))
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
