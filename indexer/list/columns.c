#include "indexer/list/columns.h"

#include "common/base/error.h"
#include "common/base/strings.h"
#include "common/table/cell.h"
#include "common/table/count.h"
#include "common/table/figure.h"
#include "common/table/header.h"
#include "common/table/names.h"

/* What the sample's rows show of one column. */
typedef struct {
    bool is_text;
    bool is_numbers;
    bool has_fractions;
    bool falls;        /* as counts do in a list that is sorted by them */
    bool numbers_rows; /* it rises by one */
    bool is_all_numbers;
    bool has_phrases;
    bool varies; /* from one row to the next, mostly */
} column_kind;

static column_kind kind_of(const table_sample *sample, size_t first_row, size_t column) {
    size_t filled = 0;
    size_t numbers = 0;
    size_t rises = 0;
    size_t falls = 0;
    size_t repeats = 0;
    bool has_fractions = false;
    bool has_phrases = false;
    long double before = 0;
    for (size_t row = first_row; row < sample->rows.count; row++) {
        const span cell = sample_cell(sample, row, column);
        const cell_count count = count_read(cell);
        filled += count.kind != COUNT_NONE;
        has_phrases = has_phrases || span_holds(cell, ' ');
        repeats += row > first_row && span_compare(cell, sample_cell(sample, row - 1, column)) == 0;
        if (count.kind != COUNT_WHOLE && count.kind != COUNT_UNFIT)
            continue;
        const cell_figure figure = figure_read(cell, figure_point(cell));
        const long double value = figure_value(&figure);
        rises += numbers > 0 && value > before;
        falls += numbers > 0 && value < before;
        has_fractions = has_fractions || count.kind == COUNT_UNFIT;
        before = value;
        numbers++;
    }
    const bool is_numbers = 2 * numbers > filled;
    return (column_kind){filled > 0 && !is_numbers,
                         is_numbers,
                         has_fractions,
                         falls > 0 && rises == 0,
                         column_numbers_rows(sample, first_row, column),
                         numbers == filled,
                         has_phrases,
                         2 * repeats < filled};
}

static span name_of(const table_sample *sample, const list_columns *found, size_t column) {
    if (!found->has_header)
        return (span){"", 0};
    const size_t header = found->heading_rows - 1;
    return sample_cell(sample, header,
                       column - (found->columns > sample->rows.items[header].count));
}

static void take_header(const table_sample *sample, size_t row, list_columns *found) {
    found->heading_rows = row + 1;
    found->has_header = true;
    found->columns = sample->rows.items[row].count + header_unnamed_columns(sample, row);
}

/* "name,2019,2020" */
static bool names_years(const table_sample *sample, size_t row) {
    enum { FIRST_YEAR = 1500, LAST_YEAR = 2200 };
    size_t years = 0;
    size_t names = 0;
    for (size_t column = 0; column < sample->rows.items[row].filled; column++) {
        const span cell = sample_cell(sample, row, column);
        const uint64_t value = count_read(cell).value;
        years += value >= FIRST_YEAR && value <= LAST_YEAR;
        names += names_entries(cell);
    }
    return years > 1 && names > 0;
}

/* A row without other numbers that has a usual name, or a text above a column of numbers. */
static bool is_header(const table_sample *sample, size_t row) {
    const size_t filled = sample->rows.items[row].filled;
    bool is_unlike_rows = false;
    for (size_t column = 0; column < filled; column++) {
        const span cell = sample_cell(sample, row, column);
        const count_kind kind = count_read(cell).kind;
        if (kind == COUNT_WHOLE || kind == COUNT_UNFIT)
            return names_years(sample, row);
        is_unlike_rows =
            is_unlike_rows || names_entries(cell) || cell_is_one_of(cell, "id") ||
            (kind == COUNT_TEXT &&
             kind_of(sample, row + 1, column + header_unnamed_columns(sample, row)).is_numbers);
    }
    return is_unlike_rows;
}

