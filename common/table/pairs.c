#include "common/table/pairs.h"

#include "common/table/cell.h"
#include "common/table/count.h"

enum { SAMPLE_ROWS = 100, MOST_HEADING_ROWS = 10 };

#define SIDE_NAMES                                                                                 \
    "wrong right misspelling misspelled misspelt typo error incorrect correct correction "         \
    "corrected word source target from to query entry reference hypothesis ref hyp original "      \
    "normalized normalised historical modern ocr truth expected actual input output first second " \
    "left word1 word2 string1 string2 falsch richtig"

#define note(splitter, line, ...)                                                                  \
    send_note((splitter)->note, (splitter)->context, reader_name((splitter)->input), line,         \
              __VA_ARGS__)

typedef struct {
    span cells[3]; /* with any quotes */
    size_t count;
    size_t filled; /* up to the last one that is not empty */
} pair_row;

static pair_row split_row(span line, char separator) {
    pair_row row = {.cells = {{"", 0}, {"", 0}, {"", 0}}};
    while (line.bytes != NULL) {
        const span cell = cell_next(&line, separator);
        if (row.count < COUNT_OF(row.cells))
            row.cells[row.count] = cell;
        row.count++;
        if (cell_inside(cell).length > 0)
            row.filled = row.count;
    }
    return row;
}

static size_t sample_rows(span text, span rows[SAMPLE_ROWS]) {
    size_t count = 0;
    for (size_t start = 0, end = 0; start < text.length && count < SAMPLE_ROWS; start = ++end) {
        while (end < text.length && text.bytes[end] != '\n' && text.bytes[end] != '\r')
            end++;
        rows[count] = (span){text.bytes + start, end - start};
        count += span_trim(rows[count]).length > 0;
    }
    return count;
}

static char choose_separator(const span *rows, size_t count) {
    size_t with_semicolons = 0;
    size_t with_commas = 0;
    for (size_t i = 0; i < count; i++) {
        if (span_holds(span_trim(rows[i]), '\t'))
            return '\t';
        with_semicolons += split_row(rows[i], ';').filled > 1;
        with_commas += split_row(rows[i], ',').filled > 1;
    }
    if (2 * MAX(with_semicolons, with_commas) < count || span_holds(rows[0], '\t'))
        return '\t';
    return with_semicolons >= with_commas ? ';' : ',';
}

static bool is_header(const pair_splitter *splitter, const pair_row *row, span next) {
    if (splitter->with_counts && count_read(row->cells[2]).kind == COUNT_TEXT &&
        (cell_is_one_of(row->cells[2], COUNT_NAMES) ||
         count_read(split_row(next, splitter->separator).cells[2]).kind == COUNT_WHOLE))
        return true;
    return cell_is_one_of(row->cells[0], SIDE_NAMES) && cell_is_one_of(row->cells[1], SIDE_NAMES) &&
           count_read(row->cells[2]).kind != COUNT_WHOLE;
}

/* A heading is any titles, and then perhaps a row of the columns' usual names. A row must follow.
 */
static size_t count_heading_rows(const pair_splitter *splitter, const span *rows, size_t count) {
    size_t heading = 0;
    size_t seen = 0;
    for (size_t i = 0; i < count && seen < MOST_HEADING_ROWS; i++) {
        const pair_row row = split_row(rows[i], splitter->separator);
        if (row.filled == 0)
            continue;
        seen++;
        const span first = row.cells[0];
        /* "a b<TAB>" compares a text with an empty one, unless a sheet may have padded it. */
        const bool may_be_padded = splitter->separator != '\t' || splitter->with_counts;
        const bool is_title = line_names_separator(rows[i]) ||
                              (row.filled == 1 && (row.count == 1 || may_be_padded) &&
                               (span_holds(first, ' ') || first.bytes[0] == '#'));
        if (is_title && heading + 1 == seen)
            heading = seen;
        else if (row.filled > 1)
            return i + 1 < count && is_header(splitter, &row, rows[i + 1]) ? seen : heading;
    }
    return 0;
}

static void detect(pair_splitter *splitter, const text_line *line) {
    span rows[SAMPLE_ROWS] = {line->text};
    const size_t count = sample_rows(reader_sample(splitter->input, line), rows);
    splitter->separator = choose_separator(rows, count);
    splitter->heading_rows = count_heading_rows(splitter, rows, count);
    if (splitter->separator != '\t')
        note(splitter, 0, "found no tabs, so took \"%c\" to separate the columns",
             splitter->separator);
}

