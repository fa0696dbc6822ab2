#include "common/table/pairs.h"

#include "common/table/cell.h"
#include "common/table/count.h"

#define note(pairs, line, ...)                                                                     \
    send_note((pairs)->note, (pairs)->context, reader_name((pairs)->table.input), line, __VA_ARGS__)

typedef enum { QUOTES, GROUPS, BREAKS, CHOICES, FIRST_PAIR, DOUBT } remark_kind;

static bool is_first(pair_reader *pairs, remark_kind remark) {
    const unsigned before = pairs->noted;
    pairs->noted |= 1U << remark;
    return pairs->noted != before;
}

static gs_status fail_missing_side(const pair_reader *pairs, gs_error *error) {
    const pair_columns *const found = &pairs->found;
    const table_reader *const table = &pairs->table;
    const size_t row = found->heading_rows - found->has_header;
    return fail(error, GS_ERROR_INPUT,
                "%s:%zu: \"%.*s\" shows no column of %s forms; give lines of wrong<TAB>right, or "
                "head two columns wrong and right",
                reader_name(table->input), table_sample_line(table, row),
                QUOTED_SPAN(table->sample.rows.items[row].text),
                found->missing == NO_WRONG_FORMS ? "wrong" : "right");
}

static gs_status start(pair_reader *pairs, gs_error *error) {
    table_sample *const sample = &pairs->table.sample;
    const unsigned for_words =
        pairs->purpose == PAIRS_TO_LEARN ? ALLOW(BY_COLON) | ALLOW(BY_EQUALS) | ALLOW(BY_GAPS) : 0;
    TRY(table_start(&pairs->table, ALLOW(BY_BAR) | ALLOW(BY_ARROW) | for_words, error));
    const bool starts_with_tab = sample->rows.count > 0 && sample->rows.items[0].filled == 1 &&
                                 span_holds(sample->rows.items[0].text, '\t');
    if ((sample->separator == BY_NOTHING || starts_with_tab) && !sample_split(sample, BY_TAB))
        return fail_memory(error);
    pairs->found = pair_columns_find(sample, pairs->purpose, pairs->has_names);
    if (pairs->found.missing != NO_SIDE_MISSING)
        return fail_missing_side(pairs, error);
    pairs->started = true;
    if (sample->separator != BY_TAB)
        note(pairs, 0, "found no tabs, so took %s to separate the columns",
             separator_name(sample->separator));
    const pair_columns *const found = &pairs->found;
    static const char *const roles[][2] = {[PAIRS_TO_COMPARE] = {"first text", "second"},
                                           [PAIRS_TO_SCORE] = {"reference", "hypothesis"},
                                           [PAIRS_TO_LEARN] = {"wrong form", "right one"}};
    const size_t header = found->heading_rows - 1;
    if (found->has_header && (found->sides[0] != 0 || found->sides[1] != 1 ||
                              found->columns > 2 + (size_t)(found->count == 2)))
        note(pairs, 0,
             "as the header suggests, took column %zu (%.*s) as the %s and column %zu (%.*s) as "
             "the %s",
             found->sides[0] + 1, QUOTED_SPAN(sample_cell(sample, header, found->sides[0])),
             roles[pairs->purpose][0], found->sides[1] + 1,
             QUOTED_SPAN(sample_cell(sample, header, found->sides[1])), roles[pairs->purpose][1]);
    else if (found->name == 0 && !pairs->has_names)
        note(pairs, 0, "took the first of three columns as each pair's name; --ids says so");
    return GS_OK;
}

/* Between tabs a spreadsheet quotes every text, or just those that hold a quote, a separator or a
 * line break. */
static bool has_sheet_quotes(const pair_reader *pairs, size_t side, span cell) {
    const table_reader *const table = &pairs->table;
    if (!cell_is_quoted(cell) || table->row.keeps_quotes)
        return false;
    const span inside = cell_inside(cell);
    return table->sample.separator != BY_TAB ||
           cell_is_quoted(table_cell(table, pairs->found.sides[1 - side])) ||
           span_holds(inside, '"') || span_holds(inside, ',') || span_holds(inside, ';') ||
           span_holds(cell, '\t') || line_length(cell) < cell.length;
}

/* Lists of corrections give others after a comma, or a remark. */
static span first_correction(pair_reader *pairs, span cell) {
    const char *const comma = memchr(cell.bytes, ',', cell.length);
    if (comma == NULL || comma == cell.bytes)
        return cell;
    if (is_first(pairs, CHOICES))
        note(pairs, pairs->table.line_number,
             "took only what is before the first comma of \"%.*s\", and of any like it",
             QUOTED_SPAN(cell));
    return span_trim((span){cell.bytes, (size_t)(comma - cell.bytes)});
}

/* A form to learn from holds no line break or tab. */
static bool join_lines(pair_reader *pairs, char_vec *buffer, span *text) {
    if (!span_holds(*text, '\t') && line_length(*text) == text->length)
        return true;
    if (text->bytes != buffer->items) {
        buffer->count = 0;
        if (!chars_append(buffer, text->bytes, text->length))
            return false;
    }
    if (text_join_lines(buffer, 0) && is_first(pairs, BREAKS))
        note(pairs, pairs->table.line_number,
             "took a line break or tab inside a cell, here and below, as a space");
    *text = (span){buffer->items, buffer->count};
    return true;
}

