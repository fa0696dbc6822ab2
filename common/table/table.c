#include "common/table/table.h"

#include "common/base/error.h"
#include "common/base/limits.h"
#include "common/table/cell.h"

enum { SAMPLE_BYTES = 1 << 16, PATIENCE_MS = 100 };

static span text_ahead(const table_reader *table) {
    return reader_sample(table->input, &table->line);
}

/* Reads on until there are `wanted` bytes from the line on. A dialogue is not kept waiting. */
static gs_status read_ahead(table_reader *table, size_t wanted, gs_error *error) {
    while (!reader_has_all(table->input) && text_ahead(table).length < wanted &&
           (!table->is_dialogue || reader_is_ready(table->input, 0)))
        TRY(reader_read_ahead(table->input, &table->line, error));
    return GS_OK;
}

static gs_status pass_blank_lines(table_reader *table, gs_error *error) {
    do
        TRY(reader_next(table->input, &table->line, error));
    while (table->line.text.bytes != NULL && span_trim(table->line.text).length == 0);
    return GS_OK;
}

/* As around a table that is copied from Markdown or a chat. */
static bool is_fence(span line) {
    return cell_is_one_of(line,
                          "``` ```csv ```tsv ```txt ```text ```plaintext ```md ```markdown") &&
           !span_holds(line, '"');
}

static span without_closing_fence(span text) {
    const span lines = span_trim_end(text);
    size_t last = lines.length;
    while (last > 0 && lines.bytes[last - 1] != '\n' && lines.bytes[last - 1] != '\r')
        last--;
    return is_fence(span_from(lines, last)) ? (span){text.bytes, last} : text;
}

gs_status table_start(table_reader *table, unsigned others, gs_error *error) {
    TRY(pass_blank_lines(table, error));
    table->is_fenced = table->line.text.bytes != NULL && is_fence(table->line.text);
    if (table->is_fenced)
        TRY(pass_blank_lines(table, error));
    table->holds_line = true;
    span text = {"", 0};
    if (table->line.text.bytes != NULL) {
        TRY(read_ahead(table, MAX(SAMPLE_BYTES, 4 * table->line.text.length), error));
        text = table->is_fenced ? without_closing_fence(text_ahead(table)) : text_ahead(table);
    }
    return sample_take(&table->sample, text, !reader_has_all(table->input), others)
               ? GS_OK
               : fail_memory(error);
}

size_t table_sample_line(const table_reader *table, size_t row) {
    const table_sample *const sample = &table->sample;
    size_t number = table->line.number;
    for (const char *at = sample->text.bytes; at < sample->rows.items[row].text.bytes; at++)
        number += *at == '\n' || (*at == '\r' && at[1] != '\n');
    return number;
}

/* Splits the row at the line, reading on while a quoted cell may go on. */
static gs_status split_whole_row(table_reader *table, gs_error *error) {
    const separator_kind kind = table->sample.separator;
    const table_dialect before = table->sample.dialect;
    for (;;) {
        const span text = text_ahead(table);
        table->sample.dialect = before;
        table->cells.count = 0;
        if (!row_split(text, table->line.text.length, &table->sample.dialect, &table->cells,
                       &table->row))
            return fail_memory(error);
        const bool is_cut = table->row.has_breaks && table->row.text.length == text.length;
        if ((!table->row.is_open && !is_cut) || reader_has_all(table->input) ||
            text.length > MAX_LINE_BYTES)
            return GS_OK;
        /* Between tabs or bars the row is whole as it stands, so its writer may be waiting. */
        if ((kind == BY_TAB || kind == BY_BAR) && !is_cut && table->row.count > 1 &&
            table->is_dialogue && !reader_is_ready(table->input, PATIENCE_MS))
            return GS_OK;
        TRY(reader_read_ahead(table->input, &table->line, error));
        TRY(read_ahead(table, MIN(2 * text.length, MAX_LINE_BYTES), error));
    }
}

/* Moves the row into `joined`, and the reader past its further lines. */
static gs_status take_further_lines(table_reader *table, gs_error *error) {
    const span text = table->row.text;
    table->joined.count = 0;
    if (!chars_append(&table->joined, text.bytes, text.length))
        return fail_memory(error);
    for (size_t i = 0; i < table->cells.count; i++)
        table->cells.items[i].bytes =
            table->joined.items + (table->cells.items[i].bytes - text.bytes);
    table->row.text.bytes = table->joined.items;
    text_line *const line = &table->line;
    for (size_t passed = (size_t)(line->whole.bytes + line->whole.length - text.bytes);
         passed < text.length && line->text.bytes != NULL; passed += line->whole.length)
        TRY(reader_next(table->input, line, error));
    return GS_OK;
}

gs_status table_next(table_reader *table, gs_error *error) {
    table->row = (split_row){0};
    if (!table->holds_line)
        TRY(reader_next(table->input, &table->line, error));
    table->holds_line = table->line.text.bytes == NULL;
    if (table->holds_line)
        return GS_OK;
    table->line_number = table->line.number;
    TRY(split_whole_row(table, error));
    if (table->is_fenced && is_fence(table->row.text)) {
        table->row.is_ruling = true;
        table->row.filled = 0;
    }
    if (table->row.has_breaks)
        TRY(take_further_lines(table, error));
    TRY(reader_check(table->input,
                     &(text_line){.text = table->row.text, .number = table->line_number}, error));
    if (table->row.count > MOST_COLUMNS)
        return fail(error, GS_ERROR_LIMIT, "%s:%zu: the row has more than the limit of %d columns",
                    reader_name(table->input), table->line_number, MOST_COLUMNS);
    return GS_OK;
}

gs_status table_check_quotes(const table_reader *table, gs_error *error) {
    const separator_kind kind = table->sample.separator;
    for (size_t i = 0; (kind == BY_COMMA || kind == BY_SEMICOLON) && i < table->row.count; i++)
        if (cell_is_unclosed(table_cell(table, i)))
            return fail(error, GS_ERROR_INPUT, "a quote opens %.*s and none closes it",
                        QUOTED_SPAN(table_cell(table, i)));
    return GS_OK;
}

void table_free(table_reader *table) {
    sample_free(&table->sample);
    vec_free(&table->cells);
    vec_free(&table->joined);
}
