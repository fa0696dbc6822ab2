#include "indexer/list/pick.h"

#include "common/base/error.h"
#include "common/base/strings.h"
#include "common/table/cell.h"
#include "common/table/table.h"
#include "indexer/list/columns.h"

#define PLAIN_SEPARATORS (ALLOW(BY_BAR) | ALLOW(BY_COLON) | ALLOW(BY_GAPS))
#define GUESSED_SEPARATORS                                                                         \
    (PLAIN_SEPARATORS | ALLOW(BY_EQUALS) | ALLOW(BY_ORDINAL) | ALLOW(BY_SPACES))

/* ---- List or table --------------------------------------------------------------------------- */

/* Whether a quoted cell holds a line break or a tab, as no list's entry does. */
static gs_status find_quoted_breaks(span text, table_dialect dialect, bool *found,
                                    gs_error *error) {
    dialect.quotes_cells = false; /* so that a dump reads back, whatever its entries */
    cell_vec cells = {0};
    split_row row = {0};
    bool ok = true;
    for (const char *quote;
         ok && !*found && (quote = memchr(text.bytes, '"', text.length)) != NULL;) {
        const char *const before = find_last_byte(text.bytes, '\n', (size_t)(quote - text.bytes));
        /* The lines that are passed over count too. */
        for (const char *at = text.bytes + 1; before != NULL && at <= before; at++)
            dialect.lone_lines -= dialect.lone_lines > 0 && *at == '\n' && at[-1] != '\n';
        text = span_from(text, before != NULL ? (size_t)(before + 1 - text.bytes) : 0);
        cells.count = 0;
        ok = row_split(text, line_length(text), &dialect, &cells, &row);
        *found = row.has_breaks || row.has_quoted_separator;
        text = span_from(text, row.text.length);
    }
    vec_free(&cells);
    return ok ? GS_OK : fail_memory(error);
}

/* It takes a second sign besides a name in the first row, since "name, first" may be an entry. */
static bool is_sheet_table(const table_sample *sample, const list_columns *found,
                           const list_shape *shape, bool is_sheet) {
    const bool has_named_counts = found->has_header && found->count != NO_COLUMN;
    const size_t columns =
        found->has_header ? sample->rows.items[found->heading_rows - 1].filled : 0;
    if (shape->columns > 0)
        return true;
    if (columns < 2 ||
        (shape->has_counts && columns == 2 && (shape->labelled || !found->has_labels)))
        return false;
    return has_named_counts || found->has_labels ||
           (found->names_entry && (is_sheet || sample->separator == BY_TAB));
}

/* Any of these may stand inside entries, so the rows must be alike and hold numbers. */
static bool is_typed_table(const table_sample *sample, const list_columns *found,
                           const list_shape *shape, gs_list_format format) {
    const size_t rows = sample->rows.count - sample->titles;
    if (rows < 2 || !is_most(sample->usual + found->has_header, rows) ||
        (found->numbers == 0 && !(found->names_entry && sample->separator == BY_BAR)))
        return false;
    switch (sample->separator) {
    case BY_ORDINAL:
        return found->has_labels && !found->has_header;
    case BY_GAPS:
        return sample->columns > 2;
    case BY_SPACES:
        return sample->columns > 2 &&
               (found->has_header
                    ? found->count != NO_COLUMN || (found->names_entry && found->has_labels)
                    : (found->numbers > 1 &&
                       (found->has_inner_fractions || (found->entry == 1 && found->has_labels))) ||
                          (format == GS_LIST_COUNTS && !shape->has_counts));
    default: /* "E=mc 2" and "Re: hello 5" are entries with counts */
        if (sample->columns == 2 && !found->has_header && !found->has_plain_counts)
            return false;
        return !shape->has_counts || found->count != NO_COLUMN || found->has_labels ||
               sample->columns > 2;
    }
}

static bool may_be_table(const table_sample *sample, bool is_sheet) {
    size_t tight = 0;
    for (size_t i = 0; i < sample->rows.count; i++)
        tight += has_tight_separator(sample->rows.items[i].text);
    const size_t rows = sample->rows.count - sample->titles;
    if (sample->separator <= BY_COMMA)
        return !is_sheet && rows > 1 && is_most(tight, rows) && is_most(sample->usual, rows);
    return lines_look_like_rows(sample) ||
           (rows > 1 && sample->separator != BY_ORDINAL && sample->separator <= BY_GAPS);
}