static gs_status take_side(pair_reader *pairs, size_t side, text_pair *pair, gs_error *error) {
    const table_reader *const table = &pairs->table;
    const size_t column = pairs->found.sides[side];
    const bool learns = pairs->purpose == PAIRS_TO_LEARN;
    char_vec *const buffer = &pairs->unquoted[side];
    span text = table_cell(table, column);
    const bool is_quoted = has_sheet_quotes(pairs, side, text);
    if (is_quoted && table->sample.separator == BY_TAB && is_first(pairs, QUOTES))
        note(pairs, table->line_number,
             "took the quotes of %.*s, and any like it, for a spreadsheet's", QUOTED_SPAN(text));
    if (((is_quoted || table->row.has_escapes) && !table_text(table, column, buffer, &text)) ||
        (learns && !join_lines(pairs, buffer, &text)))
        return fail_memory(error);
    text = is_quoted || table->row.has_escapes ? span_trim(text) : text;
    pair->sides[side] = learns && side == 1 && !is_quoted && table->sample.separator == BY_ARROW
                            ? first_correction(pairs, text)
                            : text;
    return GS_OK;
}

static gs_status take_count(pair_reader *pairs, text_pair *pair, gs_error *error) {
    const span cell = table_cell(&pairs->table, pairs->found.count);
    const cell_count count = count_read(cell);
    if (count.kind > COUNT_WHOLE)
        return fail(
            error, GS_ERROR_INPUT, NOT_A_COUNT "%s", QUOTED_SPAN(cell),
            count.kind == COUNT_TEXT
                ? "; below a header that names two columns wrong and right, others are left out"
                : "");
    if (count.grouped && is_first(pairs, GROUPS))
        note(pairs, pairs->table.line_number,
             "took %.*s as %llu, and any count like it as having thousands separators",
             QUOTED_SPAN(cell), (unsigned long long)count.value);
    pair->count = count.kind == COUNT_WHOLE ? count.value : 1;
    return GS_OK;
}

static gs_status take_pair(pair_reader *pairs, text_pair *pair, gs_error *error) {
    const table_reader *const table = &pairs->table;
    const split_row *const row = &table->row;
    const bool learns = pairs->purpose == PAIRS_TO_LEARN;
    TRY(table_check_quotes(table, error));
    if (row->count <= MAX(pairs->found.sides[0], pairs->found.sides[1]))
        return fail(
            error, GS_ERROR_INPUT, "\"%.*s\" is not a pair; put %s between its %s",
            QUOTED_SPAN(row->text),
            table->sample.separator == BY_TAB ? "a tab" : separator_name(table->sample.separator),
            pairs->found.name == NO_COLUMN ? "two texts" : "name and each of its two texts");
    if (row->filled > pairs->found.columns)
        return fail(error, GS_ERROR_INPUT,
                    "the line has %zu columns, not %zu; quote a text that holds a separator, or "
                    "add a header that names two columns %s",
                    row->filled, pairs->found.columns,
                    learns ? "wrong and right" : "reference and hypothesis");
    if (is_first(pairs, FIRST_PAIR) && row->filled == 1 && !learns)
        note(pairs, table->line_number,
             "paired \"%.*s\" with an empty text; delete the line if it is a title",
             QUOTED_SPAN(table_cell(table, 0)));
    if (row->is_doubtful && is_first(pairs, DOUBT))
        note(pairs, table->line_number, DOUBTFUL_QUOTE "; took it, and any like it, as a letter");
    TRY(take_side(pairs, 0, pair, error));
    TRY(take_side(pairs, 1, pair, error));
    TRY(take_count(pairs, pair, error));
    if (pairs->found.name != NO_COLUMN) {
        if (!table_text(table, pairs->found.name, &pairs->name, &pair->name))
            return fail_memory(error);
        pair->name = span_trim(pair->name);
    }
    pair->kind = ROW_PAIR;
    return GS_OK;
}

gs_status pairs_next(pair_reader *pairs, text_pair *pair, gs_error *error) {
    table_reader *const table = &pairs->table;
    *pair = (text_pair){ROW_BLANK, {{"", 0}, {"", 0}}, {NULL, 0}, 1};
    if (!pairs->started)
        TRY(start(pairs, error));
    const gs_status status = table_next(table, error);
    const bool is_heading = pairs->found.heading_rows > 0 && table->row.filled > 0;
    pairs->found.heading_rows -= is_heading;
    TRY(status);
    if (table->row.filled == 0) {
        pair->kind = table->row.count == 0 ? ROWS_ENDED : ROW_BLANK;
        return GS_OK;
    }
    if (!is_heading)
        return located(take_pair(pairs, pair, error), error, reader_name(table->input),
                       table->line_number);
    pair->kind = ROW_HEADING;
    note(pairs, table->line_number, "skipped \"%.*s\" as a title or header",
         QUOTED_SPAN(table->row.text));
    return GS_OK;
}

void pairs_free(pair_reader *pairs) {
    table_free(&pairs->table);
    vec_free(&pairs->unquoted[0]);
    vec_free(&pairs->unquoted[1]);
    vec_free(&pairs->name);
}