static list_columns find_heading(const table_sample *sample) {
    list_columns found = {.entry = NO_COLUMN, .count = NO_COLUMN};
    const split_row *const rows = sample->rows.items;
    const size_t end = MIN(sample->rows.count, sample->titles + MOST_HEADING_ROWS);
    for (size_t row = sample->titles; row < end && !found.has_header; row++) {
        /* A title may hold a separator, but then a wider header follows. */
        const bool is_narrow = rows[row].filled < sample->columns && may_be_title(rows[row].text);
        if (is_header(sample, row) &&
            !(is_narrow && row + 1 < end && rows[row + 1].filled > rows[row].filled &&
              is_header(sample, row + 1)))
            take_header(sample, row, &found);
        if (!is_narrow)
            break;
    }
    while (!found.has_header && found.heading_rows < sample->titles &&
           (may_be_title(rows[found.heading_rows].text) ||
            line_names_separator(rows[found.heading_rows].text)))
        found.heading_rows++;
    if (found.has_header)
        return found;
    /* Rows that end in empty cells still show how wide the table is. */
    found.columns = sample->columns;
    for (size_t row = found.heading_rows; row < sample->rows.count; row++)
        if (rows[row].filled <= sample->columns)
            found.columns = MAX(found.columns, rows[row].count);
    return found;
}

/* The one that the header calls so, or else the first of texts that vary and are not labels. */
static void guess_entry(const table_sample *sample, list_columns *found) {
    enum { LABELS = 1, REPEATED_TEXTS, VARYING_TEXTS, NAMED };
    unsigned best = 0;
    for (size_t column = 0; column < found->columns; column++) {
        const span name = name_of(sample, found, column);
        const column_kind kind =
            best < VARYING_TEXTS ? kind_of(sample, found->heading_rows, column) : (column_kind){0};
        const unsigned fit = names_entries(name)  ? NAMED
                             : !kind.is_text      ? 0
                             : names_labels(name) ? LABELS
                             : kind.varies        ? VARYING_TEXTS
                                                  : REPEATED_TEXTS;
        if (column != found->count && fit > best) {
            best = fit;
            found->entry = column;
        }
    }
    found->names_entry = best == NAMED;
}

/* Below a header only its name can tell. Without one, it is the first column of numbers that falls,
 * or else the only one beside or after the entries. */
static void guess_count(const table_sample *sample, bool by_name_alone, list_columns *found) {
    unsigned best = 0;
    size_t lone = NO_COLUMN;
    size_t possible = 0;
    for (size_t column = 0; column < found->columns; column++) {
        if (column == found->entry)
            continue;
        const span name = name_of(sample, found, column);
        const column_kind kind = kind_of(sample, found->heading_rows, column);
        const bool is_label =
            found->has_header ? names_labels(name) || (column == 0 && cell_inside(name).length == 0)
                              : kind.numbers_rows && (column == 0 || found->numbers > 0);
        found->has_labels |= is_label;
        found->numbers += kind.is_numbers;
        found->has_inner_fractions |=
            kind.is_numbers && kind.has_fractions && column + 1 < found->columns;
        const bool may_count = kind.is_numbers && !is_label && !by_name_alone &&
                               (!found->has_header || found->columns == 2);
        /* Where both names are the usual ones, text among the counts is a fault to be named. */
        const bool is_named =
            found->has_header && (!kind.is_text || (found->names_entry && !by_name_alone &&
                                                    names_counts(name) == PLAINEST_NAME));
        const unsigned fit = is_named ? names_counts(name) : may_count && kind.falls;
        if (fit > best) {
            best = fit;
            found->count = column;
        }
        if (may_count && (column > found->entry || found->columns == 2) && possible++ == 0)
            lone = column;
    }
    if (best == 0 && possible == 1)
        found->count = lone;
}

list_columns columns_guess(const table_sample *sample) {
    list_columns found = find_heading(sample);
    guess_entry(sample, &found);
    guess_count(sample, false, &found);
    const column_kind counts = kind_of(sample, found.heading_rows, found.entry == 0);
    found.has_plain_counts =
        counts.is_all_numbers &&
        (counts.falls || !kind_of(sample, found.heading_rows, found.entry).has_phrases);
    return found;
}

/* ---- Columns that the user names ------------------------------------------------------------- */

/* From 0; NO_COLUMN unless the text is a number from 1. */
static size_t column_number(const char *text) {
    const size_t length = strlen(text);
    return length > 0 && count_digits(text, length) == length
               ? MIN(digits_value(text, length), MOST_COLUMNS + 1U) - 1
               : NO_COLUMN;
}

