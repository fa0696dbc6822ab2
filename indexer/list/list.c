#include "indexer/list/list.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "common/base/error.h"
#include "common/base/options.h"
#include "common/text/reader.h"
#include "indexer/list/detect.h"

typedef struct {
    const char *name;
    const gs_list_options *options;
    list_entry_handler *handle;
    void *context;
    list_shape shape;
    char_vec unquoted;
    bool layout_noted;
    bool uncounted_noted;
    bool split_count_noted;
} list_reading;

#define QUOTED(text) quoted_length((text).bytes, (text).length), (text).bytes

PRINTF_LIKE(3, 4)
static void note(const list_reading *list, size_t line, const char *format, ...) {
    if (list->options->note == NULL)
        return;
    gs_error remark = {GS_OK, ""};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(remark.message, sizeof remark.message, format, arguments);
    va_end(arguments);
    error_locate(&remark, list->name, line);
    list->options->note(list->options->context, remark.message);
}

static void note_guesses(const list_reading *list) {
    const list_shape *const shape = &list->shape;
    if (shape->quoted)
        note(list, 0,
             "took the quotes around entries for a spreadsheet's; --format words keeps them");
    if (shape->counted)
        return;
    if (2 * shape->counted_rows > shape->rows)
        note(list, 0,
             "took each line whole as an entry, though %zu of %zu look like %s; --format counts "
             "reads them so",
             shape->counted_rows, shape->rows, layout_name(shape->form));
    else if (shape->several_columns)
        note(list, 0,
             "took each line whole as an entry, though it looks like a table; to read counts, keep "
             "just two columns (%s), or else say --format words",
             layout_name(shape->form));
}

/* "the 1 234" may be "the" 1234 times, or "the 1" 234 times. */
static bool may_split_count(const list_reading *list, const list_row *row) {
    const layout form = list->shape.form;
    if ((form != LAYOUT_SPACE && form != LAYOUT_COMMA) || row->count_cell.length != 3)
        return false;
    return layout_split(form, row->entry).kind == ROW_COUNTED;
}

static void note_row(list_reading *list, const list_row *row, size_t number) {
    const bool guessed = list->options->format == GS_LIST_DETECT || list->shape.grouped;
    if (row->kind == ROW_COUNTED && !list->layout_noted && guessed) {
        note(list, 0,
             "read as %s%s, so line %zu is \"%.*s\" with count %llu; --format words takes each "
             "line whole",
             layout_name(list->shape.form), list->shape.grouped ? " with thousands separators" : "",
             number, QUOTED(row->entry), (unsigned long long)row->count);
        list->layout_noted = true;
    }
    if (row->kind != ROW_COUNTED && !list->uncounted_noted) {
        note(list, number, "\"%.*s\" has no count, so it and any like it count 1",
             QUOTED(row->entry));
        list->uncounted_noted = true;
    }
    if (row->kind == ROW_COUNTED && !list->split_count_noted && may_split_count(list, row)) {
        note(list, number,
             "took \"%.*s\" as the entry; if its digits belong to the count, put a tab before "
             "counts",
             QUOTED(row->entry));
        list->split_count_noted = true;
    }
}

static gs_status split_row(list_reading *list, span line, size_t number, list_row *row,
                           gs_error *error) {
    *row = layout_split(list->shape.form, line);
    const bool by_tab = list->shape.form <= LAYOUT_COUNT_TAB;
    if (row->kind == ROW_NUMBER || (row->kind == ROW_OTHER && by_tab))
        return fail(error, GS_ERROR_INPUT,
                    "\"%.*s\" is not a count, which is a whole number from 0 to 2^64 - 1; %s",
                    QUOTED(row->count_cell),
                    by_tab ? "an entry may not hold a tab"
                           : "--format words takes each line whole");
    if (row->kind == ROW_OTHER)
        row->entry = line;
    if (row->kind != ROW_EMPTY)
        note_row(list, row, number);
    return GS_OK;
}

static gs_status read_row(list_reading *list, span line, size_t number, gs_error *error) {
    if (number < list->shape.first_line) {
        note(list, number, "skipped \"%.*s\" as a title or header; --format words keeps it",
             QUOTED(line));
        return GS_OK;
    }
    list_row row = {.kind = ROW_UNCOUNTED, .entry = line};
    if (list->shape.counted)
        TRY(split_row(list, line, number, &row, error));
    if (list->shape.quoted && cell_is_quoted(row.entry)) {
        if (!cell_unquote(row.entry, &list->unquoted))
            return fail_memory(error);
        row.entry = span_trim((span){list->unquoted.items, list->unquoted.count});
    }
    if (row.kind == ROW_EMPTY || (row.kind == ROW_UNCOUNTED && row.entry.length == 0))
        return GS_OK;
    return list->handle(list->context, row.entry, row.kind == ROW_COUNTED ? &row.count : NULL,
                        error);
}

static gs_status read_rows(list_reading *list, span lines, gs_error *error) {
    list->shape = detect_shape(lines, list->options->format);
    note_guesses(list);
    span line;
    for (size_t number = 0; next_list_line(&lines, &line, &number);)
        TRY(located(read_row(list, line, number, error), error, list->name, number));
    return GS_OK;
}

static gs_status keep_line(void *lines, const text_line *line, gs_error *error) {
    /* Caught here, so that a binary or endless file is refused before it fills memory. */
    if (memchr(line->text.bytes, '\0', line->text.length) != NULL)
        return fail(error, GS_ERROR_INPUT,
                    "an entry may not hold a NUL; if this is UTF-16, say --encoding UTF-16LE or "
                    "UTF-16BE");
    return chars_append(lines, line->text.bytes, line->text.length) && chars_append(lines, "\n", 1)
               ? GS_OK
               : fail_memory(error);
}

gs_status list_read(const char *path, const gs_list_options *given, list_entry_handler *handle,
                    void *context, gs_error *error) {
    gs_list_options options = GS_LIST_OPTIONS_INIT;
    TRY(options_read(&options, sizeof options, given, error));
    if ((unsigned)options.format > GS_LIST_COUNTS)
        return fail(error, GS_ERROR_INPUT, "unknown list format %d", (int)options.format);
    reader *input = NULL;
    TRY(reader_open(path, options.encoding, &input, error));
    list_reading list = {
        .name = reader_name(input), .options = &options, .handle = handle, .context = context};
    char_vec lines = {0};
    gs_status status = reader_each(input, keep_line, &lines, error);
    if (status == GS_OK)
        status = read_rows(&list, (span){lines.items, lines.count}, error);
    vec_free(&lines);
    vec_free(&list.unquoted);
    reader_close(input);
    return status;
}
