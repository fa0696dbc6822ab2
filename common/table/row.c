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

/* Moves `at` to the end of the cell that starts at `cell`, and gives the separator's size there. */
static size_t find_separator(span line, separator_kind kind, size_t cell, size_t *at) {
    const char *const *const marks = separators[kind].marks;
    if (kind <= BY_BAR) {
        const char *const found = memchr(line.bytes + *at, marks[0][0], line.length - *at);
        *at = found != NULL ? (size_t)(found - line.bytes) : line.length;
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

/* Whether the quote at `at`, which its own line does not close, opens a cell that a later line
 * does. If so, moves `at` past that cell and `line` to that line's end. Between tabs, where quotes
 * are mostly letters, such a cell holds no tab. */
static bool spans_lines(span text, separator_kind kind, size_t *at, span *line, split_row *row) {
    span rest = span_from(text, *at);
    const char *const tab = kind == BY_TAB ? memchr(rest.bytes, '\t', rest.length) : NULL;
    rest.length = tab != NULL ? (size_t)(tab - rest.bytes) : rest.length;
    const size_t end = quotation_end(rest);
    row->is_open = row->is_open || (end == 0 && tab == NULL);
    if (end == 0)
        return false;
    const span after = span_from(text, *at + end);
    const char next = (char)(after.length > 0 ? after.bytes[0] : '\n');
    if (next != '\n' && next != '\r' &&
        next != separators[kind == BY_NOTHING ? BY_COMMA : kind].marks[0][0])
        return false;
    *at += end;
    line->length = *at + line_length(after);
    row->has_breaks = true;
    return true;
}

bool line_is_drawn(span line) {
    for (size_t at = 0; at < line.length; at++)
        if (line.bytes[at] == '\0' || strchr("-=+|: ", line.bytes[at]) == NULL)
            return false;
    return line.length >= 3;
}

bool row_split(span text, size_t line_bytes, separator_kind kind, cell_vec *cells, split_row *row) {
    *row = (split_row){.first = cells->count};
    span line = {text.bytes, line_bytes};
    const bool may_span = kind <= BY_COMMA || kind == BY_NOTHING;
    const size_t most = kind == BY_COLON || kind == BY_ORDINAL ? 2 : MOST_COLUMNS + 1;
    const span trimmed = span_trim(line);
    row->is_framed = kind == BY_BAR && trimmed.length > 1 && trimmed.bytes[0] == '|' &&
                     trimmed.bytes[trimmed.length - 1] == '|';
    size_t at = row->is_framed ? (size_t)(trimmed.bytes - line.bytes) + 1 : 0;
    for (size_t size = 1; size > 0; at += size) {
        while (at < line.length && line.bytes[at] == ' ')
            at++;
        const size_t start = at;
        const size_t quoted = quotation_end(span_from(line, at));
        if (quoted == 0 && may_span && at < line.length && line.bytes[at] == '"')
            (void)spans_lines(text, kind, &at, &line, row);
        else if (kind != BY_TAB)
            at += quoted;
        size = find_separator(line, ++row->count < most ? kind : BY_NOTHING, start, &at);
        const span cell = span_trim((span){line.bytes + start, at - start});
        if (!vec_push(cells, cell))
            return false;
        row->filled = cell_inside(cell).length > 0 ? row->count : row->filled;
    }
    row->text = line;
    if (line_names_separator(line))
        row->filled = 1;
    if ((kind == BY_BAR || kind == BY_GAPS) && line_is_drawn(line))
        row->filled = 0;
    return true;
}

/* Makes the cell at `at` of the latest row stand twice. */
static bool repeat_cell(size_t at, cell_vec *cells, split_row *row) {
    if (!vec_reserve(cells, cells->count + 1))
        return false;
    memmove(&cells->items[at + 1], &cells->items[at], (cells->count++ - at) * sizeof(span));
    row->count++;
    row->filled++;
    return true;
}

bool row_unframe(size_t columns, cell_vec *cells, split_row *row) {
    /* The count includes what follows the last bar, which a frame makes no cell. */
    if (!row->is_framed || row->filled == 0 || row->count > columns)
        return true;
    if (!repeat_cell(row->first, cells, row))
        return false;
    cells->items[row->first] = (span){row->text.bytes, 0};
    row->is_framed = false;
    return true;
}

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

bool row_widen(size_t columns, cell_vec *cells, split_row *row) {
    enum { WIDEST = 100 };
    for (size_t at = row->first;
         row->filled > 0 && row->filled < MIN(columns, WIDEST) && at < row->first + row->filled;) {
        const span cell = cells->items[at];
        const char *const space = space_by_number(cell);
        if (space == NULL) {
            at++;
            continue;
        }
        if (!repeat_cell(at, cells, row))
            return false;
        cells->items[at] = span_trim((span){cell.bytes, (size_t)(space - cell.bytes)});
        cells->items[at + 1] = span_trim(span_from(cell, (size_t)(space - cell.bytes)));
    }
    return true;
}