static bool is_position(const table_sample *sample, const char *name) {
    for (size_t row = 0; row < sample->rows.count; row++)
        if (column_number(name) < sample->rows.items[row].count)
            return true;
    return false;
}

static bool find_named(const table_sample *sample, const char *const names[2], list_columns *found,
                       const char **missing) {
    *found = find_heading(sample);
    size_t header = NO_COLUMN;
    size_t *const columns[2] = {&found->entry, &found->count};
    for (size_t i = 0; i < 2; i++) {
        *missing = names[i];
        if (names[i] == NULL)
            continue;
        if (is_position(sample, names[i])) {
            *columns[i] = column_number(names[i]);
            continue;
        }
        header = header != NO_COLUMN ? header : header_find(sample, names[i]);
        if (header == NO_COLUMN ||
            (*columns[i] = header_column(sample, header, names[i])) == NO_COLUMN)
            return false;
        *columns[i] += header_unnamed_columns(sample, header);
        take_header(sample, header, found);
        found->is_header_named = true;
    }
    return true;
}

static gs_status fail_missing(const table_sample *sample, const list_columns *found,
                              const char *name, gs_error *error) {
    if (column_number(name) != NO_COLUMN || strcmp(name, "0") == 0)
        return fail(error, GS_ERROR_INPUT, "there is no column %s; they are numbered from 1 to %zu",
                    name, found->columns);
    return header_fail_missing(
        sample, found->has_header ? found->heading_rows - 1 : found->heading_rows, name, error);
}

gs_status columns_find(table_sample *sample, const gs_list_options *options, list_columns *found,
                       gs_error *error) {
    const char *const names[2] = {options->column, options->count_column};
    const char *missing = NULL;
    bool is_found = find_named(sample, names, found, &missing);
    /* Single spaces part columns only as a last resort, and a header of one cell shows that nothing
     * does. */
    const bool tries_spaces = sample->separator == BY_NOTHING &&
                              (!is_found || (!found->has_header && lines_look_like_rows(sample)));
    if (tries_spaces || (is_found && found->has_header && found->columns == 1)) {
        if (!sample_split(sample, tries_spaces ? BY_SPACES : BY_NOTHING))
            return fail_memory(error);
        is_found = find_named(sample, names, found, &missing);
    }
    if (!is_found)
        return fail_missing(sample, found, missing, error);
    if (names[0] == NULL)
        guess_entry(sample, found);
    if (found->entry == NO_COLUMN || found->entry == found->count)
        return fail(error, GS_ERROR_INPUT,
                    "name a column of entries, other than that of the counts, with --column");
    if (names[1] == NULL)
        guess_count(sample, true, found);
    found->of_ranks = names[1] != NULL && names_ranks(name_of(sample, found, found->count));
    return GS_OK;
}

/* ---- Lines that may be rows ------------------------------------------------------------------ */

static bool looks_like_row(span line) {
    enum { LONGEST_SOUND = 3 };
    size_t words = 0;
    size_t numbers = 0;
    size_t sounds = 0;
    line = span_trim(line);
    for (size_t start = 0, end = 0; start < line.length; start = end + 1) {
        size_t letters = 0;
        for (end = start; end < line.length && strchr(" :=|", line.bytes[end]) == NULL; end++)
            letters += !utf8_is_continuation(line.bytes[end]);
        numbers += cell_is_number((span){line.bytes + start, end - start});
        sounds += words > 0 && letters > 0 && letters <= LONGEST_SOUND;
        words += letters > 0;
    }
    const char last = line.bytes[line.length - 1];
    return (numbers > 0 && numbers < words) || (sounds > 0 && sounds + 1 == words) ||
           ((last == '/' || last == ']') &&
            find_bytes(line.bytes, line.length, last == '/' ? " /" : " [", 2) != NULL);
}

bool lines_look_like_rows(const table_sample *sample) {
    size_t alike = 0;
    size_t rows = 0;
    for (size_t i = 0; i < sample->rows.count; i++) {
        const split_row *const row = &sample->rows.items[i];
        const bool is_comment = row->text.bytes[0] == '#' || row->text.bytes[0] == ';';
        alike += !is_comment && looks_like_row(row->text);
        rows += !is_comment;
    }
    return rows > 1 && is_most(alike, rows);
}
