#include "common/table/row.h"

#include "common/base/strings.h"
#include "common/table/cell.h"
#include "common/table/count.h"

static const struct {
    const char *name;
    const char *marks[5]; /* of which a longer one comes before its own end */
} separators[] = {
    [BY_TAB] = {"tabs", {"\t"}},
    [BY_SEMICOLON] = {"\";\"", {";"}},
    [BY_COMMA] = {"\",\"", {","}},
    [BY_BAR] = {"\"|\"", {"|"}},
    [BY_ARROW] = {"arrows", {"-->", "->", "=>", "→"}},
    [BY_COLON] = {"\":\"", {": "}},
    [BY_EQUALS] = {"\"=\"", {"="}},
    [BY_ORDINAL] = {"the end of each line's number", {". ", ") "}},
    [BY_GAPS] = {"runs of spaces", {" "}},
    [BY_SPACES] = {"spaces", {" "}},
    [BY_NOTHING] = {"nothing", {NULL}},
};

const char *separator_name(separator_kind kind) {
    return separators[kind].name;
}

size_t line_length(span text) {
    size_t length = 0;
    while (length < text.length && text.bytes[length] != '\n' && text.bytes[length] != '\r')
        length++;
    return length;
}

static bool is_gap(span line, size_t cell, size_t at) {
    const span after = span_from(line, at + 1);
    const char *const next = memchr(after.bytes, ' ', after.length);
    return next == after.bytes ||
           (memchr(line.bytes + cell, ' ', at - cell) == NULL &&
            cell_is_number((span){line.bytes + cell, at - cell}) &&
            cell_is_number(
                (span){after.bytes, next != NULL ? (size_t)(next - after.bytes) : after.length}));
}

/* ---- Cutting a row in one given way ---------------------------------------------------------- */

/* How far a quoted cell may reach. */
typedef enum { OVER_LINES, OVER_SEPARATORS, NOWHERE } quote_reach;

typedef struct {
    span text; /* from the row's start */
    size_t line_bytes;
    table_dialect *dialect;
    cell_vec *cells;
    split_row *row;
} cutting;

/* Moves `at` to the end of the cell that starts at `cell`, and gives the separator's size there. */
static size_t find_separator(span line, separator_kind kind, bool escapes, size_t cell,
                             size_t *at) {
    const char *const *const marks = separators[kind].marks;
    for (; kind <= BY_BAR; ++*at) {
        const char *const found = memchr(line.bytes + *at, marks[0][0], line.length - *at);
        *at = found != NULL ? (size_t)(found - line.bytes) : line.length;
        if (found == NULL || !escapes || *at == cell || found[-1] != '\\')
            return found != NULL;
    }
    for (; *at < line.length; ++*at)
        for (const char *const *mark = marks; *mark != NULL; mark++)
            if (line.bytes[*at] == **mark &&
                span_starts_with(span_from(line, *at), span_of(*mark)) &&
                (kind != BY_GAPS || is_gap(line, cell, *at)))
                return strlen(*mark);
    return 0;
}

static size_t count_separators(span text, separator_kind kind, bool escapes) {
    size_t count = 0;
    for (size_t at = 0; find_separator(text, kind, escapes, 0, &at) > 0; at++)
        count++;
    return count;
}

static bool has_plain_form(separator_kind kind) {
    return kind == BY_TAB || kind == BY_BAR;
}

static bool ends_cell(span after, const table_dialect *dialect) {
    const separator_kind kind = dialect->separator == BY_NOTHING ? BY_COMMA : dialect->separator;
    while (kind == BY_BAR && !dialect->is_tight && span_take_one_of(&after, " "))
        continue;
    return after.length == 0 || after.bytes[0] == '\n' || after.bytes[0] == '\r' ||
           after.bytes[0] == separators[kind].marks[0][0];
}

/* Gives the place after the quote that closes the one at `at`, or `at` if that one is a letter. The
 * row grows to the end of that place's line. */
