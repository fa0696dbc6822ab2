#include "searcher/commands/gjoin/load.h"

#include "common/cli/report.h"
#include "common/table/cell.h"

enum { MOST_NOTES = 5, ROWS_A_GLANCE = 4096 };

static const char *name_of(const loader *job) {
    return reader_name(job->table.input);
}

gs_status loader_open(loader *job, const char *path, const char *encoding, gs_error *error) {
    TRY(reader_open(path, encoding, &job->table.input, error));
    TRY(table_start(&job->table, ALLOW(BY_BAR), error));
    gs_error cause;
    const gs_status status = heading_find(&job->table.sample, job->named, &job->found, &cause);
    if (status == GS_OK)
        return GS_OK;
    /* A wrong encoding may be why the name is missing. */
    TRY(table_next(&job->table, error));
    return fail(error, status, "%s: %s", name_of(job), cause.message);
}

static void note(loader *job, note_kind kind, const char *cause, const char *outcome) {
    if (job->notes[kind]++ >= MOST_NOTES)
        return;
    progress_clear(job->progress);
    report("%s:%zu: %s; %s", name_of(job), job->table.line_number, cause, outcome);
}

static bool keep_cell(loader *job, size_t column) {
    span text;
    return table_text(&job->table, column, &job->unquoted, &text) &&
           sheet_add_cell(job->into, text);
}

/* After `before` empty cells. Those past the header's end are only padding. */
static bool keep_row(loader *job, size_t before) {
    const split_row *const row = &job->table.row;
    const size_t named = job->named_width - MIN(before, job->named_width);
    const size_t cells = MAX(row->filled, MIN(row->count, named));
    for (size_t column = 0; column < before; column++)
        if (!sheet_add_cell(job->into, span_of("")))
            return false;
    for (size_t column = 0; column < cells; column++)
        if (!keep_cell(job, column))
            return false;
    return sheet_end_row(job->into, before + cells);
}

static gs_status read_header(loader *job, gs_error *error) {
    table_reader *const table = &job->table;
    size_t first_title = 0;
    for (size_t passed = 0; passed <= job->found.header; passed += table->row.filled > 0) {
        TRY(table_next(table, error));
        if (table->row.count == 0)
            return fail(error, GS_ERROR_INPUT, "%s: it ends inside its header", name_of(job));
        if (first_title == 0 && table->row.filled > 0 && !line_names_separator(table->row.text))
            first_title = table->line_number;
    }
    if (first_title < table->line_number)
        report("%s:%zu: took this line as the header, and left out what is above it", name_of(job),
               table->line_number);
    if (job->found.unnamed > 0)
        report("%s: took the first column as the rows' numbers, which the header does not name",
               name_of(job));
    if (!keep_row(job, job->found.unnamed))
        return fail_memory(error);
    job->named_width = job->into->columns;
    return GS_OK;
}

static bool gather_group(loader *job, size_t row) {
    job->group.count = 0;
    for (size_t i = 1; i < job->named->count; i++) {
        const span cell = span_trim(sheet_cell(job->into, row, job->found.columns[i]));
        /* A letter of no script, which folding leaves as it is. */
        const span between = span_of(i > 1 ? "\xEF\xBF\xBF" : "");
        if (!chars_append(&job->group, between.bytes, between.length) ||
            !chars_append(&job->group, cell.bytes, cell.length))
            return false;
    }
    return true;
}

static gs_status add_empty_name(const loader *job, gs_error *error) {
    return gs_joiner_add(job->joiner, job->side, "", 0, NULL, 0, error);
}

static gs_status take_row(loader *job, gs_error *error) {
    const size_t row = job->into->ends.count;
    gs_error cause;
    if (!keep_row(job, 0) || !gather_group(job, row))
        return fail_memory(error);
    if (table_check_quotes(&job->table, &cause) != GS_OK)
        note(job, NOTE_OPEN_QUOTE, cause.message, "took it as a letter");
    if (job->table.row.is_doubtful)
        note(job, NOTE_OPEN_QUOTE, DOUBTFUL_QUOTE, "took it as a letter");
    if (job->table.row.filled > job->named_width)
        note(job, NOTE_WIDE_ROW, "the row has more cells than the header",
             "kept them in further columns");
    const span name = sheet_cell(job->into, row, job->found.columns[0]);
    const gs_status status = gs_joiner_add(job->joiner, job->side, name.bytes, name.length,
                                           job->group.items, job->group.count, &cause);
    if (status == GS_OK)
        return GS_OK;
    if (status == GS_ERROR_MEMORY)
        return fail_memory(error);
    TRY(located(add_empty_name(job, error), error, name_of(job), job->table.line_number));
    note(job, NOTE_LONG_NAME, cause.message, "the row gets no match");
    return GS_OK;
}

static void sum_up_notes(const loader *job) {
    static const char *const counted[NOTE_KINDS] = {[NOTE_LONG_NAME] = "are too long to match",
                                                    [NOTE_WIDE_ROW] =
                                                        "have more cells than the header",
                                                    [NOTE_OPEN_QUOTE] = "leave a quote open"};
    progress_clear(job->progress);
    for (size_t kind = 0; kind < NOTE_KINDS; kind++)
        if (job->notes[kind] > MOST_NOTES)
            report("%s: in all, %zu rows %s", name_of(job), job->notes[kind], counted[kind]);
}

/* A blank line is a row only where a sheet saves one so: inside a table of one column. */
gs_status loader_read(loader *job, gs_error *error) {
    table_reader *const table = &job->table;
    TRY(read_header(job, error));
    for (size_t blanks = 0;;) {
        TRY(table_next(table, error));
        if (table->row.count == 0)
            break;
        if (table->row.is_ruling)
            continue;
        if (table->row.count == 1 && !table->row.is_framed && table_cell(table, 0).length == 0) {
            blanks += table->sample.separator == BY_NOTHING;
            continue;
        }
        for (; blanks > 0; blanks--)
            TRY(sheet_end_row(job->into, 0) ? add_empty_name(job, error) : fail_memory(error));
        TRY(take_row(job, error));
        if (job->into->ends.count % ROWS_A_GLANCE == 0)
            progress_show(job->progress, "reading the %s table: %zu rows",
                          job->side == GS_MESSY ? "left" : "right", job->into->ends.count);
    }
    sum_up_notes(job);
    return GS_OK;
}

void loader_close(loader *job) {
    table_free(&job->table);
    reader_close(job->table.input);
    vec_free(&job->unquoted);
    vec_free(&job->group);
}
