#include "common/table/sample.h"

#include "common/table/cell.h"
#include "common/table/count.h"
#include "common/table/dialect.h"

static void find_usual_columns(table_sample *sample) {
    const split_row *const rows = sample->rows.items;
    sample->titles = sample->columns = sample->usual = sample->parted = 0;
    while (sample->titles < sample->rows.count &&
           (rows[sample->titles].filled == 1 ||
            span_starts_with(rows[sample->titles].text, span_of("# "))))
        sample->titles++;
    if (sample->titles == sample->rows.count)
        sample->titles = 0;
    for (size_t i = sample->titles; i < sample->rows.count; i++) {
        sample->parted += rows[i].filled > 1;
        if (rows[i].filled == sample->columns)
            continue;
        size_t alike = 0;
        for (size_t j = sample->titles; j < sample->rows.count; j++)
            alike += rows[j].filled == rows[i].filled;
        if (alike > sample->usual || (alike == sample->usual && rows[i].filled > sample->columns)) {
            sample->usual = alike;
            sample->columns = rows[i].filled;
        }
    }
}

static bool split_rows(table_sample *sample) {
    table_dialect dialect = sample->dialect;
    sample->rows.count = sample->cells.count = 0;
    for (span rest = sample->text; rest.length > 0 && sample->rows.count < SAMPLE_ROWS;) {
        split_row row;
        dialect.columns = sample->rows.count >= sample->titles ? sample->dialect.columns : 0;
        if (!row_split(rest, line_length(rest), &dialect, &sample->cells, &row))
            return false;
        if (sample->is_cut && sample->rows.count > 0 && row.text.length == rest.length)
            break;
        if (row.filled == 0)
            sample->cells.count = row.first;
        else if (!vec_push(&sample->rows, row))
            return false;
        rest = span_from(rest, MIN(row.text.length + 1, rest.length));
    }
    find_usual_columns(sample);
    return true;
}

static first_rows below_titles(const table_sample *sample) {
    return (first_rows){&sample->cells, sample->rows.items + sample->titles,
                        sample->rows.count - sample->titles, sample->columns};
}

/* Each reading shows more of the dialect, and so makes the next one better. */
bool sample_split(table_sample *sample, separator_kind kind) {
    table_dialect *const dialect = &sample->dialect;
    sample->separator = kind;
    *dialect = (table_dialect){.separator = kind};
    if (!split_rows(sample))
        return false;
    if (sample->rows.count == 0)
        return true;
    first_rows seen = below_titles(sample);
    if (kind == BY_GAPS && sample->parted > 0) {
        dialect->columns = MAX(sample->columns, seen.rows->filled);
        return split_rows(sample);
    }
    if (kind == BY_BAR) {
        dialect_find_bars(dialect, &seen, sample->text);
        if (!split_rows(sample))
            return false;
    }
    if ((kind != BY_BAR && kind != BY_TAB) || sample->rows.count == 0)
        return true;
    seen = below_titles(sample);
    dialect_find_quoting(dialect, &seen);
    return split_rows(sample);
}

bool has_tight_separator(span line) {
    for (size_t at = 0; at + 1 < line.length; at++)
        if ((line.bytes[at] == ',' || line.bytes[at] == ';') && line.bytes[at + 1] != ' ')
            return true;
    return false;
}

/* What the rows show when they are split at a semicolon or comma. */
typedef struct {
    size_t fit;       /* 0 unless half of them part */
    size_t tight;     /* rows where it does not stand as in a sentence, nor only between digits */
    size_t bare_tabs; /* rows with one that is inside the line, and in no quotes */
    bool starts_with_tabs;
} sheet_evidence;

static bool parts_more_than_digits(const table_sample *sample, size_t row) {
    for (size_t column = 1; column < sample->rows.items[row].filled; column++) {
        const span before = sample_cell(sample, row, column - 1);
        const span after = sample_cell(sample, row, column);
        if (before.length == 0 || !is_digit(before.bytes[before.length - 1]) ||
            count_digits(after.bytes, after.length) == 0)
            return true;
    }
    return false;
}

static sheet_evidence weigh_sheet(const table_sample *sample) {
    sheet_evidence found = {0};
    size_t parted = 0;
    for (size_t i = 0; i < sample->rows.count; i++) {
        const split_row *const row = &sample->rows.items[i];
        parted += row->filled > 1;
        found.tight += has_tight_separator(row->text) && parts_more_than_digits(sample, i);
        const span line = span_trim(row->text);
        bool has_bare_tab = false;
        const char *bare = line.bytes; /* no quoted cell lies between here and the next one */
        for (size_t column = 0; column <= row->count; column++) {
            const span cell =
                column < row->count ? sample_cell(sample, i, column) : span_from(line, line.length);
            if (column < row->count && !cell_is_quoted(cell))
                continue;
            has_bare_tab |=
                cell.bytes > bare && span_holds((span){bare, (size_t)(cell.bytes - bare)}, '\t');
            bare = cell.bytes + cell.length;
        }
        found.bare_tabs += has_bare_tab;
        found.starts_with_tabs |= has_bare_tab && i <= sample->titles;
    }
    if (parted > 0 &&
        2 * parted >= sample->rows.count - MIN(sample->titles, MOST_HEADING_ROWS) * (parted > 1))
        found.fit = SAMPLE_ROWS * parted + sample->usual * (sample->columns > 1);
    return found;
}

static bool parts_nearly_all(const table_sample *sample) {
    return sample->titles <= MIN(MOST_HEADING_ROWS, sample->parted) &&
           is_most(sample->parted, sample->rows.count - sample->titles);
}

bool sample_take(table_sample *sample, span text, bool is_cut, unsigned others) {
    sample->text = text;
    sample->is_cut = is_cut;
    separator_kind best = BY_NOTHING;
    sheet_evidence sheet = {0};
    bool has_tabs = true;
    for (separator_kind kind = BY_SEMICOLON; kind <= BY_COMMA; kind++) {
        if (!sample_split(sample, kind))
            return false;
        const sheet_evidence found = weigh_sheet(sample);
        const bool tabs_are_stray =
            !found.starts_with_tabs && 2 * found.bare_tabs < sample->rows.count &&
            sample->titles < MOST_HEADING_ROWS &&
            found.tight + sample->titles == sample->rows.count && sample->usual == found.tight;
        has_tabs = has_tabs && found.bare_tabs > 0 && !tabs_are_stray;
        if (found.fit > sheet.fit) {
            best = kind;
            sheet = found;
        }
    }
    if (has_tabs)
        return sample_split(sample, BY_TAB);
    for (separator_kind kind = BY_BAR; kind < BY_NOTHING; kind++) {
        if ((others & ALLOW(kind)) == 0 ||
            (best != BY_NOTHING && kind > BY_ARROW && kind != BY_GAPS))
            continue;
        if (!sample_split(sample, kind))
            return false;
        if (parts_nearly_all(sample) && sample->parted > sheet.tight)
            return true;
    }
    return sample_split(sample, best);
}

void sample_free(table_sample *sample) {
    vec_free(&sample->rows);
    vec_free(&sample->cells);
}