/* Between tabs a spreadsheet quotes every text, or just those that hold a quote or a separator. */
static bool has_sheet_quotes(const pair_splitter *splitter, const pair_row *row, size_t side) {
    const span inside = cell_inside(row->cells[side]);
    return cell_is_quoted(row->cells[side]) &&
           (splitter->separator != '\t' || cell_is_quoted(row->cells[1 - side]) ||
            span_holds(inside, '"') || span_holds(inside, ',') || span_holds(inside, ';'));
}

static gs_status take_side(pair_splitter *splitter, const pair_row *row, size_t side, size_t number,
                           text_pair *pair, gs_error *error) {
    const span cell = row->cells[side];
    pair->sides[side] = cell;
    if (splitter->separator != '\t' && cell_is_unclosed(cell))
        return fail(error, GS_ERROR_INPUT,
                    "a quote opens %.*s and none closes it; a text may not hold a line break",
                    QUOTED_SPAN(cell));
    if (!has_sheet_quotes(splitter, row, side))
        return GS_OK;
    if (splitter->separator == '\t' && !splitter->noted_quotes)
        note(splitter, number, "took the quotes of %.*s, and any like it, for a spreadsheet's",
             QUOTED_SPAN(cell));
    splitter->noted_quotes = true;
    char_vec *const text = &splitter->unquoted[side];
    if (!cell_unquote(cell, text))
        return fail_memory(error);
    pair->sides[side] = span_trim((span){text->items, text->count});
    return GS_OK;
}

static gs_status take_count(pair_splitter *splitter, span cell, size_t number, text_pair *pair,
                            gs_error *error) {
    const cell_count count = count_read(cell);
    if (count.kind > COUNT_WHOLE)
        return fail(error, GS_ERROR_INPUT, NOT_A_COUNT, QUOTED_SPAN(cell));
    if (count.grouped && !splitter->noted_groups)
        note(splitter, number,
             "took %.*s as %llu, and any count like it as having thousands separators",
             QUOTED_SPAN(cell), (unsigned long long)count.value);
    splitter->noted_groups = splitter->noted_groups || count.grouped;
    pair->count = count.kind == COUNT_WHOLE ? count.value : 1;
    return GS_OK;
}

gs_status pair_split(pair_splitter *splitter, const text_line *line, text_pair *pair,
                     gs_error *error) {
    *pair = (text_pair){ROW_BLANK, {{"", 0}, {"", 0}}, 1};
    if (span_trim(line->text).length == 0)
        return GS_OK;
    const bool is_first = splitter->separator == '\0';
    if (is_first)
        detect(splitter, line);
    const pair_row row = split_row(line->text, splitter->separator);
    if (row.filled == 0)
        return GS_OK;
    if (splitter->heading_rows > 0) {
        splitter->heading_rows--;
        pair->kind = ROW_HEADING;
        note(splitter, line->number, "skipped \"%.*s\" as a title or header",
             QUOTED_SPAN(line->text));
        return GS_OK;
    }
    if (row.count < 2)
        return fail(error, GS_ERROR_INPUT, "\"%.*s\" is not a pair; put %s between its two texts",
                    QUOTED_SPAN(line->text),
                    splitter->separator == '\t'  ? "a tab"
                    : splitter->separator == ';' ? "a semicolon, as on the other lines,"
                                                 : "a comma, as on the other lines,");
    if (row.filled > (splitter->with_counts ? 3 : 2))
        return fail(error, GS_ERROR_INPUT, "the line has %zu columns; keep just the two texts%s",
                    row.filled, splitter->with_counts ? " and their count" : "");
    if (is_first && row.filled == 1 && !splitter->with_counts)
        note(splitter, line->number,
             "paired \"%.*s\" with an empty text; delete the line if it is a title",
             QUOTED_SPAN(row.cells[0]));
    TRY(take_side(splitter, &row, 0, line->number, pair, error));
    TRY(take_side(splitter, &row, 1, line->number, pair, error));
    TRY(take_count(splitter, row.cells[2], line->number, pair, error));
    pair->kind = ROW_PAIR;
    return GS_OK;
}

void pair_splitter_free(pair_splitter *splitter) {
    vec_free(&splitter->unquoted[0]);
    vec_free(&splitter->unquoted[1]);
}