gs_status table_judge(span text, const list_shape *shape, gs_list_format format, bool is_sheet,
                      table_verdict *verdict, gs_error *error) {
    table_sample sample = {0};
    gs_status status =
        sample_take(&sample, text, false, GUESSED_SEPARATORS) ? GS_OK : fail_memory(error);
    *verdict = IS_LIST;
    if (status == GS_OK && sample.rows.count > 0) {
        const list_columns found = columns_guess(&sample);
        const bool has_cells = sample.separator <= BY_COMMA;
        bool is_table = has_cells ? is_sheet_table(&sample, &found, shape, is_sheet)
                                  : is_typed_table(&sample, &found, shape, format);
        if (!is_table && (is_sheet || (has_cells && (shape->has_counts || found.has_header))))
            status = find_quoted_breaks(
                text, has_cells ? sample.dialect : (table_dialect){.separator = BY_NOTHING},
                &is_table, error);
        *verdict = is_table && found.entry != NO_COLUMN                     ? IS_TABLE
                   : shape->form == NULL && may_be_table(&sample, is_sheet) ? MAY_BE_TABLE
                                                                            : IS_LIST;
    }
    sample_free(&sample);
    return status;
}

/* ---- Picking --------------------------------------------------------------------------------- */

typedef struct {
    table_reader table;
    const gs_list_options *options;
    list_columns found;
    picked_rows *picked;
    size_t lines; /* written so far */
    char_vec unquoted;
    bool noted_breaks;
    bool noted_quotes;
    bool noted_width;
    bool noted_doubt;
} picking;

#define note(job, line, ...)                                                                       \
    send_note((job)->options->note, (job)->options->context, reader_name((job)->table.input),      \
              line, __VA_ARGS__)

static void note_guesses(const picking *job) {
    const list_columns *const found = &job->found;
    const table_sample *const sample = &job->table.sample;
    const bool is_guessed = job->options->column == NULL;
    if (sample->separator > BY_COMMA && sample->separator != BY_NOTHING)
        note(job, 0, "took %s to separate the columns%s", separator_name(sample->separator),
             is_guessed ? "; --format words takes each line whole" : "");
    if (is_guessed)
        note(job, 0, "took the entries from column %zu of %zu%s; --column names another",
             found->entry + 1, MAX(found->columns, found->entry + 1),
             found->names_entry ? ", as the header suggests" : "");
    if (found->count != NO_COLUMN && job->options->count_column == NULL)
        note(job, 0, "took the counts from column %zu%s; --count-column names another",
             found->count + 1, found->has_header ? ", as the header suggests" : "");
    else if (found->count == NO_COLUMN && is_guessed && found->columns > 1)
        note(job, 0,
             "left out all others, so each row counts 1; --count-column names a column of counts "
             "or ranks");
}

static void note_row(picking *job) {
    const list_columns *const found = &job->found;
    const table_reader *const table = &job->table;
    const separator_kind kind = table->sample.separator;
    if (job->lines == 0 && !found->has_header && job->options->column != NULL &&
        found->numbers == 0 && found->count == NO_COLUMN)
        note(job, 0,
             "found no header, so \"%.*s\" is an entry; if it is the column's name, give that to "
             "--column",
             QUOTED_SPAN(cell_inside(table_cell(table, found->entry))));
    if ((kind == BY_GAPS || kind == BY_SPACES) && found->numbers > 0 &&
        table->row.filled != found->columns && !job->noted_width) {
        note(job, table->line_number,
             "took \"%.*s\" as the entry, though this line and perhaps others do not have %zu "
             "columns; tabs between columns leave no doubt",
             QUOTED_SPAN(table_cell(table, found->entry)), found->columns);
        job->noted_width = true;
    }
    if (table->row.is_doubtful && !job->noted_doubt) {
        note(job, table->line_number, DOUBTFUL_QUOTE "; took it, and any like it, as a letter");
        job->noted_doubt = true;
    }
}