static size_t pass_quotation(const cutting *job, quote_reach reach, size_t at) {
    split_row *const row = job->row;
    const separator_kind kind = job->dialect->separator;
    size_t length = quotation_end(span_from(row->text, at));
    const bool has_breaks = length == 0;
    if (has_breaks && reach == OVER_LINES && (kind <= BY_BAR || kind == BY_NOTHING)) {
        length = quotation_end(span_from(job->text, at));
        row->is_open = row->is_open || length == 0;
    }
    const span after = span_from(job->text, at + length);
    if (length == 0 || ((has_breaks || kind == BY_TAB) && !ends_cell(after, job->dialect)))
        return at;
    if (has_breaks) {
        row->text.length = at + length + line_length(after);
        row->has_breaks = true;
    }
    row->has_quoted_separator =
        row->has_quoted_separator ||
        (has_plain_form(kind) &&
         count_separators((span){job->text.bytes + at, length}, kind, row->has_escapes) > 0);
    return at + length;
}

static void take_frame_off(const cutting *job) {
    const table_dialect *const dialect = job->dialect;
    split_row *const row = job->row;
    const bool opens = row->count > 1 && row_cell(job->cells, row, 0).length == 0;
    const bool closes =
        row->count > 1U + opens && row_cell(job->cells, row, row->count - 1).length == 0;
    row->is_framed = dialect->frame == FRAME_ALWAYS
                         ? opens || closes
                         : opens && closes && row->count > dialect->columns + 1;
    if (row->is_framed) {
        row->first += opens;
        row->count -= (size_t)opens + closes;
    }
}

static bool cut_cells(const cutting *job, size_t first, quote_reach reach, bool escapes) {
    const separator_kind kind = job->dialect->separator;
    const size_t most = kind == BY_COLON || kind == BY_ORDINAL ? 2 : MOST_COLUMNS + 1;
    const bool keeps_spaces = kind <= BY_COMMA || kind == BY_NOTHING || job->dialect->is_tight;
    split_row *const row = job->row;
    *row = (split_row){
        .text = {job->text.bytes, job->line_bytes}, .first = first, .has_escapes = escapes};
    job->cells->count = first;
    for (size_t at = 0, size = 1; size > 0; at += size) {
        const size_t start = at;
        while (at < row->text.length && row->text.bytes[at] == ' ')
            at++;
        const size_t letters = at;
        if (reach != NOWHERE && at < row->text.length && row->text.bytes[at] == '"')
            at = pass_quotation(job, reach, at);
        size = find_separator(row->text, ++row->count < most ? kind : BY_NOTHING, escapes, letters,
                              &at);
        const span cell = {row->text.bytes + start, at - start};
        if (!vec_push(job->cells, keeps_spaces ? cell : span_trim(cell)))
            return false;
    }
    if (kind == BY_BAR)
        take_frame_off(job);
    return true;
}

/* ---- Choosing the way ------------------------------------------------------------------------ */

static bool is_usual_width(const table_dialect *dialect, size_t cells) {
    return cells >= dialect->narrowest && cells <= dialect->widest;
}

/* In a tight table a cell may end in a backslash, so \| is an escape only if the width needs it. */
static bool cut(const cutting *job, size_t first, quote_reach reach) {
    const table_dialect *const dialect = job->dialect;
    if (!cut_cells(job, first, reach, dialect->separator == BY_BAR && !dialect->is_tight))
        return false;
    if (!dialect->is_tight || dialect->widest == 0 || job->row->count <= dialect->widest)
        return true;
    return cut_cells(job, first, reach, true) &&
           (is_usual_width(dialect, job->row->count) || cut_cells(job, first, reach, false));
}

/* Of the line, with its quotes as letters. */
static size_t plain_width(span line, const split_row *row, separator_kind kind) {
    const size_t cells = 1 + count_separators(line, kind, row->has_escapes);
    return cells - (row->is_framed && cells > 2 ? 2 : 0);
}