static bool put_cell(picking *job, size_t column) {
    char_vec *const lines = &job->picked->lines;
    const table_reader *const table = &job->table;
    if ((table->sample.separator > BY_COMMA || table->sample.separator == BY_TAB) &&
        !job->noted_quotes && table_quotes_cell(table, column)) {
        note(job, table->line_number,
             "took the quotes of %.*s, and any like it, for a spreadsheet's",
             QUOTED_SPAN(table_cell(table, column)));
        job->noted_quotes = true;
    }
    span cell;
    if (!table_text(table, column, &job->unquoted, &cell))
        return false;
    cell = span_trim(cell);
    const size_t start = lines->count;
    if (!chars_append(lines, cell.bytes, cell.length))
        return false;
    if (text_join_lines(lines, start) && !job->noted_breaks) {
        note(job, job->table.line_number,
             "took a line break or tab inside a cell, here and below, as a space");
        job->noted_breaks = true;
    }
    return true;
}

static gs_status pick_row(picking *job, gs_error *error) {
    const table_reader *const table = &job->table;
    const list_columns *const found = &job->found;
    const span entry = table_cell(table, found->entry);
    const span count = table_cell(table, found->count);
    TRY(table_check_quotes(table, error));
    /* A separator inside a cell would move the later ones, but not the first. */
    if (table->row.filled > found->columns &&
        (found->has_header || found->entry > 0 || found->count != NO_COLUMN))
        return fail(
            error, GS_ERROR_INPUT,
            "the line has %zu columns, but %s %zu; put quotes around a cell that holds a separator",
            table->row.filled, found->has_header ? "the header has" : "most have", found->columns);
    if (span_holds(entry, '\0') || span_holds(count, '\0'))
        return fail(error, GS_ERROR_INPUT, "an entry or a count may not hold a NUL");
    if (cell_inside(entry).length == 0) {
        note(job, table->line_number, "skipped \"%.*s\", which has no entry",
             QUOTED_SPAN(table->row.text));
        return GS_OK;
    }
    note_row(job);
    char_vec *const lines = &job->picked->lines;
    bool ok = true;
    for (; ok && job->lines + 1 < table->line_number; job->lines++)
        ok = chars_append(lines, "\n", 1);
    job->lines++;
    return ok && put_cell(job, found->entry) && chars_append(lines, "\t", 1) &&
                   put_cell(job, found->count) && chars_append(lines, "\n", 1)
               ? GS_OK
               : fail_memory(error);
}

static gs_status pick_rows(picking *job, gs_error *error) {
    table_reader *const table = &job->table;
    const char *const name = reader_name(table->input);
    const bool is_named = job->options->column != NULL || job->options->count_column != NULL;
    TRY(table_start(table, is_named ? PLAIN_SEPARATORS : GUESSED_SEPARATORS, error));
    if (table->sample.rows.count == 0)
        return GS_OK;
    if (is_named) {
        const gs_status status = columns_find(&table->sample, job->options, &job->found, error);
        /* A name is not found in text that was misread, so that is the fault to name. */
        for (size_t row = 0; status == GS_ERROR_INPUT && row < MOST_HEADING_ROWS; row++)
            TRY(table_next(table, error));
        TRY(located(status, error, name, 0));
    } else {
        job->found = columns_guess(&table->sample);
    }
    job->picked->has_counts = job->found.count != NO_COLUMN;
    job->picked->of_ranks = job->found.of_ranks;
    note_guesses(job);
    for (size_t heading = job->found.heading_rows;;) {
        TRY(table_next(table, error));
        if (table->row.count == 0)
            return GS_OK;
        if (table->row.filled == 0)
            continue;
        if (heading == 0)
            TRY(located(pick_row(job, error), error, name, table->line_number));
        else if (--heading > 0 || !job->found.is_header_named)
            note(job, table->line_number, "skipped \"%.*s\" as a title or header",
                 QUOTED_SPAN(table->row.text));
    }
}

gs_status table_pick(reader *input, const gs_list_options *options, picked_rows *picked,
                     gs_error *error) {
    picking job = {.table = {.input = input}, .options = options, .picked = picked};
    const gs_status status = pick_rows(&job, error);
    table_free(&job.table);
    vec_free(&job.unquoted);
    return status;
}