/* Whether, with its quotes as letters, over two thirds of the row's lines are whole rows. */
static bool lines_are_rows(const split_row *row, const table_dialect *dialect) {
    size_t lines = 0;
    size_t whole = 0;
    for (span rest = row->text; rest.length > 0;) {
        const span line = {rest.bytes, line_length(rest)};
        lines += line.length > 0;
        whole +=
            line.length > 0 && is_usual_width(dialect, plain_width(line, row, dialect->separator));
        rest = span_from(rest, MIN(line.length + 1, rest.length));
    }
    return 3 * whole > 2 * lines;
}

/* Excel and Python end a row in CRLF, and leave LF inside its cells. */
static bool has_other_breaks_inside(const cutting *job) {
    const size_t end = job->row->text.length;
    return end < job->text.length && job->text.bytes[job->line_bytes] != job->text.bytes[end];
}

typedef enum { ARE_QUOTES, ARE_LETTERS, MAY_BE_LETTERS } quote_verdict;

/* Many tables of tabs or bars know no quoting, and there a quote that starts one cell and another
 * that ends a later one only seem to be a pair. The table's width tells which. */
static quote_verdict judge_quotes(const cutting *job) {
    const table_dialect *const dialect = job->dialect;
    const split_row *const row = job->row;
    if (dialect->widest == 0 || !(row->has_breaks || row->has_quoted_separator))
        return ARE_QUOTES;
    if (!row->has_breaks) {
        const bool is_quoting =
            dialect->separator == BY_BAR ? !dialect->is_ruled : dialect->quotes_cells;
        return (is_quoting && row->count > 1) ||
                       plain_width(row->text, row, dialect->separator) > dialect->widest
                   ? ARE_QUOTES
                   : ARE_LETTERS;
    }
    const bool fits = is_usual_width(dialect, row->count);
    if (fits != lines_are_rows(row, dialect))
        return fits ? ARE_QUOTES : ARE_LETTERS;
    if (!row->has_quoted_separator)
        return ARE_QUOTES;
    if (!fits || dialect->is_ruled)
        return ARE_LETTERS;
    return dialect->quotes_cells || has_other_breaks_inside(job) ? ARE_QUOTES : MAY_BE_LETTERS;
}

/* The lines that are not empty, less the first and the last. */
static size_t inner_lines(span text) {
    size_t lines = 0;
    for (span rest = text; rest.length > 0;) {
        const size_t length = line_length(rest);
        lines += length > 0;
        rest = span_from(rest, MIN(length + 1, rest.length));
    }
    return lines - MIN(lines, 2);
}

/* Lines that were tried as one row in vain are not tried again, or the time would be quadratic. */
static bool cut_as_fits(const cutting *job) {
    size_t *const lone_lines = &job->dialect->lone_lines;
    const bool is_lone = *lone_lines > 0 && job->line_bytes > 0;
    *lone_lines -= is_lone;
    const size_t first = job->cells->count;
    split_row *const row = job->row;
    bool is_open = false;
    bool is_doubtful = false;
    for (quote_reach reach = is_lone ? OVER_SEPARATORS : OVER_LINES;; reach++) {
        if (!cut(job, first, reach))
            return false;
        const quote_verdict verdict = judge_quotes(job);
        row->is_open = row->is_open || is_open;
        row->is_doubtful = is_doubtful;
        if (verdict == ARE_QUOTES)
            return true;
        is_open = row->is_open || (row->has_breaks && row->text.length == job->text.length);
        *lone_lines += inner_lines(row->text);
        is_doubtful = is_doubtful || verdict == MAY_BE_LETTERS;
    }
}

/* ---- Rulings --------------------------------------------------------------------------------- */

static bool line_is_drawn(span line) {
    const size_t length = line.length;
    while (span_take_one_of(&line, "-=+|: "))
        continue;
    return line.length == 0 && length >= 3;
}

bool line_is_ruling(span line) {
    line = span_trim(line);
    if (!line_is_drawn(line))
        return false;
    (void)span_take_one_of(&line, "|");
    while (line.length > 0) {
        const span cell = cell_next(&line, '|');
        if (span_holds(cell, ' ') || (!span_holds(cell, '-') && !span_holds(cell, '=')))
            return false;
    }
    return true;
}

/* Further down than under the header, "| - | - |" is a row of missing values. */
static bool take_ruling(span line, table_dialect *dialect) {
    if (dialect->separator != BY_BAR)
        return dialect->separator == BY_GAPS && line_is_drawn(line);
    if (!line_is_ruling(line))
        return false;
    const bool has_bars = span_holds(line, '|');
    const bool is_first = !dialect->is_below_ruling;
    dialect->is_below_ruling = !is_first || has_bars || span_holds(line, '+');
    if (!has_bars || (is_first && !dialect->is_tight))
        return true;
    line = span_trim(line);
    size_t strokes = 0;
    for (size_t at = 1; at < line.length; at++)
        strokes += line.bytes[at] == line.bytes[at - 1];
    return !dialect->is_tight && strokes > 0 && !span_holds(line, ' ');
}

/* ---- Columns that are lined up --------------------------------------------------------------- */

/* The space before a number that ends the cell, or after one that starts it; or NULL. */
static const char *space_by_number(span cell) {
    const char *const first = memchr(cell.bytes, ' ', cell.length);
    const char *const last = find_last_byte(cell.bytes, ' ', cell.length);
    if (first == NULL || cell_is_quoted(cell))
        return NULL;
    if (cell_is_number(span_from(cell, (size_t)(last + 1 - cell.bytes))))
        return last;
    return cell_is_number((span){cell.bytes, (size_t)(first - cell.bytes)}) ? first : NULL;
}

/* Where a word fills its column, one space parts it from the number beside it. Cuts the row at such
 * places until it has `columns`. */
static bool widen(size_t columns, cell_vec *cells, split_row *row) {
    enum { WIDEST = 100 };
    for (size_t at = row->first;
         row->filled > 0 && row->filled < MIN(columns, WIDEST) && at < row->first + row->filled;) {
        const span cell = cells->items[at];
        const char *const space = space_by_number(cell);
        if (space == NULL) {
            at++;
            continue;
        }
        if (!vec_reserve(cells, cells->count + 1))
            return false;
        memmove(&cells->items[at + 1], &cells->items[at], (cells->count++ - at) * sizeof(span));
        row->count++;
        row->filled++;
        cells->items[at] = span_trim((span){cell.bytes, (size_t)(space - cell.bytes)});
        cells->items[at + 1] = span_trim(span_from(cell, (size_t)(space - cell.bytes)));
    }
    return true;
}

/* ---- The row --------------------------------------------------------------------------------- */

bool row_split(span text, size_t line, table_dialect *dialect, cell_vec *cells, split_row *row) {
    if (!cut_as_fits(&(cutting){text, line, dialect, cells, row}))
        return false;
    row->keeps_quotes = dialect->is_ruled && !row->has_breaks && !row->has_quoted_separator;
    row->is_ruling = take_ruling(row->text, dialect);
    row->filled = row->is_ruling ? 0 : line_names_separator(row->text) ? 1 : row->count;
    while (row->filled > 0 && cell_inside(row_cell(cells, row, row->filled - 1)).length == 0)
        row->filled--;
    return dialect->separator != BY_GAPS || widen(dialect->columns, cells, row);
}

bool row_quotes_cell(const cell_vec *cells, const split_row *row, size_t column) {
    return !row->keeps_quotes && cell_is_quoted(row_cell(cells, row, column));
}

bool row_text(const cell_vec *cells, const split_row *row, size_t column, char_vec *buffer,
              span *text) {
    *text = column < row->count ? cells->items[row->first + column] : span_of("");
    if (row_quotes_cell(cells, row, column)) {
        if (!cell_unquote(span_trim(*text), buffer))
            return false;
    } else if (!row->has_escapes || !span_holds(*text, '|')) {
        return true;
    } else if (!cell_unescape(*text, buffer)) {
        return false;
    }
    *text = (span){buffer->items, buffer->count};
    return true;
}
